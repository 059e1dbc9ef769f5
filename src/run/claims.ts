import { nextTurn } from "../files/signals.js";
import type { Outcome } from "./outcome.js";
import { type Plan, processFile, type Task, type Tools } from "./process-file.js";
import { now } from "./stage-times.js";
import { engineTuner, sharedTuningState } from "./tune-engine.js";

/** A shorter run ends before the engine's tuning could pay. */
const TASKS_WORTH_TUNING = 20;
const TASKS_WORTH_SKIMMING = 8;
/** Node frees the native parser's buffers only between turns, and fresh memory costs as much as the parse itself. */
const STINT_MILLISECONDS = 3;

export interface SharedWork {
  tasks: Task[];
  plan: Plan;
  /** The index of the first task that no thread has claimed. */
  nextTask: Int32Array;
  tuning: Int32Array;
}

export type Report = [index: number, outcome: Outcome];

export function shareWork(tasks: Task[], plan: Plan, threads: number): SharedWork {
  const nextTask = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return { tasks, plan, nextTask, tuning: sharedTuningState(threads) };
}

/**
 * Processes the tasks that no other thread has claimed, one at a time, so that all threads end together.
 * `onPause` is called between stints.
 */
export async function claimTasks(
  { tasks, plan, nextTask, tuning }: SharedWork,
  tools: Tools,
  onReport: (report: Report) => void,
  onPause?: () => void,
): Promise<void> {
  const beforeFormatting = !process.env.NOTUNE && tasks.length >= TASKS_WORTH_TUNING ? engineTuner(tuning) : undefined;
  const tunedTools = { ...tools, beforeFormatting, skims: plan.action === "check" || tasks.length >= TASKS_WORTH_SKIMMING };
  let stintEnd = now() + STINT_MILLISECONDS;
  for (let index; (index = Atomics.add(nextTask, 0, 1)) < tasks.length;) {
    onReport([index, processFile(tasks[index]!, plan, tunedTools)]);
    if (now() < stintEnd || index === tasks.length - 1) continue;
    await nextTurn();
    onPause?.();
    stintEnd = now() + STINT_MILLISECONDS;
  }
}
