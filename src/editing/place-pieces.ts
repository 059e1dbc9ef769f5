// The parsers give no position to the pieces of a text that they found a bare URL in afterwards.
import type { Nodes, Parents } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import type { Point } from "unist";
import { type Prefix, contentAt } from "../markdown/source/prefix.js";
import { endOf, skipSpaces, startOf } from "../markdown/source/positions.js";

/** What reads as one character, or two for some entities. */
const UNIT = /\\[!-/:-@[-`{-~]|&#?\w{1,32};|[^]/y;

const OPENINGS: Partial<Record<Nodes["type"], RegExp>> = {
  heading: /(?:#{1,6}[ \t]+)?/y,
  tableCell: /\|?[ \t]*/y,
  emphasis: /./y,
  strong: /../y,
  delete: /~~?/y,
};

function matchAt(pattern: RegExp | undefined, source: string, offset: number): string {
  if (!pattern) return "";
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0] ?? "";
}

/** Where a text ends that starts at `offset`, unless something else is written there. */
function endOfText(value: string, source: string, offset: number, prefix: Prefix | undefined): number | undefined {
  for (let at = 0; at < value.length;) {
    if (value[at] === "\n" && source[skipSpaces(source, offset)] === "\n") {
      offset = skipSpaces(source, contentAt(source, prefix, skipSpaces(source, offset) + 1).offset);
      at += 1;
      continue;
    }
    const unit = matchAt(UNIT, source, offset);
    const [written, read] =
      unit.length > 1 && decodeString(unit) !== unit ? [unit, decodeString(unit)] : [unit[0], unit[0]];
    if (!written || !read || !value.startsWith(read, at)) return undefined;
    offset += written.length;
    at += read.length;
  }
  return offset;
}

export function placePieces(
  parent: Parents,
  prefix: Prefix | undefined,
  { source, pointAt }: { source: string; pointAt(offset: number): Point },
): void {
  if (!parent.position || parent.children.every((child) => child.position)) return;
  let start = startOf(parent) + matchAt(OPENINGS[parent.type], source, startOf(parent)).length;
  for (const child of parent.children) {
    if (!child.position) {
      const text = child.type === "link" && child.children.length === 1 ? child.children[0]! : child;
      const end = text.type === "text" ? endOfText(text.value, source, start, prefix) : undefined;
      if (end === undefined) return;
      for (const node of [child, text]) node.position = { start: pointAt(start), end: pointAt(end) };
    }
    start = endOf(child);
    if (child.type === "break") start = skipSpaces(source, contentAt(source, prefix, start).offset);
  }
}
