// A stamp tells from its metadata that a file is as it was, as git does, so that it need not be read.
import type { Stats } from "node:fs";

/** No file system has coarser times. A younger file could change again, and keep its stamp. */
const SETTLED_MILLISECONDS = 2000;
/** Odd, so that each step of a lane loses nothing. */
const MULTIPLIERS = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f];

const numbers = new Float64Array(5);
const words = new Int32Array(numbers.buffer);
/** It is reused, as a buffer for each file would cost more than its stamp. */
const lanes = new Int32Array(MULTIPLIERS.length);
const laneBytes = new Uint8Array(lanes.buffer);

/** Loading `node:crypto` would take longer than all the stamps of a run. Nobody can choose their input. */
function mixIntoLanes(seed: Int32Array, input: ArrayLike<number>): void {
  for (let lane = 0; lane < lanes.length; lane += 1) {
    let hash = seed[lane]!;
    for (let at = 0; at < input.length; at += 1) {
      hash = Math.imul(hash ^ input[at]!, MULTIPLIERS[lane]!);
      hash ^= hash >>> 15;
    }
    lanes[lane] = hash;
  }
}

export function seedOf(settings: string): Int32Array {
  mixIntoLanes(Int32Array.from(MULTIPLIERS), Buffer.from(settings));
  return lanes.slice();
}

/** No program can set the time of the last change, as it can that of modification. */
export function stampOf(seed: Int32Array, stats: Stats, length: number): Uint8Array | undefined {
  const { dev, ino, size, mtimeMs, ctimeMs } = stats;
  if (ino === 0 || ctimeMs <= 0 || Math.max(ctimeMs, mtimeMs) > Date.now() - SETTLED_MILLISECONDS) return undefined;
  numbers.set([dev, ino, size, mtimeMs, ctimeMs]);
  mixIntoLanes(seed, words);
  return laneBytes.slice(0, length);
}
