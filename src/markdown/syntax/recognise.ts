import type { Code, List, ListItem, Nodes, Root, Table } from "mdast";
import { repairEmptyFence, repairHeading, repairIndentedCode, repairSpread, repairTask } from "../parse/quirks.js";
import { wholeBlock } from "../read/keep.js";
import { type Container, openContainer, openItem } from "../source/container.js";
import { Excerpt } from "../source/excerpt.js";
import { endOf, firstIndexWhere, lineEndAt, lineStartAt, startOf } from "../source/positions.js";
import type { Construct } from "../tree.js";
import { BLOCK_SYNTAX } from "./block-table.js";
import { isFenced } from "./finder.js";
import type { Grammar } from "./grammar.js";
import { scanInline } from "./scan-inline.js";
import { scanLines, type Site } from "./scan-lines.js";
import { Scan } from "./scan.js";
import { Signs } from "./signs.js";

export function isWholeLine({ role }: Construct): boolean {
  return role === "line" || role === "loneLine";
}

function keep(scan: Scan, node: Nodes, outermost = false): void {
  scan.keeps.push({ ...wholeBlock(scan.source, node), outermost });
}

function scanText(scan: Scan, site: Site): void {
  // Lines first where they can hide inline syntax, as `<!-- mdfmt-off -->` does; but a line within
  // a construct that opened earlier in the block is then found too, which only keeps more.
  const coveredUntil = scan.coveredUntil;
  scanLines(scan, site);
  const coveredByLines = scan.coveredUntil;
  if (site.range.end > coveredByLines) scan.coveredUntil = coveredUntil;
  scanInline(scan, site.node, site.range.start, site.range.end, site.container);
  scan.coveredUntil = Math.max(scan.coveredUntil, coveredByLines);
}

/** To its own renderer a `:::` or `{: .note }` after a list is outside it, so it must not be indented into it. */
function hasLazySyntax({ source }: Scan, node: Nodes, container: Container | undefined): boolean {
  if (!container || !node.constructs) return false;
  const excerpt = new Excerpt(source, startOf(node), endOf(node), container);
  const lazyLines = excerpt.lazyLines.map((index) => excerpt.offsetOf(index));
  return node.constructs.some((construct) => {
    const from = isWholeLine(construct) ? source.lastIndexOf("\n", construct.start) : construct.start;
    const line = lazyLines[firstIndexWhere(lazyLines, (offset) => offset > from)];
    return construct.role !== "unbroken" && line !== undefined && line < construct.end;
  });
}

/** A line of syntax below a table reads as one more row, and the pipe of `{{ a | b }}` as a border. */
function scanTable(scan: Scan, table: Table, container: Container | undefined): void {
  let isPlain = true;
  for (const row of table.children) {
    const range = { start: startOf(row), end: endOf(row) };
    if (!scan.signs.touch(range.start, range.end)) continue;
    scanText(scan, { node: row, range, container, previous: undefined, next: undefined });
    for (const construct of row.constructs ?? []) {
      const cell = row.children[firstIndexWhere(row.children, (child) => endOf(child) > construct.start)];
      if (!cell || isWholeLine(construct) || construct.end > endOf(cell)) isPlain = false;
      else (cell.constructs ??= []).push(construct);
    }
  }
  if (!isPlain) keep(scan, table);
}

