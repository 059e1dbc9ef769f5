import type { Node } from "mdast";
import type { Range } from "../ast/nodes.js";
import { CharCode } from "./codes.js";

export function startOf(node: Node): number {
  return node.startOffset ?? node.position!.start.offset!;
}

export function endOf(node: Node): number {
  return node.endOffset ?? node.position!.end.offset!;
}

export function lineStartAt(source: string, offset: number): number {
  // Most blocks start their line, and V8 is slow to search backward.
  if (offset === 0 || source.charCodeAt(offset - 1) === CharCode.newline) return offset;
  return source.lastIndexOf("\n", offset - 1) + 1;
}

export function lineEndAt(source: string, offset: number): number {
  const end = source.indexOf("\n", offset);
  return end === -1 ? source.length : end;
}

const USUAL_INDENTS = Array.from({ length: 16 }, (_, count) => " ".repeat(count));

export function spaces(count: number): string {
  return USUAL_INDENTS[count] ?? " ".repeat(count);
}

export function isSpace(code: number): boolean {
  return code === CharCode.space || code === CharCode.tab;
}

export function skipSpaces(text: string, offset: number): number {
  for (let code; (code = text.charCodeAt(offset)) === CharCode.space || code === CharCode.tab;) offset += 1;
  return offset;
}

export function skipSpacesBack(text: string, offset: number, limit = 0): number {
  for (let code; offset > limit && ((code = text.charCodeAt(offset - 1)) === CharCode.space || code === CharCode.tab);)
    offset -= 1;
  return offset;
}

export function withoutFinalNewlines(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === CharCode.newline) end -= 1;
  return text.slice(0, end);
}

/** Whether an odd number of backslashes stands before the offset. */
export function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text.charCodeAt(start - 1) === CharCode.backslash) start -= 1;
  return (offset - start) % 2 === 1;
}

/** The index of the first item for which `isPast` holds; it must hold for all later ones too. */
export function firstIndexWhere<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** `ranges` are in order, and do not overlap. */
export function rangeAround(ranges: readonly Range[], offset: number): Range | undefined {
  const range = ranges[firstIndexWhere(ranges, ({ end }) => end > offset)];
  return range && range.start <= offset ? range : undefined;
}

export function longestRunOf(character: string, text: string): number {
  let longest = 0;
  for (let start = text.indexOf(character), end; start !== -1; start = text.indexOf(character, end)) {
    for (end = start; text[end] === character;) end += 1;
    longest = Math.max(longest, end - start);
  }
  return longest;
}

/** The lines, counted from 0, of `offsets`, which are in order. */
export function linesAt(text: string, offsets: readonly number[]): Set<number> {
  const lines = new Set<number>();
  let line = 0;
  let newline = text.indexOf("\n");
  for (const offset of offsets) {
    for (; newline !== -1 && newline < offset; newline = text.indexOf("\n", newline + 1)) line += 1;
    lines.add(line);
  }
  return lines;
}
