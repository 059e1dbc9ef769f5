import { nextTurn } from "../files/signals.js";
import { engine } from "./engine.js";
import type { Outcome } from "./outcome.js";
import { processFile } from "./process-file.js";
import { now } from "./stage-times.js";
import type { Plan, Task, Tools } from "./task.js";
import { longRunTuner, sharedTuningState, tuneForShortRun, type TuningState } from "./tune-engine.js";

/** A shorter run ends before the engine's tuning could pay. */
const TASKS_WORTH_TUNING = 50;
/** Node frees the native parser's buffers only between turns, and fresh memory costs as much as the parse itself. */
const STINT_MILLISECONDS = 3;
/** Loading the formatters and running them for the first time takes as long as formatting this many files. */
const TASKS_TO_REPAY_THE_FORMATTERS = 100;
/** Fewer tell too little of the others. */
const TASKS_TO_JUDGE_BY = 20;

export interface SharedWork {
  tasks: Task[];
  plan: Plan;
  /** The index of the first task that no thread has claimed. */
  nextTask: Int32Array;
  /** About how often a task has needed the formatters: one that waited counts twice. */
  formatterUses: Int32Array;
  tuning: TuningState | undefined;
}

export type Report = [index: number, outcome: Outcome];

function sharedCounter(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

export function shareWork(tasks: Task[], plan: Plan, workers: number): SharedWork {
  const tuning = tasks.length >= TASKS_WORTH_TUNING ? sharedTuningState(workers || 1) : undefined;
  return { tasks, plan, nextTask: sharedCounter(), formatterUses: sharedCounter(), tuning };
}

function withFormatters(work: SharedWork, tools: Tools, beforeFirstUse?: () => void): Tools {
  const tune = work.tuning && longRunTuner(work.tuning);
  const beforeFormatting = (): void => {
    if (Atomics.add(work.formatterUses, 0, 1) === 0) beforeFirstUse?.();
    tune?.();
  };
  return { ...tools, beforeFormatting };
}

/** Workers change V8's flags as they start, and it hands back until then. Alone, it changes them if it has to format. */
export function toolsOfMainThread(work: SharedWork, tools: Tools, isAlone: boolean): Tools {
  const { tuning } = work;
  if (!tuning) return withFormatters(work, tools);
  if (!isAlone) return { ...withFormatters(work, tools), handsBack: true };
  return withFormatters(work, tools, () => {
    // Under its usual flags, V8 compiles their busiest functions on an idle core as they load.
    engine();
    tuneForShortRun(tuning);
  });
}

/** Where the skim has settled most tasks so far, a worker leaves the few others to the main thread. */
export function toolsOfWorker(work: SharedWork, tools: Tools): Tools {
  const claimed = Atomics.load(work.nextTask, 0);
  const expectedUses = (Atomics.load(work.formatterUses, 0) / claimed) * (work.tasks.length - claimed);
  if (work.tuning) tuneForShortRun(work.tuning);
  if (claimed < TASKS_TO_JUDGE_BY || expectedUses > TASKS_TO_REPAY_THE_FORMATTERS) return withFormatters(work, tools);
  return { ...tools, handsBack: true };
}

/**
 * Processes the tasks that no other thread has claimed, one at a time, so that all threads end together.
 * `onPause` is called between stints.
 */
export async function claimTasks(
  { tasks, plan, nextTask }: SharedWork,
  tools: Tools,
  onReport: (report: Report) => void,
  onPause?: () => void,
): Promise<void> {
  let stintEnd = now() + STINT_MILLISECONDS;
  for (let index; (index = Atomics.add(nextTask, 0, 1)) < tasks.length;) {
    onReport([index, processFile(tasks[index]!, plan, tools)]);
    if (now() < stintEnd || index === tasks.length - 1) continue;
    await nextTurn();
    onPause?.();
    stintEnd = now() + STINT_MILLISECONDS;
  }
}
