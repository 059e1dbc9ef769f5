// Copies from the source onto the tree what mdast does not record of how each block was written.
import type { Code, Heading, List, ListItem, Nodes, Parents, RootContent, TableCell } from "mdast";
import { NESTING } from "../print/nesting.js";
import { type Prefix, contentAt, footnoteLabelAt, indentAt, markerLengthAt } from "./prefix.js";
import { Excerpt } from "./excerpt.js";
import { blockEndOf, contentEndOf, touch } from "./block-ends.js";
import { endOf, isEscaped, lineEndAt, lineStartAt, skipSpaces, skipSpacesBack, startOf } from "./positions.js";
import { withContinuationGuards } from "./line-starts.js";
import { isWholeLine } from "../parse/scan/recognise.js";
import type { Range } from "../ast/nodes.js";
import { type InlineReader, readInline } from "../passes/inline/line-ends.js";

export interface SpellingReader extends InlineReader {
  /** To the renderer each item is loose or tight on its own. */
  keepsItemGaps: boolean;
  nestsByFour: boolean;
  separatesOnlyHeadings: boolean;
}

export const NEXT_LINE_COMMENT = /^\s*<!--.*(?:next-line|\bignore\b).*-->\s*$/;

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
  if (source.charCodeAt(offset - 2) !== 32) return skipSpacesBack(source, offset, limit);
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

function readCells(reader: SpellingReader, cells: readonly TableCell[]): void {
  for (let index = 0; index < cells.length; index += 1) {
    const cell = cells[index]!;
    const { start, end } = cellTextOf(reader.source, cell);
    cell.inline = readInline(reader, cell, start, end, undefined);
  }
}

function writtenDefinition(source: string, start: number, end: number, prefix: Prefix | undefined): string {
  const text = source.slice(start, end);
  return text.includes("\n") ? withContinuationGuards(new Excerpt(source, start, end, prefix).text) : text;
}

function readHeading(reader: SpellingReader, heading: Heading, prefix: Prefix | undefined): void {
  const { source } = reader;
  const range = headingTextOf(source, heading);
  heading.inline = readInline(reader, heading, range.start, range.end, prefix);
  if (heading.inline.text.includes("\n")) heading.underline = /[-=]+/.exec(source.slice(range.end, endOf(heading)))![0];
}

const OPENING_FENCE = /`{3,}|~{3,}/y;

function readFence(source: string, code: Code): void {
  const start = (OPENING_FENCE.lastIndex = startOf(code));
  if (!OPENING_FENCE.test(source)) return;
  const end = OPENING_FENCE.lastIndex;
  const infoStart = skipSpaces(source, end);
  code.fence = source.slice(start, end);
  code.infoString = source.slice(infoStart, skipSpacesBack(source, lineEndAt(source, end), infoStart));
}

function readMarkers(source: string, list: List): void {
  const start = startOf(list.children[0]!);
  list.marker ??= source[start + markerLengthAt(source, start) - 1];
  if (!list.ordered) return;
  for (const item of list.children) {
    item.number = source.slice(startOf(item), startOf(item) + markerLengthAt(source, startOf(item)) - 1);
  }
}

function isDefinition({ type }: Nodes): boolean {
  return type === "definition" || type === "footnoteDefinition";
}

function markNestedBlocks(source: string, { prefix, children }: ListItem): void {
  const columnOn = (line: number, around: Prefix | undefined): number => {
    const content = contentAt(source, around, line);
    return content.column + indentAt(source, content);
  };
  const markerColumn = columnOn(prefix!.firstLine, prefix!.parent);
  children.slice(1).forEach((block, index) => {
    const above = children[index]!;
    // It would fall into a list above it that is further to the left.
    if ((above.type === "kept" ? above.blocks.at(-1)! : above).type === "list" && !above.nested) return;
    block.nested = columnOn(lineStartAt(source, startOf(block)), prefix) - markerColumn >= NESTING;
  });
}

function readItems(reader: SpellingReader, { children }: List): void {
  for (let index = 0; index < children.length; index += 1) {
    const item = children[index]!;
    if (reader.keepsItemGaps && index > 0 && touch(reader.source, children[index - 1]!, item)) item.gap = "\n";
    if (reader.nestsByFour) markNestedBlocks(reader.source, item);
    readSpelling(reader, item);
  }
}

/** Whether it matters that no blank line is between two blocks. */
function belongTogether(source: string, before: Nodes, after: Nodes): boolean {
  if (isDefinition(before) && isDefinition(after)) return true;
  if (before.type === "html" && NEXT_LINE_COMMENT.test(before.value)) return true;
  const endsInSyntax = before.syntax?.some(
    (line) => isWholeLine(line) && skipSpaces(source, line.end) >= endOf(before),
  );
  return endsInSyntax || (after.syntax?.some((line) => isWholeLine(line) && line.start === startOf(after)) ?? false);
}

function staysTouching(reader: SpellingReader, before: Nodes, after: Nodes): boolean {
  const { source, separatesOnlyHeadings } = reader;
  if (belongTogether(source, before, after)) return true;
  // Once wrapped, a quotation below a definition could read as its title.
  const couldBeTitle = before.type === "definition" && `"'(`.includes(source[startOf(after)]!);
  return separatesOnlyHeadings && before.type !== "heading" && !couldBeTitle;
}

function readBlock(reader: SpellingReader, node: RootContent, prefix: Prefix | undefined): void {
  const { source } = reader;
  switch (node.type) {
    case "paragraph": {
      const start = skipSpaces(source, startOf(node));
      node.inline = readInline(reader, node, start, skipSpacesBack(source, endOf(node), start), prefix);
      return;
    }
    case "heading":
      return readHeading(reader, node, prefix);
    case "code":
      return readFence(source, node);
    case "list":
      readMarkers(source, node);
      return readItems(reader, node);
    case "blockquote":
      node.closed = blockEndOf(source, node) > contentEndOf(source, node);
      return readSpelling(reader, node);
    case "footnoteDefinition":
      node.writtenLabel = footnoteLabelAt(source, startOf(node));
      return readSpelling(reader, node);
    case "table":
      for (const row of node.children) readCells(reader, row.children);
      return;
    case "definition":
      node.written = writtenDefinition(source, startOf(node), skipSpacesBack(source, endOf(node)), prefix);
      return;
    case "yaml":
    case "toml":
    case "json":
      node.written = source.slice(0, endOf(node));
      return;
    case "kept":
      // The lists on either side must differ from these.
      for (const edge of [node.blocks[0]!, node.blocks.at(-1)!]) if (edge.type === "list") readMarkers(source, edge);
  }
}

export function readSpelling(reader: SpellingReader, parent: Parents): void {
  const { source } = reader;
  const keepsTouching = reader.keepsTouching && parent.type !== "root";
  const { prefix } = parent;
  const blocks: RootContent[] = parent.children;
  for (let index = 0; index < blocks.length; index += 1) {
    const node = blocks[index]!;
    const previous = index > 0 ? blocks[index - 1] : undefined;
    const start = previous ? startOf(node) : 0;
    // Most blocks have an empty line above them, which is quick to tell.
    if (previous && (source[start - 2] !== "\n" || source[start - 1] !== "\n") && node.gap === undefined) {
      if ((keepsTouching || staysTouching(reader, previous, node)) && touch(source, previous, node)) node.gap = "\n";
    }
    readBlock(reader, node, prefix);
  }
}
