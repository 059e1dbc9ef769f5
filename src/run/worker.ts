import { parentPort } from "node:worker_threads";
import { claimTasks, toolsOfWorker } from "./claims.js";
import { toolsFor } from "./process-file.js";
import type { Assignment } from "./workers.js";

/** A worker's life. It reports each file at once, so that its death loses only the file in hand. */
export async function work(): Promise<void> {
  const assignment = await new Promise<Assignment>((resolve) => parentPort!.once("message", resolve));
  const { tasks, plan, cache } = assignment;
  const table = cache && new (await import("../files/cache-table.js")).CacheTable(cache.buildId, cache.memory);
  const tools = toolsOfWorker(assignment, await toolsFor(tasks, plan, table));
  await claimTasks(assignment, tools, (report) => parentPort!.postMessage(report));
}
