// Spells each block as the passes have decided. Inline nodes are not printed: they are copied with their block's `inline`.
import type { Blockquote, Code, FootnoteDefinition, List, Nodes } from "mdast";
import type { Container, InlineSource } from "../ast/nodes.js";
import { isLoose } from "../ast/queries.js";
import { checkboxOf, FOOTNOTE_MARGIN, QUOTE_MARGIN } from "../ast/style.js";
import type { BlockParent } from "../ast/walk.js";
import { blockEndOf } from "../source/block-ends.js";
import { endOf, lineStartAt, spaces, startOf, withoutFinalNewlines } from "../source/positions.js";
import { footnoteLabelAt } from "../source/prefix.js";
import { writtenDefinition } from "../source/spelling.js";
import { prefixLines } from "./prefix-lines.js";
import { printTable } from "./table.js";

const CODE_INDENT = "    ";

/** Moves a printed block to the right, except for the lines whose indent is as it was written. */
function shifted(node: Nodes, text: string): string {
  const indent = spaces(node.shift!);
  const lineEnds = node.inline?.lineEnds;
  if (node.type === "definition" || node.type === "footnoteDefinition" || lineEnds?.includes("inside"))
    return indent + text;
  return indent + text.replace(lineEnds ? /\n(?![ \t])/g : /\n(?!\n)/g, `\n${indent}`);
}

/** `touchesNext`: no blank line is below the parent, and what follows it is no list item. */
export function printChildren(source: string, parent: BlockParent, usualGap: string, touchesNext: boolean): string {
  const blocks: Nodes[] = parent.children;
  let text = "";
  for (let index = 0, last = blocks.length - 1; index <= last; index += 1) {
    const block = blocks[index]!;
    const touches = index === last ? touchesNext : (blocks[index + 1]!.gap ?? usualGap) === "\n";
    const printed = (block.printed = printBlock(source, block, parent, touches));
    text += block.gap ?? (index === 0 ? "" : usualGap);
    text += block.shift! > 0 ? shifted(block, printed) : printed;
  }
  return text;
}

/** The lines within a span have the indent that they were written with. */
function printHanging({ text, lineEnds }: InlineSource, hang: number): string {
  const lines = text.split("\n");
  const staysPut = (line: string, index: number): boolean =>
    index === 0 || lineEnds[index - 1] === "inside" || line[0] === " ";
  return lines.map((line, index) => (staysPut(line, index) ? line : spaces(hang) + line)).join("\n");
}

function printCode({ value, fence, infoString, blankLine }: Code): string {
  if (fence === "") return prefixLines(value, CODE_INDENT, CODE_INDENT);
  const opening = infoString![0] === fence![0] ? `${fence} ${infoString}` : fence! + infoString!;
  return value === "" && !blankLine ? `${opening}\n${fence}` : `${opening}\n${value}\n${fence}`;
}

function printList(source: string, list: List, touchesNext: boolean): string {
  const usualGap = isLoose(list) ? "\n\n" : "\n";
  const items = list.children;
  let text = "";
  for (let index = 0, last = items.length - 1; index <= last; index += 1) {
    const item = items[index]!;
    const content = checkboxOf(item) + printChildren(source, item, usualGap, touchesNext && index === last);
    const marker = (item.lead ? spaces(item.lead) : "") + (item.number ?? "") + list.marker!;
    // Up to three spaces after the marker would widen the item instead of indenting its first block.
    const startsBelow = content[0] === " " && !content.startsWith("    ");
    if (index > 0) text += item.gap ?? usualGap;
    const printed = prefixLines(
      startsBelow ? `\n${content}` : content,
      marker + spaces(item.width! - marker.length),
      spaces(item.width!),
    );
    text += item.hasTabs ? printed.replaceAll("\n    ", "\n\t") : printed;
  }
  return text;
}

/** Each block gets its own prefix, since that of a quote within has no space. */
function withUnevenMargin(blocks: readonly Nodes[]): string {
  const prefixed = blocks.map(({ printed, shift, gap = "\n\n" }, index) => {
    const margin = shift === -1 ? ">" : QUOTE_MARGIN;
    return (index === 0 ? "" : gap.replace(/\n[ \t]*(?=\n)/g, "\n>")) + prefixLines(printed!, margin, margin);
  });
  return prefixed.join("");
}

function printBlockquote(source: string, quote: Blockquote, touchesNext: boolean): string {
  const text = printChildren(source, quote, "\n\n", touchesNext && !quote.closed);
  if (text.includes(">") && quote.children.some(({ shift }) => shift === -1))
    return withUnevenMargin(quote.children) + (quote.closed && touchesNext ? "\n>" : "");
  return prefixLines(quote.closed && touchesNext && text !== "" ? `${text}\n` : text, QUOTE_MARGIN, QUOTE_MARGIN);
}

function printFootnote(source: string, footnote: FootnoteDefinition, touchesNext: boolean): string {
  const label = `${footnoteLabelAt(source, startOf(footnote))}: `;
  const text = printChildren(source, footnote, "\n\n", touchesNext);
  // Spaces after the label are skipped, so a block that keeps its indent has to start below it.
  return prefixLines(footnote.startsBelow || /^[ \t]/.test(text) ? `\n${text}` : text, label, spaces(FOOTNOTE_MARGIN));
}

/** A blank line is within its edges only where one was written. */
function printContainer(source: string, container: Container, touchesNext: boolean): string {
  const { opening, closing, children, openingRange, closingRange } = container;
  const margin = spaces(container.bodyIndent);
  const body = printChildren(source, container, "\n\n", touchesNext && !closing);
  if (container.shape === "beside") return prefixLines(body, opening.padEnd(margin.length), margin);
  const gap = (end: number, start: number): string => (lineStartAt(source, start) === end + 1 ? "\n" : "\n\n");
  const [first, last] = [children[0], children.at(-1)];
  const text = first ? opening + gap(openingRange.end, startOf(first)) + prefixLines(body, margin, margin) : opening;
  return closing ? text + gap(last ? blockEndOf(source, last) : openingRange.end, closingRange!.start) + closing : text;
}

/** The commonest types come first. */
function printBlock(source: string, node: Nodes, parent: BlockParent, touchesNext: boolean): string {
  switch (node.type) {
    case "paragraph":
      return node.hang ? printHanging(node.inline!, node.hang) : node.inline!.text;
    case "heading":
      return node.marker! + node.inline!.text + (node.ending ?? "");
    case "list":
      return printList(source, node, touchesNext);
    case "code":
      return printCode(node);
    case "definition":
      return node.text ?? writtenDefinition(source, node, parent.prefix);
    case "blockquote":
      return printBlockquote(source, node, touchesNext);
    case "container":
      return printContainer(source, node, touchesNext);
    case "footnoteDefinition":
      return printFootnote(source, node, touchesNext);
    case "thematicBreak":
      return node.marker!;
    case "table":
      return printTable(node);
    case "html":
      return withoutFinalNewlines(node.value);
    case "kept":
      return node.value;
    case "yaml":
    case "toml":
    case "json":
      return source.slice(0, endOf(node));
    default:
      throw new Error(`a ${node.type} node was neither printed nor kept as written`);
  }
}
