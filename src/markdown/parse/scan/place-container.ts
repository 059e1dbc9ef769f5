// Reads a container's own lines, which takes the prefix of the blocks around it.
import { inWords } from "../../ast/keep.js";
import type { Container, Range } from "../../ast/nodes.js";
import { blockEndOf, linesOf } from "../../source/block-ends.js";
import { Excerpt } from "../../source/excerpt.js";
import { lineStartAt, spaces, withoutFinalNewlines } from "../../source/positions.js";
import { columnAt, contentAt, indentAt, openBody, type Prefix } from "../../source/prefix.js";
import { isIndentedCode } from "../../source/spelling.js";
import type { Scan } from "./scan.js";

function indentOf(source: string, { start }: Range, prefix: Prefix | undefined): string {
  return spaces(indentAt(source, contentAt(source, prefix, lineStartAt(source, start))));
}

function readLines({ source }: Scan, node: Container, prefix: Prefix | undefined): void {
  const { openingRange, closingRange } = node;
  const textOf = ({ start, end }: Range): string => new Excerpt(source, start, end, prefix).text;
  const bodyColumn = node.bodyIndent;
  node.prefix = openBody(source, openingRange, bodyColumn, prefix);
  node.opening = textOf(openingRange);
  if (node.shape === "indented" || node.shape === "beside") {
    node.bodyIndent = bodyColumn - columnAt(source, openingRange.start);
    return;
  }
  node.bodyIndent = node.prefix === prefix ? 0 : node.prefix!.indent;
  node.opening = indentOf(source, openingRange, prefix) + node.opening;
  if (!closingRange) return;
  node.closing = indentOf(source, closingRange, prefix) + textOf(closingRange);
  if (node.literalBody === undefined) return;
  node.literalBody = textOf({ start: openingRange.end, end: lineStartAt(source, closingRange.start) - 1 }).slice(1);
}

export function placeContainer(scan: Scan, node: Container, prefix: Prefix | undefined): void {
  const { source } = scan;
  readLines(scan, node, prefix);
  const { kind, opening, closing = "", literalBody, children } = node;
  scan.containers.push(node);
  scan.tokens.push(kind, opening.trimStart(), closing.trimStart(), literalBody ?? "", String(children.length));

  // The indent of a list is a part of the body. Where the template is known, the safety check sees if that changes.
  // It cannot see where what is captured comes out again.
  const { template, containers } = scan.grammar.dialect;
  const holdsLists = !template || !containers.includes(kind) || /^\s*\{%-?\s*capture\b/.test(opening);
  if (literalBody !== undefined)
    scan.keep({ start: node.startOffset!, end: node.endOffset! }, `the body of a ${inWords(kind)}`, holdsLists);
  for (const child of children) {
    // The parser does not know of every body's indent, and leaves it in.
    if (child.type === "html" && node.prefix)
      child.value =
        linesOf(source, child, child, node.prefix).text + child.value.slice(withoutFinalNewlines(child.value).length);
    else if (node.shape === "fenced" && isIndentedCode(source, child))
      scan.keep(
        { start: child.position!.start.offset!, end: blockEndOf(source, child) },
        `indented text in a ${inWords(kind)}`,
        true,
      );
  }
}
