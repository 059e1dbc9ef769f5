import type { Stats } from "node:fs";
import { requireLate } from "../package-files.js";
import { seedOf, stampOf } from "./stamp.js";

const KEY_SIZE = 16;
/** The rest of a key's place holds a number. */
const HASH_SIZE = 14;
const LARGEST_VALUE = 0xffff;
const BUCKET_SIZE = 16 * KEY_SIZE;
const BUCKETS = 4096;
const SHELF_SIZE = BUCKETS * BUCKET_SIZE;
export const TABLE_SIZE: number = 2 * SHELF_SIZE;

function bucketOf(key: Uint8Array): number {
  return (((key[0]! << 8) | key[1]!) % BUCKETS) * BUCKET_SIZE;
}

/** A hash table of fixed size, from keys to small numbers. */
class Shelf {
  constructor(private readonly bytes: Buffer) {}

  /** The number that was added with a key. */
  get(key: Uint8Array): number | undefined {
    const { bytes } = this;
    const start = bucketOf(key);
    for (let at = start; at < start + BUCKET_SIZE; at += KEY_SIZE) {
      let same = 0;
      while (same < HASH_SIZE && bytes[at + same] === key[same]) same += 1;
      if (same === HASH_SIZE) return bytes[at + HASH_SIZE]! | (bytes[at + HASH_SIZE + 1]! << 8);
    }
    return undefined;
  }

  /** A full bucket drops its oldest key. */
  add(key: Uint8Array, value = 0): void {
    if (this.get(key) !== undefined || value > LARGEST_VALUE) return;
    const start = bucketOf(key);
    this.bytes.copyWithin(start + KEY_SIZE, start, start + BUCKET_SIZE - KEY_SIZE).set(key, start);
    this.bytes.writeUInt16LE(value, start + HASH_SIZE);
  }

  countKeys(): number {
    let count = 0;
    for (let at = 0; at < SHELF_SIZE; at += KEY_SIZE) if (this.bytes.readBigUInt64LE(at) !== 0n) count += 1;
    return count;
  }
}

interface Settings {
  options: object;
  encoding: string | undefined;
}

/**
 * The keys of documents known to be formatted. Its bytes are also the cache file, so nothing is parsed, threads share
 * it, it cannot grow, and damaged bytes are only keys that match no document.
 */
export class CacheTable {
  /** Apart, since each fresh checkout has new ones, which must not displace the contents. */
  readonly stamps: Shelf;
  #contents: Shelf | undefined;
  readonly #prefixes = new WeakMap<Settings, { text: string; seed: Int32Array }>();

  /** `fill` reads the part of the file that starts at an offset. */
  constructor(
    readonly buildId: string,
    private readonly memory: SharedArrayBuffer = new SharedArrayBuffer(TABLE_SIZE),
    private readonly fill?: (part: Buffer, offset: number) => void,
  ) {
    this.stamps = this.#shelfAt(SHELF_SIZE);
  }

  #shelfAt(offset: number): Shelf {
    const part = Buffer.from(this.memory, offset, SHELF_SIZE);
    this.fill?.(part, offset);
    return new Shelf(part);
  }

  /** A run that the stamps answer never reads this half. */
  get contents(): Shelf {
    return (this.#contents ??= this.#shelfAt(0));
  }

  /** For the file, or for other threads. */
  wholeMemory(): SharedArrayBuffer {
    this.#contents ??= this.#shelfAt(0);
    return this.memory;
  }

  /** All that decides the result, beside the file. */
  #prefixOf(settings: Settings): { text: string; seed: Int32Array } {
    let prefix = this.#prefixes.get(settings);
    if (prefix === undefined) {
      const text = JSON.stringify([this.buildId, settings.options, settings.encoding]);
      this.#prefixes.set(settings, (prefix = { text, seed: seedOf(text) }));
    }
    return prefix;
  }

  /** It covers no path, so that a moved project keeps its entries. */
  keyOf(settings: Settings, content: Uint8Array): Uint8Array {
    const hash = requireLate<typeof import("node:crypto")>("node:crypto").createHash("sha256");
    return hash.update(this.#prefixOf(settings).text).update(content).digest().subarray(0, HASH_SIZE);
  }

  stampOf(settings: Settings, stats: Stats): Uint8Array | undefined {
    return stampOf(this.#prefixOf(settings).seed, stats, HASH_SIZE);
  }
}
