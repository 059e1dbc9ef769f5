// V8's optimising compilers take up to half the processor time of a run, mostly for functions that never repay it,
// and each thread pays for its own. So they are off until a run turns out to be long.
import { requireLate } from "../package-files.js";
import { now } from "./stage-times.js";

interface Tuning {
  short: string[];
  long: string[];
}

/**
 * Nearly all objects die with their file, so a larger nursery only costs page faults. And V8 would mark the whole heap
 * as soon as the formatters are loaded, far below its limit. `--no-incremental-marking` is no way out: a compiler's
 * thread may then wait for a collection just as Node exits, and hang it.
 */
const SMALL_HEAP = ["--semi-space-growth-factor=1", "--no-parallel-scavenge", "--incremental-marking-hard-trigger=99"];
const USUAL_MARKING = "--incremental-marking-hard-trigger=0";

const NODE_20: Tuning = {
  short: ["--no-turbofan", ...SMALL_HEAP],
  // The budget is the bytes of bytecode that a function runs before V8 considers optimising it: 30 times the default.
  long: ["--interrupt-budget=2000000", "--no-turbo-inlining", "--turbofan", USUAL_MARKING],
};

const NODE_22: Tuning = { short: ["--no-turbofan", "--no-maglev", ...SMALL_HEAP], long: ["--turbofan", USUAL_MARKING] };

const NODE_24: Tuning = {
  // Tidying a pattern's bytecode takes longer than the one match that it serves before machine code replaces it.
  short: [...NODE_22.short, "--no-concurrent-sparkplug", "--no-regexp-peephole-optimization"],
  long: ["--maglev", ...NODE_22.long],
};

/** Making a pattern's machine code by way of bytecode takes half as long again. */
const NODE_26: Tuning = { ...NODE_24, short: [...NODE_24.short, "--no-regexp-assemble-from-bytecode"] };

/** V8 complains of a flag that it does not know, so a version that has not been measured gets none. */
const TUNINGS: Partial<Record<string, Tuning>> = { 20: NODE_20, 22: NODE_22, 24: NODE_24, 26: NODE_26 };

/** By then, doing without the optimisers has cost a thread about as much as running them would have. */
const MILLISECONDS_TO_REPAY_OPTIMISING = 600;

const THREADS_AWAITED = 0;
const PHASE = 1;
const [UNTUNED, SHORT, LONG] = [0, 1, 2];

/** The flags hold for all threads, so these share what they know. */
export type TuningState = Int32Array;

function tuningOfThisNode(): Tuning | undefined {
  if ("bun" in process.versions || "deno" in process.versions) return undefined;
  return TUNINGS[process.versions.node.split(".")[0]!];
}

/** The flags are changed once `threads` have called `tuneForShortRun`. Gives nothing if this Node has no tuning. */
export function sharedTuningState(threads: number): TuningState | undefined {
  if (!tuningOfThisNode()) return undefined;
  const state = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  state[THREADS_AWAITED] = threads;
  return state;
}

export function isTuned(state: TuningState): boolean {
  return Atomics.load(state, PHASE) !== UNTUNED;
}

function setFlags(flags: readonly string[]): void {
  requireLate<typeof import("node:v8")>("node:v8").setFlagsFromString(flags.join(" "));
}

/**
 * Sets the flags if this is the last thread awaited. A worker starts from the code that the main thread has compiled,
 * which V8 would refuse under other flags.
 */
export function tuneForShortRun(state: TuningState): void {
  if (Atomics.sub(state, THREADS_AWAITED, 1) !== 1 || isTuned(state)) return;
  setFlags(tuningOfThisNode()!.short);
  Atomics.compareExchange(state, PHASE, UNTUNED, SHORT);
}

/** Makes the function that a thread calls before each text that it formats. */
export function longRunTuner(state: TuningState): () => void {
  let turnsLongAt: number | undefined;
  return () => {
    turnsLongAt ??= now() + MILLISECONDS_TO_REPAY_OPTIMISING;
    if (now() > turnsLongAt && Atomics.exchange(state, PHASE, LONG) !== LONG) setFlags(tuningOfThisNode()!.long);
  };
}
