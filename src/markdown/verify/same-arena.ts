// The quick half of the safety check: it compares two trees where the native parser left them, without
// making their nodes. It knows few tolerances, so a "no" only sends the trees on to `tokens.ts`.
import { type Arena, TypeNumber, Word } from "../parse/native/arena.js";
import { fieldsOf } from "../parse/native/lazy-tree.js";
import type { Tolerances } from "../ast/tolerances.js";

function isLooseList(arena: Arena, list: number): boolean {
  const items = arena.childListOf(list);
  if (arena.byteOf(list, 5) !== 0) return true;
  for (let at = items + arena.childCountOf(list) - 1; at >= items; at -= 1) {
    if (arena.byteOf(arena.words[at]!, 1) !== 0) return true;
  }
  return false;
}

/** Its closing fence is on its second line. */
function isBareFence(arena: Arena, code: number): boolean {
  return /^.*\n.*[`~]$/.test(arena.source.slice(arena.startOf(code), arena.endOf(code)));
}

/** The two arenas. A string that starts at `addedFrom` or later is in what the parser added to both alike. */
interface Pair {
  before: Arena;
  after: Arena;
  addedFrom: number;
  addedShift: number;
}

/** For a node whose data starts with so many strings. */
function sameStrings({ before, after, addedFrom, addedShift }: Pair, node: number, count: number): boolean {
  const { words: was } = before;
  const { words: is } = after;
  const data = Word.firstRecord + Word.data + node * Word.recordSize;
  const wasFirst = (before.data + was[data]!) >> 2;
  const isFirst = (after.data + is[data]!) >> 2;
  for (let field = 0; field < count << 1; field += 2) {
    const length = was[wasFirst + field + 1];
    if (length !== is[isFirst + field + 1]) return false;
    if (length === 0) continue;
    const start = was[wasFirst + field]!;
    if (start >= addedFrom && is[isFirst + field] === start + addedShift) continue;
    if (before.stringOf(node, field) !== after.stringOf(node, field)) return false;
  }
  return true;
}

function sameFields(pair: Pair, node: number, type: TypeNumber): boolean {
  const { before, after } = pair;
  switch (type) {
    case TypeNumber.root:
    case TypeNumber.blockquote:
    case TypeNumber.emphasis:
    case TypeNumber.strong:
    case TypeNumber.tableRow:
    case TypeNumber.tableCell:
      return true;
    case TypeNumber.heading:
    case TypeNumber.listItem:
      return before.byteOf(node, 0) === after.byteOf(node, 0);
    case TypeNumber.html:
      return sameStrings(pair, node, 1);
    case TypeNumber.link:
      return sameStrings(pair, node, 2);
    case TypeNumber.definition:
      return sameStrings(pair, node, 3);
    case TypeNumber.linkReference:
      return sameStrings(pair, node, 1) && before.byteOf(node, 16) === after.byteOf(node, 16);
    case TypeNumber.code:
      // An empty value does not tell a blank line from none.
      if (before.wordOf(node, 5) === 0 && !(isBareFence(before, node) && isBareFence(after, node))) return false;
      return sameStrings(pair, node, 3);
    case TypeNumber.list:
      if (before.byteOf(node, 4) !== after.byteOf(node, 4) || before.wordOf(node, 0) !== after.wordOf(node, 0))
        return false;
      return isLooseList(before, node) === isLooseList(after, node);
    default:
      return type in TypeNumber && JSON.stringify(fieldsOf(before, node)) === JSON.stringify(fieldsOf(after, node));
  }
}

/**
 * Whether both number their nodes alike, and each node has the same type, children and fields in both. Strings are
 * stretches of a pool, so most are known to be equal from where they lie: at the same place in a paragraph whose
 * source is the same in both (but for the breaks that may move), or in what the parser added to both.
 */
export function areSameArenas(before: Arena, after: Arena, { prose, codeSpan, movedBreaks }: Tolerances): boolean {
  const { words: was, nodeCount, source } = before;
  const { words: is, source: output } = after;
  if (nodeCount !== after.nodeCount || !before.hasChildListsOf(after)) return false;
  // Not a boolean: V8's optimiser would move the comparison into the loop.
  const addedFrom = before.added === after.added ? source.length : source.length + before.added.length;
  const addedShift = output.length - source.length;
  const pair = { before, after, addedFrom, addedShift };
  const wasData = was.subarray(before.data >> 2);
  const isData = is.subarray(after.data >> 2);
  let sameFrom = 0;
  let sameUntil = 0;
  let shift = 0;

  for (let node = 0, at = Word.firstRecord + Word.type; node < nodeCount; node += 1, at += Word.recordSize) {
    const type: TypeNumber = was[at]!;
    if (type !== is[at]) return false;
    if (type === TypeNumber.text || type === TypeNumber.inlineCode) {
      const data = at + (Word.data - Word.type);
      const wasString = was[data]! >> 2;
      const isString = is[data]! >> 2;
      const start = wasData[wasString]!;
      const length = wasData[wasString + 1]!;
      if (length === isData[isString + 1]) {
        const moved = isData[isString]! - start;
        if (moved === shift && start >= sameFrom && start + length <= sameUntil) continue;
        if (moved === addedShift && start >= addedFrom) continue;
      }
      const wasValue = before.stringAt(start, length);
      const isValue = after.stringAt(isData[isString]!, isData[isString + 1]!);
      if (wasValue === isValue || (type === TypeNumber.text ? prose : codeSpan)(wasValue, isValue)) continue;
      return false;
    }
    const record = at - Word.type;
    const count = was[record + Word.childCount];
    if (count !== is[record + Word.childCount]) return false;
    if (count !== 0 && was[record + Word.firstChild] !== is[record + Word.firstChild]) return false;
    if (type === TypeNumber.paragraph) {
      sameFrom = was[record + Word.startOffset]!;
      shift = is[record + Word.startOffset]! - sameFrom;
      const written = source.slice(sameFrom, was[record + Word.endOffset]);
      const rewritten = output.slice(sameFrom + shift, is[record + Word.endOffset]);
      // Within a list or quote, prefixes move along with the breaks.
      const isSame = written === rewritten || (was[record + Word.parent] === 0 && movedBreaks(written, rewritten));
      sameUntil = isSame ? sameFrom + written.length : 0;
    } else if (!sameFields(pair, node, type)) return false;
  }
  return true;
}