/** Many renderers have no indented code below their own syntax: it is the body. */
function scanIndentedCode(scan: Scan, code: Code, previous: Nodes | undefined, container: Container | undefined): void {
  repairIndentedCode(code);
  const isBelowSyntax = previous?.type === "paragraph" && previous.constructs?.some(isWholeLine);
  if (isBelowSyntax || scan.grammar.dialect.name === "mdx") keep(scan, code, true);
  if (/\{[{%]/.test(code.value)) scanInline(scan, code, startOf(code), endOf(code), container);
}

function scanBlockStart(scan: Scan, node: Nodes, previous: Nodes | undefined, container: Container | undefined): void {
  const { source } = scan;
  const start = startOf(node);
  if (start < scan.coveredUntil || !scan.grammar.dialect.extended) return;
  for (const { name, type, pattern, withAbove } of BLOCK_SYNTAX) {
    if (type !== node.type) continue;
    pattern.lastIndex = start;
    if (!pattern.test(source)) continue;
    const end = Math.max(pattern.lastIndex, lineEndAt(source, start));
    scan.cover(node, container, name, { start, end }, container !== undefined && end > endOf(node));
    if (withAbove && previous && lineEndAt(source, endOf(previous)) + 1 === lineStartAt(source, start))
      keep(scan, previous);
    return;
  }
}

function scanTextBlock(scan: Scan, siblings: readonly Nodes[], index: number, container: Container | undefined): void {
  const node = siblings[index]!;
  const previous = index > 0 ? siblings[index - 1] : undefined;
  scanBlockStart(scan, node, previous, container);
  const isHeading = node.type === "heading";
  if (isHeading) repairHeading(scan.source, node, previous, container);
  const range = { start: startOf(node), end: endOf(node) };
  scanText(scan, { node, range, container, previous, next: siblings[index + 1] });
  if (!node.constructs) return;
  if (hasLazySyntax(scan, node, container)) keep(scan, node, true);
  else if (isHeading && node.constructs.some(isWholeLine)) keep(scan, node);
}

function isOneParagraph({ children }: ListItem): boolean {
  return children.length === 1 && children[0]!.type === "paragraph";
}

function scanList(scan: Scan, list: List, container: Container | undefined): void {
  const { source } = scan;
  const needsRepairs = !scan.arena;
  const isQuiet = !scan.signs.touch(startOf(list), endOf(list));
  const items = list.children;
  for (let index = 0; index < items.length; index += 1) {
    const item = items[index]!;
    const inner = (item.container = openItem(source, item, container));
    if (needsRepairs) repairTask(item);
    if (isQuiet && isOneParagraph(item)) continue;
    scanBlocks(scan, item.children, inner);
  }
  if (needsRepairs && container) repairSpread(source, list);
}

function scanCode(scan: Scan, code: Code, previous: Nodes | undefined, container: Container | undefined): void {
  if (!isFenced(scan.source, code)) scanIndentedCode(scan, code, previous, container);
  else if (code.value === "") repairEmptyFence(scan.source, code, container);
}

export function scanBlocks(
  scan: Scan,
  siblings: readonly Nodes[],
  container: Container | undefined,
  first = 0,
  end = siblings.length,
): void {
  const { signs } = scan;
  for (let index = first; index < end; index += 1) {
    const node = siblings[index]!;
    switch (node.type) {
      case "paragraph":
      case "heading":
      case "html":
        if (signs.touch(startOf(node), endOf(node))) scanTextBlock(scan, siblings, index, container);
        else if (index > 0 && node.type === "heading") repairHeading(scan.source, node, siblings[index - 1], container);
        break;
      case "definition":
        break;
      case "list":
        scanList(scan, node, container);
        break;
      case "code":
        scanCode(scan, node, siblings[index - 1], container);
        break;
      case "blockquote":
      case "footnoteDefinition":
        scanBlockStart(scan, node, siblings[index - 1], container);
        node.container = openContainer(scan.source, node, container);
        scanBlocks(scan, node.children, node.container);
        break;
      case "thematicBreak":
        scanBlockStart(scan, node, siblings[index - 1], container);
        break;
      case "table":
        scanTable(scan, node, container);
        break;
      default:
        // A syntax plugin's container.
        if ("children" in node && node.children.some(({ type }) => type === "list" || type === "blockquote")) {
          scanBlocks(scan, node.children, container);
        }
    }
  }
}

/** Notes each block's constructs on it, and each container's prefix. */
export function recognise(tree: Root, source: string, grammar: Grammar): Scan {
  const scan = new Scan(source, grammar, tree.arena, new Signs(source, grammar, tree.arena), () => tree);
  scanBlocks(scan, tree.children, undefined);
  return scan;
}
