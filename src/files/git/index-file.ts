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

/** Entries in the order of their names. A walk asks for few, so each is made only then. */
export interface Entries {
  length: number;
  at(place: number): IndexEntry | undefined;
}

const HEADER_SIZE = 12;
const MODE_OFFSET = 24;
const HASH_OFFSET = 40;
const LINK_TYPE = 0o12;
const HAS_MORE_FLAGS = 0x4000;
const STAGE = 0x3000;
const NAME_LENGTH = 0xfff;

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
  const shared = allOf(entriesIn(path.join(path.dirname(file), `sharedindex.${hash}`), hashSize));
  const [deleted, next] = readBitmap(link, hashSize, shared.length);
  const [replaced] = readBitmap(link, next, shared.length);
  let used = 0;
  const kept = shared
    .map((entry, at) => (replaced.has(at) ? { ...own[used++]!, name: entry.name } : entry))
    .filter((_, at) => !deleted.has(at));
  return [...kept, ...own.slice(used)].sort(byName);
}

function allOf(entries: Entries): IndexEntry[] {
  return Array.from({ length: entries.length }, (_, place) => entries.at(place)!);
}

function entriesIn(file: string, hashSize: number): Entries {
  if (!fs.statSync(file).isFile()) return [];
  const bytes = fs.readFileSync(file);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const textAt = (start: number, end = bytes.indexOf(0, start)): string => bytes.toString("latin1", start, end);
  const [version, length] = [view.getUint32(4), view.getUint32(8)];
  if (textAt(0, 4) !== "DIRC" || version > 4 || length * HASH_OFFSET > bytes.length) return [];
  const flagsOffset = HASH_OFFSET + hashSize;
  const starts = new Uint32Array(length);
  const names: string[] = [];
  let at = HEADER_SIZE;
  for (let place = 0; place < length; place += 1) {
    starts[place] = at;
    const flags = view.getUint16(at + flagsOffset);
    let start = at + flagsOffset + (flags & HAS_MORE_FLAGS ? 4 : 2);
    if (version < 4) {
      const end = (flags & NAME_LENGTH) < NAME_LENGTH ? start + (flags & NAME_LENGTH) : bytes.indexOf(0, start);
      at += (end - at + 8) & ~7;
      continue;
    }
    // Version 4 says how much to drop from the end of the name before, and adds the rest.
    let dropped = bytes[start]! & 127;
    while (bytes[start++]! & 128) dropped = ((dropped + 1) << 7) | (bytes[start]! & 127);
    const [before = "", rest] = [names[place - 1], textAt(start)];
    names.push(before.slice(0, before.length - dropped) + rest);
    at = start + rest.length + 1;
  }

  const entryAt = (place: number): IndexEntry | undefined => {
    const start = starts[place];
    if (start === undefined) return undefined;
    const flags = view.getUint16(start + flagsOffset);
    return {
      name: names[place] ?? textAt(start + flagsOffset + (flags & HAS_MORE_FLAGS ? 4 : 2)),
      isLink: view.getUint32(start + MODE_OFFSET) >> 12 === LINK_TYPE,
      isConflicted: (flags & STAGE) !== 0,
    };
  };
  const entries = { length, at: entryAt };
  for (; at + 8 + hashSize <= bytes.length; at += 8 + view.getUint32(at + 4)) {
    if (textAt(at, at + 4) === "link") return withSharedEntries(allOf(entries), bytes.subarray(at + 8), file, hashSize);
  }
  return entries;
}

function byName(a: IndexEntry, b: IndexEntry): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

let last: { key: string; entries: Entries } | undefined;

/** Empty if there is no index to read. A server asks again and again, so the last one is kept. */
export function readIndex(file: string, hashSize: number): Entries {
  try {
    const { ino, size, ctimeMs } = fs.statSync(file);
    const key = [file, ino, size, ctimeMs].join();
    if (last?.key !== key) last = { key, entries: entriesIn(file, hashSize) };
    return last.entries;
  } catch {
    return [];
  }
}

function firstFrom(entries: Entries, name: string): IndexEntry | undefined {
  let low = 0;
  for (let high = entries.length; low < high;) {
    const middle = (low + high) >> 1;
    if (entries.at(middle)!.name < name) low = middle + 1;
    else high = middle;
  }
  return entries.at(low);
}

/** The ways in which the index spells the start of a name, whatever its case. `known` keeps them for the next name. */
function spellingsOf(entries: Entries, start: string, known: Map<string, string[]>): string[] {
  if (start === "") return [""];
  if (!known.has(start)) {
    const letter = start.at(-1)!;
    const cases = /[a-z]/i.test(letter) ? [letter.toLowerCase(), letter.toUpperCase()] : [letter];
    const longer = spellingsOf(entries, start.slice(0, -1), known).flatMap((one) => cases.map((end) => one + end));
    known.set(
      start,
      longer.filter((one) => firstFrom(entries, one)?.name.startsWith(one)),
    );
  }
  return known.get(start)!;
}

/** Finds the entry of a name, or the first below it if it ends in a slash. */
export function entryFinder(entries: Entries, ignoresCase: boolean): (name: string) => IndexEntry | undefined {
  const known = new Map<string, string[]>();
  return (name) => {
    for (const spelling of ignoresCase ? spellingsOf(entries, name, known) : [name]) {
      const entry = firstFrom(entries, spelling);
      if (name.endsWith("/") ? entry?.name.startsWith(spelling) : entry?.name === spelling) return entry;
    }
    return undefined;
  };
}
