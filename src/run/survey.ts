import fs from "node:fs";
import type { CacheTable } from "../files/cache-table.js";
import { peekAtFile } from "../files/read.js";
import { lookUp } from "./cached.js";
import type { Outcome } from "./outcome.js";
import type { Plan, Task } from "./task.js";

/** A thread takes about as long to start and warm up as the main one takes to format this much. */
const BYTES_TO_REPAY_A_THREAD = 400_000;
/** A check formats little of what it reads. */
const BYTES_TO_REPAY_A_THREAD_OF_A_CHECK = 2 * BYTES_TO_REPAY_A_THREAD;
/** What a file costs beside its content, as a number of bytes. */
const FILE_OVERHEAD = 1000;

/** A large file further from the end is done while the other threads still have work. */
const LAST_TASKS_TO_ORDER = 100;

export interface Survey {
  cached: Outcome[];
  remaining: Task[];
  /** How many threads the remaining work would repay, the main one included. */
  usefulThreads: number;
}

/** An error comes again, and is reported, when the file is processed. */
function sizeOf({ source, isRegularFile }: Task): number {
  try {
    return isRegularFile && typeof source === "string" ? fs.statSync(source).size : 0;
  } catch {
    return 0;
  }
}

/** The file's outcome if the cache has it, or else its size. */
function lookAt(task: Task, plan: Plan, cache: CacheTable | undefined): Outcome | number {
  const { source, settings } = task;
  if (!cache || settings.addons || !task.isRegularFile || typeof source !== "string") return sizeOf(task);
  try {
    const found = lookUp(task, plan, cache, () => peekAtFile(source, settings.filesMaxSize));
    return "status" in found ? found : found.bytes.length;
  } catch {
    return 0;
  }
}

/** So that no thread starts on a large file just as the others run out of work. */
export function withSmallestLast(tasks: Task[]): Task[] {
  const last = tasks.slice(-LAST_TASKS_TO_ORDER).map((task) => ({ task, size: sizeOf(task) }));
  last.sort((a, b) => b.size - a.size);
  return tasks.slice(0, -LAST_TASKS_TO_ORDER).concat(last.map(({ task }) => task));
}

/** Settles cached files until it has seen enough other work for a second thread, so a warm run starts none. */
export function survey(tasks: Task[], plan: Plan, cache: CacheTable | undefined): Survey {
  const cached: Outcome[] = [];
  const missed: Task[] = [];
  const toRepay = plan.action === "check" ? BYTES_TO_REPAY_A_THREAD_OF_A_CHECK : BYTES_TO_REPAY_A_THREAD;
  let work = 0;
  let seen = 0;
  while (seen < tasks.length && work < 2 * BYTES_TO_REPAY_A_THREAD) {
    const task = tasks[seen++]!;
    const found = lookAt(task, plan, cache);
    if (typeof found === "number") {
      missed.push(task);
      work += found + FILE_OVERHEAD;
    } else cached.push(found);
  }
  const remaining = missed.concat(tasks.slice(seen));
  const expectedWork = (work / seen) * tasks.length;
  return {
    cached,
    remaining,
    usefulThreads: Math.min(remaining.length, Math.floor(expectedWork / toRepay)),
  };
}
