import type { Code, List, Nodes, Root, Table } from "mdast";
import { repairEmptyFence, repairHeading, repairIndentedCode, repairSpread, repairTask } from "./repairs.js";
import type { ExtensionSyntax } from "../../ast/nodes.js";
import { isWholeLine } from "../../ast/queries.js";
import { blockEndOf } from "../../source/block-ends.js";
import { placeContainer } from "./place-container.js";
import { type Prefix, openPrefix, openItem } from "../../source/prefix.js";
import { Excerpt } from "../../source/excerpt.js";
import { endOf, firstIndexWhere, lineEndAt, lineStartAt, startOf } from "../../source/positions.js";
import { BLOCK_SYNTAX } from "../../syntax/block-table.js";
import { isFenced } from "../../source/spelling.js";
import type { Grammar } from "../../syntax/grammar.js";
import { scanInline } from "./scan-inline.js";
import { scanLines, type PlacedBlock } from "./scan-lines.js";
import { Scan } from "./scan.js";
import { CandidateLines } from "./candidate-lines.js";

function keep(scan: Scan, node: Nodes, syntaxName: string, outermost = false): void {
  scan.keep({ start: startOf(node), end: blockEndOf(scan.source, node) }, syntaxName, outermost);
}

function scanText(scan: Scan, site: PlacedBlock): void {
  // Lines first where they can hide inline syntax, as `<!-- mdfmt-off -->` does; but a line within
  // a piece of syntax that opened earlier in the block is then found too, which only keeps more.
  const coveredUntil = scan.coveredUntil;
  scanLines(scan, site);
  const coveredByLines = scan.coveredUntil;
  if (site.range.end > coveredByLines) scan.coveredUntil = coveredUntil;
  scanInline(scan, site.node, site.range.start, site.range.end, site.prefix);
  scan.coveredUntil = Math.max(scan.coveredUntil, coveredByLines);
}

/** To its own renderer a `:::` or `{: .note }` after a list is outside it, so it must not be indented into it. */
function lazySyntaxIn({ source }: Scan, node: Nodes, prefix: Prefix | undefined): ExtensionSyntax | undefined {
  if (!prefix || !node.syntax) return undefined;
  const excerpt = new Excerpt(source, startOf(node), endOf(node), prefix);
  const lazyLines = excerpt.lazyLines.map((index) => excerpt.offsetOf(index));
  return node.syntax.find((piece) => {
    const from = isWholeLine(piece) ? source.lastIndexOf("\n", piece.start) : piece.start;
    const line = lazyLines[firstIndexWhere(lazyLines, (offset) => offset > from)];
    // Nor does a line below a `:::` go on with it.
    return piece.role !== "unbroken" && line !== undefined && (line < piece.end || piece.name === "container");
  });
}

/** A line of syntax below a table reads as one more row, and the pipe of `{{ a | b }}` as a border. */
function scanTable(scan: Scan, table: Table, prefix: Prefix | undefined): void {
  let crossing: ExtensionSyntax | undefined;
  for (const row of table.children) {
    const range = { start: startOf(row), end: endOf(row) };
    if (!scan.candidates.touch(range.start, range.end)) continue;
    scanText(scan, { node: row, range, prefix, previous: undefined, next: undefined });
    for (const piece of row.syntax ?? []) {
      const cell = row.children[firstIndexWhere(row.children, (child) => endOf(child) > piece.start)];
      if (!cell || isWholeLine(piece) || piece.end > endOf(cell)) crossing ??= piece;
      else (cell.syntax ??= []).push(piece);
    }
  }
  if (crossing) keep(scan, table, crossing.name);
}

const ENDS_INDENTED = /\n {4}.*$/;

