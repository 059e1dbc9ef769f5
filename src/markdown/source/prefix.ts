// mdast says where a block starts, but not how much of each later line belongs to the quotes and
// lists around it. This works that out, by the rules of CommonMark section 5.
import type { Blockquote, FootnoteDefinition, ListItem } from "mdast";
import type { Range } from "../ast/nodes.js";
import { lineEndAt, lineStartAt, spaces, startOf } from "./positions.js";
import { CharCode } from "./codes.js";

const TAB_STOP = 4;
const FOOTNOTE_INDENT = 4;

export interface Cursor {
  offset: number;
  column: number;
  /** Columns that remain of a tab which a prefix took only a part of. */
  spare: number;
  /** The line lacks a prefix, and so continues a paragraph lazily. */
  lazy: boolean;
}

export interface Prefix {
  parent: Prefix | undefined;
  /** The columns that later lines are indented by; 0 for a quote. */
  indent: number;
  /** The usual prefix of later lines, with those of the containers around it, unless one is a quote. */
  margin: string | undefined;
  firstLine: number;
  firstContent: Cursor;
}

/** @internal */
declare module "mdast" {
  interface Node {
    /** Of the lines within a block that holds blocks, other than a list. */
    prefix?: Prefix;
  }
}

function skipColumns(source: string, from: Cursor, count: number): Cursor {
  let { offset, column, spare } = from;
  for (const goal = column + count; column < goal; column += 1) {
    const code = source.charCodeAt(offset);
    if (spare > 0) spare -= 1;
    else if (code === CharCode.space) offset += 1;
    else if (code === CharCode.tab) {
      offset += 1;
      spare = TAB_STOP - 1 - (column % TAB_STOP);
    } else break;
  }
  return { offset, column, spare, lazy: false };
}

function skipMarker({ offset, column }: Cursor, length: number): Cursor {
  return { offset: offset + length, column: column + length, spare: 0, lazy: false };
}

/** The columns of white space at the cursor. */
export function indentAt(source: string, cursor: Cursor): number {
  return skipColumns(source, cursor, Infinity).column - cursor.column;
}

/** Where the container's content begins on the line that starts at `lineStart`. */
export function contentAt(source: string, prefix: Prefix | undefined, lineStart: number): Cursor {
  if (!prefix) return { offset: lineStart, column: 0, spare: 0, lazy: false };
  if (prefix.firstLine === lineStart) return prefix.firstContent;
  const { margin } = prefix;
  if (margin !== undefined && source.startsWith(margin, lineStart)) {
    return { offset: lineStart + margin.length, column: margin.length, spare: 0, lazy: false };
  }
  const outer = contentAt(source, prefix.parent, lineStart);
  if (outer.lazy) return outer;
  const inner = skipColumns(source, outer, prefix.indent || 3);
  if (prefix.indent === 0) {
    if (inner.spare === 0 && source[inner.offset] === ">") return skipColumns(source, skipMarker(inner, 1), 1);
  } else if (inner.column - outer.column === prefix.indent || (source[inner.offset] ?? "\n") === "\n") {
    return inner;
  }
  return { ...outer, lazy: true };
}

/** The length of a list item's bullet, or of its number and delimiter. */
export function markerLengthAt(source: string, offset: number): number {
  let end = offset;
  while (source.charCodeAt(end) >= CharCode.zero && source.charCodeAt(end) <= CharCode.nine) end += 1;
  return end - offset + 1;
}

export function footnoteLabelAt(source: string, offset: number): string {
  const label = /\[\^(?:\\.|[^\]])*\]/y;
  label.lastIndex = offset;
  return label.exec(source)![0];
}

function prefixOf(parent: Prefix | undefined, indent: number, firstLine: number, firstContent: Cursor): Prefix {
  const outerMargin = parent ? parent.margin : "";
  const margin = indent === 0 || outerMargin === undefined ? undefined : spaces(outerMargin.length + indent);
  return { parent, indent, margin, firstLine, firstContent };
}

/** Spaces, a marker, one space and then text. */
const USUAL_ITEM_START = / *(?:[-+*]|\d+[.)]) (?=[^ \t\n])/y;

export function openItem(source: string, item: ListItem, parent: Prefix | undefined): Prefix {
  const firstLine = lineStartAt(source, startOf(item));
  const outer = contentAt(source, parent, firstLine);
  USUAL_ITEM_START.lastIndex = outer.offset;
  if (outer.spare === 0 && USUAL_ITEM_START.test(source)) {
    const width = USUAL_ITEM_START.lastIndex - outer.offset;
    return prefixOf(parent, width, firstLine, skipMarker(outer, width));
  }
  const marker = skipColumns(source, outer, Infinity);
  const afterMarker = skipMarker(marker, markerLengthAt(source, marker.offset));
  const text = skipColumns(source, afterMarker, Infinity);
  const padding = text.column - afterMarker.column;
  const startsBlankOrWithCode = padding > 4 || (source[text.offset] ?? "\n") === "\n";
  const indent = afterMarker.column - outer.column + (startsBlankOrWithCode ? 1 : padding);
  return prefixOf(parent, indent, firstLine, startsBlankOrWithCode ? skipColumns(source, afterMarker, 1) : text);
}

export function openPrefix(
  source: string,
  node: Blockquote | ListItem | FootnoteDefinition,
  parent: Prefix | undefined,
): Prefix {
  if (node.type === "listItem") return openItem(source, node, parent);
  const firstLine = lineStartAt(source, startOf(node));
  const outer = contentAt(source, parent, firstLine);
  const marker = skipColumns(source, outer, Infinity);
  if (node.type === "blockquote") return prefixOf(parent, 0, firstLine, skipColumns(source, skipMarker(marker, 1), 1));
  const afterColon = skipMarker(marker, footnoteLabelAt(source, startOf(node)).length + 1);
  return prefixOf(parent, FOOTNOTE_INDENT, firstLine, skipColumns(source, afterColon, Infinity));
}

export function columnAt(source: string, offset: number): number {
  let column = 0;
  for (let at = lineStartAt(source, offset); at < offset; at += 1)
    column += source[at] === "\t" ? TAB_STOP - (column % TAB_STOP) : 1;
  return column;
}

/** For a container whose body is at a column of the page. */
export function openBody(
  source: string,
  { start, end }: Range,
  column: number,
  parent: Prefix | undefined,
): Prefix | undefined {
  const firstLine = lineStartAt(source, start);
  const outer = contentAt(source, parent, firstLine);
  if (column <= outer.column) return parent;
  const afterMarker = skipMarker(skipColumns(source, outer, Infinity), Math.min(end, lineEndAt(source, start)) - start);
  return prefixOf(parent, column - outer.column, firstLine, skipColumns(source, afterMarker, Infinity));
}
