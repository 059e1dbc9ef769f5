// V8's optimising compilers take up to half the processor time of a run, mostly for functions that never repay it,
// and each thread pays for its own. So they are off until a run turns out to be long.
import { requireLate } from "../package-files.js";
import { now } from "./stage-times.js";

interface Tuning {
  short: string[];
  long: string[];
}

/**
 * Nearly all objects die with their file, so a larger nursery only costs page faults. `--no-incremental-marking` would
 * save a little more, but then a compiler's thread may wait for a collection just as Node exits, and hang it.
 */
const SMALL_HEAP = ["--semi-space-growth-factor=1", "--no-parallel-scavenge"];

const NODE_20: Tuning = {
  short: ["--no-turbofan", ...SMALL_HEAP],
  // The budget is the bytes of bytecode that a function runs before V8 considers optimising it: 30 times the default.
  long: ["--interrupt-budget=2000000", "--no-turbo-inlining", "--turbofan"],
};

const NODE_22: Tuning = { short: ["--no-turbofan", "--no-maglev", ...SMALL_HEAP], long: ["--turbofan"] };

const NODE_24: Tuning = {
  // Tidying a pattern's bytecode takes longer than the one match that it serves before machine code replaces it.
  short: [...NODE_22.short, "--no-concurrent-sparkplug", "--no-regexp-peephole-optimization"],
  long: ["--maglev", "--turbofan"],
};

/** V8 complains of a flag that it does not know, so a version that has not been measured gets none. */
const TUNINGS: Partial<Record<string, Tuning>> = { 20: NODE_20, 22: NODE_22, 24: NODE_24, 26: NODE_24 };

/** By then, doing without the optimisers has cost a thread about as much as running them would have. */
const MILLISECONDS_TO_REPAY_OPTIMISING = 600;

const THREADS_LOADING = 0;
const IS_LONG_RUN = 1;

/** The flags hold for all threads, so these share what they know. */
export function sharedTuningState(threads: number): Int32Array {
  const state = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  state[THREADS_LOADING] = threads;
  return state;
}

function setFlags(flags: readonly string[]): void {
  const v8 = requireLate<typeof import("node:v8")>("node:v8");
  for (const flag of flags) v8.setFlagsFromString(flag);
}

/**
 * Makes the function that a thread calls before each text that it formats. V8 rejects code caches once a flag has
 * changed, so every thread loads its code before the first call.
 */
export function engineTuner(state: Int32Array): (() => void) | undefined {
  const tuning = TUNINGS[process.versions.node.split(".")[0]!];
  if (!tuning || "bun" in process.versions || "deno" in process.versions) return undefined;
  let turnsLongAt: number | undefined;
  return () => {
    if (turnsLongAt === undefined) {
      turnsLongAt = now() + MILLISECONDS_TO_REPAY_OPTIMISING;
      const isLast = Atomics.sub(state, THREADS_LOADING, 1) === 1;
      if (isLast && !Atomics.load(state, IS_LONG_RUN)) setFlags(tuning.short);
    } else if (now() > turnsLongAt && Atomics.exchange(state, IS_LONG_RUN, 1) === 0) setFlags(tuning.long);
  };
}
