// Node 20's optimising compiler takes about half the processor time of a run, mostly for functions that never repay
// it, and each thread pays for its own. Later versions have a cheaper compiler, and not all of these flags.
import { requireLate } from "../package-files.js";
import { engine } from "./engine.js";

const WITHOUT_OPTIMISER = [
  "--no-turbofan",
  // Nearly all objects die with their file, so a larger nursery only costs page faults.
  "--semi-space-growth-factor=1",
  "--no-parallel-scavenge",
];

const FOR_HOT_CODE = [
  // Bytes of bytecode that a function runs before V8 considers optimising it: 30 times the default.
  "--interrupt-budget=2000000",
  "--no-turbo-inlining",
  "--turbofan",
];

/** By then, doing without the optimiser has cost a thread about as much as running it would have. */
const BYTES_TO_REPAY_OPTIMISING = 6_000_000;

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

/** Makes the function that a thread calls with the size of each text that it is about to format. */
export function engineTuner(state: Int32Array): ((bytes: number) => void) | undefined {
  if (!process.versions.v8.startsWith("11.3.")) return undefined;
  let hasLoaded = false;
  let bytesSoFar = 0;
  return (bytes) => {
    const wasShort = bytesSoFar < BYTES_TO_REPAY_OPTIMISING;
    bytesSoFar += bytes;
    const turnsLong = wasShort && bytesSoFar >= BYTES_TO_REPAY_OPTIMISING;
    if (hasLoaded && !turnsLong) return;
    if (turnsLong) Atomics.store(state, IS_LONG_RUN, 1);
    if (!hasLoaded) {
      // V8 rejects code caches once a flag has changed, so every thread loads its code first.
      engine().nativeParser();
      hasLoaded = true;
      Atomics.sub(state, THREADS_LOADING, 1);
    }
    if (Atomics.load(state, THREADS_LOADING) > 0) return;
    setFlags(Atomics.load(state, IS_LONG_RUN) ? [...WITHOUT_OPTIMISER, ...FOR_HOT_CODE] : WITHOUT_OPTIMISER);
  };
}
