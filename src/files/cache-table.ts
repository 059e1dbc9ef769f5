import { createHash } from "node:crypto";

const KEY_SIZE = 16;
/** The rest of a key's place holds a number. */
const HASH_SIZE = 14;
const LARGEST_VALUE = 0xffff;
const BUCKET_SIZE = 16 * KEY_SIZE;
const BUCKETS = 4096;
export const TABLE_SIZE: number = BUCKETS * BUCKET_SIZE;

/**
 * The keys of documents known to be formatted, as a hash table of fixed size. Its bytes are also the cache file, so
 * nothing is parsed, threads share it, it cannot grow, and damaged bytes are only keys that match no document.
 */
export class CacheTable {
  readonly memory: SharedArrayBuffer;
  readonly bytes: Buffer;
  readonly buildId: string;
  readonly #prefixes = new WeakMap<object, Buffer>();

  constructor(buildId: string, memory = new SharedArrayBuffer(TABLE_SIZE)) {
    this.buildId = buildId;
    this.memory = memory;
    this.bytes = Buffer.from(memory);
  }

  /** Covers all that decides the result, and no path, so that a moved project keeps its entries. */
  keyOf(settings: { options: object; encoding: string | undefined }, content: Uint8Array): Uint8Array {
    let prefix = this.#prefixes.get(settings);
    if (prefix === undefined) {
      prefix = createHash("sha256")
        .update(JSON.stringify([this.buildId, settings.options, settings.encoding]))
        .digest();
      this.#prefixes.set(settings, prefix);
    }
    return createHash("sha256").update(prefix).update(content).digest().subarray(0, HASH_SIZE);
  }

  #bucketOf(key: Uint8Array): Buffer {
    const start = (((key[0]! << 8) | key[1]!) % BUCKETS) * BUCKET_SIZE;
    return this.bytes.subarray(start, start + BUCKET_SIZE);
  }

  /** The number that was added with a key. */
  get(key: Uint8Array): number | undefined {
    const bucket = this.#bucketOf(key);
    const at = bucket.indexOf(key);
    return at % KEY_SIZE === 0 ? bucket.readUInt16LE(at + HASH_SIZE) : undefined;
  }

  /** A full bucket drops its oldest key. */
  add(key: Uint8Array, value = 0): void {
    if (this.get(key) !== undefined || value > LARGEST_VALUE) return;
    const bucket = this.#bucketOf(key).copyWithin(KEY_SIZE, 0);
    bucket.set(key);
    bucket.writeUInt16LE(value, HASH_SIZE);
  }

  countKeys(): number {
    let count = 0;
    for (let at = 0; at < TABLE_SIZE; at += KEY_SIZE) if (this.bytes.readBigUInt64LE(at) !== 0n) count += 1;
    return count;
  }
}
