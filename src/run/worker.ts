import { CacheTable } from "../files/cache-table.js";
import { claimTasks, toolsOfWorker } from "./claims.js";
import { toolsFor } from "./process-file.js";
import { type Assignment, threads } from "./workers.js";

/** A worker's life, which bin/worker.js starts. It reports each file at once, so that its death loses only the file in hand. */
export async function work(): Promise<void> {
  const { parentPort } = threads();
  const assignment = await new Promise<Assignment>((resolve) => parentPort!.once("message", resolve));
  const { tasks, plan, cache } = assignment;
  const table = cache && new CacheTable(cache.buildId, cache.memory);
  const tools = toolsOfWorker(assignment, await toolsFor(tasks, plan, table));
  await claimTasks(assignment, tools, (report) => parentPort!.postMessage(report));
}
