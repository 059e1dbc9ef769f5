import { nextTurn } from "../files/signals.js";
import type { Outcome } from "./outcome.js";
import { type Plan, processFile, type Task, type Tools } from "./process-file.js";
import { now } from "./stage-times.js";
import { optimiseOnlyHotCode } from "./tune-engine.js";

const NEXT_TASK = 0;
const THREADS_LOADING = 1;
/** A shorter run ends before the engine's tuning could pay. */
const TASKS_WORTH_TUNING = 20;
/** Node frees the native parser's buffers only between turns, and fresh memory costs as much as the parse itself. */
const STINT_MILLISECONDS = 3;

export interface SharedWork {
  tasks: Task[];
  plan: Plan;
  counters: Int32Array;
}

export type Report = [index: number, outcome: Outcome];

export function sharedCounters(threads: number): Int32Array {
  const counters = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  counters[THREADS_LOADING] = threads;
  return counters;
}

/**
 * Processes the tasks that no other thread has claimed, one at a time, so that all threads end together.
 * `onPause` is called between stints.
 */
export async function claimTasks(
  { tasks, plan, counters }: SharedWork,
  tools: Tools,
  onReport: (report: Report) => void,
  onPause?: () => void,
): Promise<void> {
  let hasLoadedParser = false;
  let stintEnd = now() + STINT_MILLISECONDS;
  for (let index; (index = Atomics.add(counters, NEXT_TASK, 1)) < tasks.length;) {
    const outcome = processFile(tasks[index]!, plan, tools);
    if (!hasLoadedParser && !outcome.isCached) {
      hasLoadedParser = true;
      const isLast = Atomics.sub(counters, THREADS_LOADING, 1) === 1;
      if (isLast && tasks.length - index >= TASKS_WORTH_TUNING) optimiseOnlyHotCode();
    }
    onReport([index, outcome]);
    if (now() < stintEnd || index === tasks.length - 1) continue;
    await nextTurn();
    onPause?.();
    stintEnd = now() + STINT_MILLISECONDS;
  }
}
