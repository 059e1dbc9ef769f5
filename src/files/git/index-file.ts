// Reads git's index, as gitformat-index(5) describes it. Starting git takes longer, and in a stranger's repository it
// would run the command in `core.fsmonitor`.
import fs from "node:fs";
import path from "node:path";

export interface IndexEntry {
  /** From the root, with a character for each byte. */
  name: string;
  isLink: boolean;
  isConflicted: boolean;
}

const HEADER_SIZE = 12;
const MODE_OFFSET = 24;
const HASH_OFFSET = 40;
const LINK_TYPE = 0o12;
const HAS_MORE_FLAGS = 0x4000;
const STAGE = 0x3000;

/** The set bits of an EWAH bitmap below `limit`, and the offset of its end. */
function readBitmap(bytes: Buffer, start: number, limit: number): [Set<number>, number] {
  const bits = new Set<number>();
  const end = start + 8 + 8 * bytes.readUInt32BE(start + 4);
  for (let at = start + 8, bit = 0; at < end;) {
    // A marker tells of a run of equal words, and of how many plain words follow it.
    const marker = bytes.readBigUInt64BE(at);
    const runEnd = bit + 64 * Number((marker >> 1n) & 0xffff_ffffn);
    for (; marker & 1n && bit < Math.min(runEnd, limit); bit += 1) bits.add(bit);
    bit = runEnd;
    at += 8;
    for (let words = Number(marker >> 33n); words > 0; words -= 1, at += 8) {
      const word = bytes.readBigUInt64BE(at);
      for (let place = 0n; place < 64n; place += 1n, bit += 1) if ((word >> place) & 1n) bits.add(bit);
    }
  }
  return [bits, end + 4];
}

/** A split index holds only the changes to a shared one. Its first entries replace others, and have no names. */
function withSharedEntries(own: IndexEntry[], link: Buffer, file: string, hashSize: number): IndexEntry[] {
  const hash = link.toString("hex", 0, hashSize);
  if (/^0+$/.test(hash)) return own;
  const shared = entriesIn(path.join(path.dirname(file), `sharedindex.${hash}`), hashSize);
  const [deleted, next] = readBitmap(link, hashSize, shared.length);
  const [replaced] = readBitmap(link, next, shared.length);
  let used = 0;
  const kept = shared
    .map((entry, at) => (replaced.has(at) ? { ...own[used++]!, name: entry.name } : entry))
    .filter((_, at) => !deleted.has(at));
  return [...kept, ...own.slice(used)].sort(byName);
}

function entriesIn(file: string, hashSize: number): IndexEntry[] {
  if (!fs.statSync(file).isFile()) return [];
  const bytes = fs.readFileSync(file);
  const text = bytes.toString("latin1");
  const version = bytes.readUInt32BE(4);
  if (!text.startsWith("DIRC") || version > 4) return [];
  const entries: IndexEntry[] = [];
  let at = HEADER_SIZE;
  for (let left = bytes.readUInt32BE(8), name = ""; left > 0; left -= 1) {
    const flags = bytes.readUInt16BE(at + HASH_OFFSET + hashSize);
    const isLink = bytes[at + MODE_OFFSET + 2]! >> 4 === LINK_TYPE;
    let start = at + HASH_OFFSET + hashSize + (flags & HAS_MORE_FLAGS ? 4 : 2);
    // Version 4 says how much to drop from the end of the name before, and adds the rest.
    let dropped = version === 4 ? bytes[start]! & 127 : name.length;
    while (version === 4 && bytes[start++]! & 128) dropped = ((dropped + 1) << 7) | (bytes[start]! & 127);
    const end = text.indexOf("\0", start);
    if (end === -1) return [];
    name = name.slice(0, name.length - dropped) + text.slice(start, end);
    entries.push({ name, isLink, isConflicted: (flags & STAGE) !== 0 });
    at = version === 4 ? end + 1 : at + ((end - at + 8) & ~7);
  }
  for (; at + 8 + hashSize <= bytes.length; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (text.startsWith("link", at)) return withSharedEntries(entries, bytes.subarray(at + 8), file, hashSize);
  }
  return entries;
}

function byName(a: IndexEntry, b: IndexEntry): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

let last: { key: string; entries: IndexEntry[] } | undefined;

/** Sorted by name, and empty if there is no index to read. A server asks again and again, so the last one is kept. */
export function readIndex(file: string, hashSize: number, ignoresCase: boolean): IndexEntry[] {
  try {
    const { ino, size, ctimeMs } = fs.statSync(file);
    const key = [file, ino, size, ctimeMs, ignoresCase].join();
    if (last?.key === key) return last.entries;
    const entries = entriesIn(file, hashSize);
    if (ignoresCase) for (const entry of entries) entry.name = entry.name.toLowerCase();
    last = { key, entries: ignoresCase ? entries.sort(byName) : entries };
    return entries;
  } catch {
    return [];
  }
}