/** Many renderers have no indented code below their own syntax: it is the body. */
function scanIndentedCode(scan: Scan, code: Code, previous: Nodes | undefined, prefix: Prefix | undefined): void {
  repairIndentedCode(code);
  const lineAbove = previous?.type === "paragraph" ? previous.syntax?.find(isWholeLine) : undefined;
  if (lineAbove) keep(scan, code, lineAbove.name, true);
  else if (previous?.type === "container") keep(scan, code, previous.kind, true);
  else if (previous?.type === "html" && scan.grammar.dialect.model && ENDS_INDENTED.test(previous.value))
    keep(scan, code, "codeBelowHtml", true);
  if (/\{[{%]/.test(code.value)) scanInline(scan, code, startOf(code), endOf(code), prefix);
}

function scanBlockStart(scan: Scan, node: Nodes, previous: Nodes | undefined, prefix: Prefix | undefined): void {
  const { source } = scan;
  const start = startOf(node);
  if (start < scan.coveredUntil || !scan.grammar.dialect.extended) return;
  for (const { name, type, pattern, withAbove } of BLOCK_SYNTAX) {
    if (type !== node.type) continue;
    pattern.lastIndex = start;
    if (!pattern.test(source)) continue;
    const end = Math.max(pattern.lastIndex, lineEndAt(source, start));
    scan.cover(node, prefix, name, { start, end }, prefix !== undefined && end > endOf(node));
    if (withAbove && previous && lineEndAt(source, endOf(previous)) + 1 === lineStartAt(source, start))
      keep(scan, previous, name);
    return;
  }
}

function scanTextBlock(scan: Scan, siblings: readonly Nodes[], index: number, prefix: Prefix | undefined): void {
  const node = siblings[index]!;
  const previous = index > 0 ? siblings[index - 1] : undefined;
  scanBlockStart(scan, node, previous, prefix);
  const isHeading = node.type === "heading";
  if (isHeading) repairHeading(scan.source, node, previous, prefix);
  const range = { start: startOf(node), end: endOf(node) };
  scanText(scan, { node, range, prefix, previous, next: siblings[index + 1] });
  if (!node.syntax) return;
  const lazy = lazySyntaxIn(scan, node, prefix);
  const line = isHeading ? node.syntax.find(isWholeLine) : undefined;
  if (lazy ?? line) keep(scan, node, (lazy ?? line)!.name, lazy !== undefined);
}

function scanList(scan: Scan, list: List, prefix: Prefix | undefined): void {
  const { source } = scan;
  const needsRepairs = !scan.arena;
  const items = list.children;
  for (let index = 0; index < items.length; index += 1) {
    const item = items[index]!;
    const inner = (item.prefix = openItem(source, item, prefix));
    if (needsRepairs) repairTask(item);
    scanBlocks(scan, item.children, inner);
  }
  if ((needsRepairs && prefix) || list.spread === undefined) repairSpread(source, list);
}

const BRACED_FENCE = /[`~]+ *\{/y;

function scanCode(scan: Scan, code: Code, previous: Nodes | undefined, prefix: Prefix | undefined): void {
  BRACED_FENCE.lastIndex = startOf(code);
  // It is plain code to the formatter, but a hint of the dialect.
  if (BRACED_FENCE.test(scan.source)) scan.names.add("bracedFence");
  if (!isFenced(scan.source, code)) scanIndentedCode(scan, code, previous, prefix);
  else if (code.value === "") repairEmptyFence(scan.source, code, prefix);
}

export function scanBlocks(
  scan: Scan,
  siblings: readonly Nodes[],
  prefix: Prefix | undefined,
  first = 0,
  end = siblings.length,
): void {
  const { candidates } = scan;
  for (let index = first; index < end; index += 1) {
    const node = siblings[index]!;
    switch (node.type) {
      case "paragraph":
      case "heading":
      case "html":
        if (candidates.touch(startOf(node), endOf(node))) scanTextBlock(scan, siblings, index, prefix);
        else if (index > 0 && node.type === "heading") repairHeading(scan.source, node, siblings[index - 1], prefix);
        break;
      case "definition":
        break;
      case "list":
        scanList(scan, node, prefix);
        break;
      case "code":
        scanCode(scan, node, siblings[index - 1], prefix);
        break;
      case "blockquote":
      case "footnoteDefinition":
        scanBlockStart(scan, node, siblings[index - 1], prefix);
        node.prefix = openPrefix(scan.source, node, prefix);
        scanBlocks(scan, node.children, node.prefix);
        break;
      case "container":
        placeContainer(scan, node, prefix);
        scanBlocks(scan, node.children, node.prefix);
        break;
      case "thematicBreak":
        scanBlockStart(scan, node, siblings[index - 1], prefix);
        break;
      case "table":
        scanTable(scan, node, prefix);
        break;
      default:
        // A syntax plugin's container.
        if ("children" in node && node.children.some(({ type }) => type === "list" || type === "blockquote")) {
          scanBlocks(scan, node.children, prefix);
        }
    }
  }
}

/** Notes each block's pieces of syntax on it, and each container's prefix. */
export function recognise(tree: Root, source: string, grammar: Grammar): Scan {
  const scan = new Scan(source, grammar, tree.arena, new CandidateLines(source, grammar, tree.arena), () => tree);
  scanBlocks(scan, tree.children, undefined);
  return scan;
}
