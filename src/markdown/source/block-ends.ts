import type { Blockquote, Nodes } from "mdast";
import { holdsBlocks, isContainer } from "../ast/walk.js";
import { Excerpt } from "./excerpt.js";
import { contentAt, type Prefix } from "./prefix.js";
import { endOf, lineEndAt, lineStartAt, skipSpaces, startOf } from "./positions.js";

/** The innermost block that a block ends with. */
export function lastLeafOf(node: Nodes): Nodes {
  const last = holdsBlocks(node) && !("closing" in node && node.closing) ? node.children.at(-1) : undefined;
  return last ? lastLeafOf(last) : node;
}

/** Where the last line of a container's content ends. */
export function contentEndOf(source: string, node: Nodes & { children: Nodes[] }): number {
  const last = node.children.at(-1);
  return last ? blockEndOf(source, last) : lineEndAt(source, startOf(node));
}

/** A quote goes on below its content for as long as lines hold a bare `>`. */
function quoteEndOf(source: string, quote: Blockquote): number {
  let end = contentEndOf(source, quote);
  while (end + 1 < Math.min(endOf(quote), source.length)) {
    const content = contentAt(source, quote.prefix, end + 1);
    const lineEnd = lineEndAt(source, content.offset);
    if (content.lazy || skipSpaces(source, content.offset) !== lineEnd) break;
    end = lineEnd;
  }
  return end;
}

/** The end of a block's last line. A container's own position can run on into the markers of the next line. */
export function blockEndOf(source: string, node: Nodes): number {
  if (node.type === "blockquote") return quoteEndOf(source, node);
  if (node.type === "list" || node.type === "listItem" || node.type === "footnoteDefinition")
    return contentEndOf(source, node);
  if (isContainer(node)) {
    const last = node.closingRange ? undefined : node.children.at(-1);
    return last ? blockEndOf(source, last) : lineEndAt(source, (node.closingRange ?? node.openingRange).end);
  }
  let end = Math.min(endOf(node), source.length);
  if (node.type !== "kept") while (end > startOf(node) && " \t\n".includes(source[end - 1]!)) end -= 1;
  return lineEndAt(source, end);
}

/** Whether a block starts on the line after another ends. */
export function touch(source: string, before: Nodes, after: Nodes): boolean {
  return lineStartAt(source, startOf(after)) === blockEndOf(source, before) + 1;
}

const TEXT_BELOW = /\n[ \t>]*[^\s>]/y;

/** Whether the line below a block holds more than the marks of quotes. */
export function hasTextBelow(source: string, node: Nodes): boolean {
  TEXT_BELOW.lastIndex = blockEndOf(source, node);
  return TEXT_BELOW.test(source);
}

/** The line endings and blank lines between two blocks that have a prefix. */
export function gapBetween(source: string, before: Nodes, after: Nodes, prefix: Prefix | undefined): string {
  const start = blockEndOf(source, before);
  const end = lineStartAt(source, startOf(after));
  return end - start <= 1 ? "\n" : `${new Excerpt(source, start, end - 1, prefix).text}\n`;
}

/** The lines of a run of blocks, with their own indent but without their prefix. */
export function linesOf(source: string, first: Nodes, last: Nodes, prefix: Prefix | undefined): Excerpt {
  const start = contentAt(source, prefix, lineStartAt(source, startOf(first))).offset;
  return new Excerpt(source, start, blockEndOf(source, last), prefix);
}

function endsParagraph(node: Nodes): boolean {
  if (node.type === "list") return (node.start ?? 1) === 1 && Boolean(node.children[0]?.children.length);
  return node.type === "code" || node.type === "blockquote" || node.type === "thematicBreak" || node.type === "heading";
}

/** Whether two blocks stay two with no blank line between them. `hasUnderline`: the second could underline the first. */
export function canTouch(before: Nodes, after: Nodes, hasUnderline: boolean): boolean {
  const { type } = lastLeafOf(before);
  if (type === "kept" || type === "html" || after.type === "kept" || before.type === "footnoteDefinition") return false;
  if (before.type === "container" || after.type === "container") return false;
  if (before.type === "blockquote" && after.type === "blockquote") return false;
  if (before.type === "code" || before.type === "heading" || before.type === "thematicBreak") return true;
  return !hasUnderline && endsParagraph(after);
}
