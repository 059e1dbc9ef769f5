// Blocks that lack their end, and so run to the end of their container.
import type { Code, Html, Nodes } from "mdast";
import { holdsBlocks } from "../ast/walk.js";
import { blockEndOf, lastLeafOf } from "./block-ends.js";
import { startOf } from "./positions.js";

const HTML_WITH_END: readonly [opening: RegExp, end: RegExp][] = [
  [/^\s*<(?:pre|script|style|textarea)(?:[\s>]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
  [/^\s*<!--/, /-->/],
  [/^\s*<\?/, /\?>/],
  [/^\s*<!\[CDATA\[/, /\]\]>/],
  [/^\s*<![A-Za-z]/, />/],
];

export function isUnclosedHtml({ value }: Html): boolean {
  return HTML_WITH_END.some(([opening, end]) => opening.test(value) && !end.test(value));
}

export function isUnclosedFence(source: string, code: Code): boolean {
  const lines = source.slice(startOf(code), blockEndOf(source, code)).split("\n");
  const fence = /^(?:`{3,}|~{3,})/.exec(lines[0]!)?.[0];
  if (!fence) return false;
  const contentLines = code.value === "" ? 0 : code.value.split("\n").length;
  return lines.length < contentLines + 2 || !lines.at(-1)!.includes(fence);
}

/** A fence or HTML block that is never closed takes the blank lines below it as content. */
export function endsOpen(source: string, node: Nodes): boolean {
  const leaf = lastLeafOf(node);
  return leaf.type === "html" ? isUnclosedHtml(leaf) : leaf.type === "code" && isUnclosedFence(source, leaf);
}

function endsInQuote(node: Nodes): boolean {
  const last = holdsBlocks(node) ? node.children.at(-1) : undefined;
  return node.type === "blockquote" || (last !== undefined && endsInQuote(last));
}

/** A blank line ends a quote, and with it whatever is open there. */
export function takesBlankLines(source: string, node: Nodes): boolean {
  return endsOpen(source, node) && !endsInQuote(node);
}
