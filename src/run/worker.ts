import type { MessagePort } from "node:worker_threads";
import { CacheTable } from "../files/cache-table.js";
import { claimTasks, type Report, toolsOfWorker } from "./claims.js";
import { toolsFor } from "./process-file.js";
import { type Assignment, threadsModule } from "./workers.js";

/** It has nearly always come by now, and an event would take a millisecond to deliver it. */
async function firstMessageAt(port: MessagePort): Promise<Assignment> {
  const waiting = threadsModule().receiveMessageOnPort(port);
  return waiting ? (waiting.message as Assignment) : new Promise((resolve) => port.once("message", resolve));
}

/**
 * A worker's life, which bin/worker.js starts. A message costs as much as a skim, so it reports several files at once;
 * but always before it formats one, so that its death there loses only the file in hand.
 */
export async function work(): Promise<void> {
  const { parentPort } = threadsModule();
  const assignment = await firstMessageAt(parentPort!);
  const { tasks, plan, cache } = assignment;
  const table = cache && new CacheTable(cache.buildId, cache.memory);
  const tools = toolsOfWorker(assignment, await toolsFor(tasks, plan, table));
  const unsent: Report[] = [];
  const send = (): void => void (unsent.length > 0 && parentPort!.postMessage(unsent.splice(0)));
  const beforeFormatting = (): void => {
    send();
    tools.beforeFormatting?.();
  };
  await claimTasks(assignment, { ...tools, beforeFormatting }, (report) => unsent.push(report), send);
  send();
}
