import { nextTurn } from "../files/signals.js";
import { rareBlocks } from "../markdown/skim/rare-blocks.js";
import { engine } from "./engine.js";
import type { Outcome } from "./outcome.js";
import { processFile } from "./process-file.js";
import { now } from "./stage-times.js";
import type { Plan, Task, Tools } from "./task.js";
import { engineTuner, sharedTuningState } from "./tune-engine.js";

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
  /** How often a task has needed the formatters. */
  formatterUses: Int32Array;
  tuning: Int32Array | undefined;
}

export type Report = [index: number, outcome: Outcome];

function sharedCounter(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

export function shareWork(tasks: Task[], plan: Plan, threads: number): SharedWork {
  const tuning = tasks.length >= TASKS_WORTH_TUNING ? sharedTuningState(threads) : undefined;
  return { tasks, plan, nextTask: sharedCounter(), formatterUses: sharedCounter(), tuning };
}

/** `engineTuner`, after loading all code that the thread may need: it would not start from its cache later. */
function tunerOf({ tuning }: SharedWork, loadCode?: () => void): (() => void) | undefined {
  const tune = tuning && engineTuner(tuning);
  if (!tune) return undefined;
  return () => {
    rareBlocks();
    loadCode?.();
    tune();
  };
}

export function withFormatters(work: SharedWork, tools: Tools): Tools {
  const tune = tunerOf(work, () => engine().nativeParser());
  const beforeFormatting = (): void => {
    Atomics.add(work.formatterUses, 0, 1);
    tune?.();
  };
  return { ...tools, beforeFormatting };
}

/** Where the skim has settled most tasks so far, a worker leaves the few others to the main thread. */
export function toolsOfWorker(work: SharedWork, tools: Tools): Tools {
  const claimed = Atomics.load(work.nextTask, 0);
  const expectedUses = (Atomics.load(work.formatterUses, 0) / claimed) * (work.tasks.length - claimed);
  if (claimed < TASKS_TO_JUDGE_BY || expectedUses > TASKS_TO_REPAY_THE_FORMATTERS) return withFormatters(work, tools);
  tunerOf(work)?.();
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
