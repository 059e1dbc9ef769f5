// What mdast does not record of how a block was written. It is read from the source, which no pass can change.
import type { Code, Definition, Heading, List, ListItem, Nodes, TableCell } from "mdast";
import type { Range, TextBlock } from "../ast/nodes.js";
import { Excerpt } from "./excerpt.js";
import { withContinuationGuards } from "./line-starts.js";
import { endOf, isEscaped, lineEndAt, lineStartAt, skipSpaces, skipSpacesBack, startOf } from "./positions.js";
import { markerLengthAt, type Prefix } from "./prefix.js";
import { CharCode } from "./codes.js";

const ATX_OPENING = /#+[ \t]*/y;

/** Where a heading's text is, without its hashes or underline. */
function headingTextOf(source: string, heading: Heading): Range {
  const first = startOf(heading);
  const last = endOf(heading);
  ATX_OPENING.lastIndex = first;
  if (!ATX_OPENING.test(source) || lineEndAt(source, first) < last) {
    return { start: first, end: skipSpacesBack(source, lineStartAt(source, last - 1) - 1) };
  }
  const start = ATX_OPENING.lastIndex;
  const end = skipSpacesBack(source, last < start ? start : last, start);
  let hashes = end;
  while (hashes > start && source[hashes - 1] === "#") hashes -= 1;
  if (hashes === end) return { start, end };
  const beforeHashes = skipSpacesBack(source, hashes, start);
  return { start, end: hashes === start || beforeHashes < hashes ? beforeHashes : end };
}

const PADDING_BEHIND = /(?<=([ \t]*))/y;

/** As `skipSpacesBack`, but quicker over the long runs in an aligned table. */
function skipPaddingBack(source: string, offset: number, limit: number): number {
  if (source.charCodeAt(offset - 2) !== CharCode.space) return skipSpacesBack(source, offset, limit);
  PADDING_BEHIND.lastIndex = offset;
  return Math.max(limit, offset - PADDING_BEHIND.exec(source)![1]!.length);
}

/** Where a cell's text is, without its borders and padding. */
function cellTextOf(source: string, cell: TableCell): Range {
  let start = skipSpaces(source, startOf(cell));
  start = Math.min(source[start] === "|" ? skipSpaces(source, start + 1) : start, endOf(cell));
  let end = skipPaddingBack(source, endOf(cell), start);
  if (end > start && source[end - 1] === "|" && !isEscaped(source, end - 1))
    end = skipPaddingBack(source, end - 1, start);
  return { start, end };
}

export function inlineRangeOf(source: string, block: TextBlock): Range {
  if (block.type === "heading") return headingTextOf(source, block);
  if (block.type === "tableCell") return cellTextOf(source, block);
  const start = skipSpaces(source, startOf(block));
  return { start, end: skipSpacesBack(source, endOf(block), start) };
}

export function writtenUnderline(source: string, heading: Heading): string | undefined {
  return /\n[ \t>]*([-=]+)[ \t]*$/.exec(source.slice(startOf(heading), endOf(heading)))?.[1];
}

export function isUnderlined(source: string, heading: Heading): boolean {
  return lineEndAt(source, startOf(heading)) < endOf(heading);
}

/** Empty if it has none. */
export function writtenClosingHashes(source: string, heading: Heading): string {
  return source.slice(headingTextOf(source, heading).end, endOf(heading)).trim();
}

export function writtenDefinition(source: string, definition: Definition, prefix: Prefix | undefined): string {
  const start = startOf(definition);
  const end = skipSpacesBack(source, endOf(definition));
  const text = source.slice(start, end);
  return text.includes("\n") ? withContinuationGuards(new Excerpt(source, start, end, prefix).text) : text;
}

/** The bullet, or the `.` or `)` after a number. */
export function writtenMarker(source: string, list: List): string {
  const start = startOf(list.children[0]!);
  return source[start + markerLengthAt(source, start) - 1]!;
}

export function writtenNumber(source: string, item: ListItem): number {
  const start = startOf(item);
  return Number(source.slice(start, start + markerLengthAt(source, start) - 1));
}

export function opensFence(source: string, start: number): boolean {
  return source.startsWith("```", start) || source.startsWith("~~~", start);
}

export function isFenced(source: string, code: Nodes): boolean {
  return opensFence(source, startOf(code));
}

export function isIndentedCode(source: string, node: Nodes): boolean {
  return node.type === "code" && !isFenced(source, node);
}

const OPENING_FENCE = /`{3,}|~{3,}/y;

/** Empty for indented code. */
export function writtenFence(source: string, code: Code): string {
  const start = (OPENING_FENCE.lastIndex = startOf(code));
  return OPENING_FENCE.test(source) ? source.slice(start, OPENING_FENCE.lastIndex) : "";
}

export function writtenInfoString(source: string, code: Code, fence: string): string {
  if (fence === "") return "";
  const start = skipSpaces(source, startOf(code) + fence.length);
  return source.slice(start, skipSpacesBack(source, lineEndAt(source, start), start));
}

/** The shortest fence that no line of the content could close. */
export function fenceAround(content: string, character: "`" | "~"): string {
  let length = 3;
  if (content.includes(character.repeat(3))) {
    for (const [, run] of content.matchAll(character === "`" ? /^[ \t]*(`{3,})/gm : /^[ \t]*(~{3,})/gm)) {
      length = Math.max(length, run!.length + 1);
    }
  }
  return character.repeat(length);
}
