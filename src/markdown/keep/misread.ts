// The blocks that a dialect's renderer cuts otherwise than CommonMark, so that the tree is no guide to them.
// Each test here is made only where the dialect keeps its rule.
import type { Code, Heading, Nodes, Table } from "mdast";
import type { Options } from "../../options/formatting.js";
import { displayWidth } from "../../prose/width.js";
import type { Dialect, KeptRule } from "../ast/dialect.js";
import { because, type Keep, type Why } from "../ast/keep.js";
import { CODE_INDENT } from "../ast/limits.js";
import type { Container } from "../ast/nodes.js";
import { type BlockParent, eachBlock, holdsBlocks } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { blockEndOf, hasTextBelow, lastLeafOf, touch } from "../source/block-ends.js";
import { Excerpt } from "../source/excerpt.js";
import { interruptsParagraph } from "../source/line-starts.js";
import { endOf, lineEndAt, lineStartAt, skipSpaces, startOf } from "../source/positions.js";
import { contentAt, indentAt, type Prefix } from "../source/prefix.js";
import { inlineRangeOf, isFenced, writtenFence, writtenInfoString } from "../source/spelling.js";
import { isUnclosedFence } from "../source/unclosed.js";
import { wholeBlock } from "./apply.js";

/** The later blocks of a definition need be no further in than this. */
const DEFINITION_INDENT = 2;

/** Where a block stands. */
interface Surroundings {
  source: string;
  dialect: Dialect;
  options: Options;
  parent: BlockParent;
  previous: Nodes | undefined;
  /** Of the nearest quote, item or indented body. A fence of colons gives no indent of its own. */
  margin: Prefix | undefined;
  isInList: boolean;
}

function indentOf({ source, margin }: Surroundings, offset: number): number {
  return indentAt(source, contentAt(source, margin, lineStartAt(source, offset)));
}

function isDefinition(node: Nodes | undefined): node is Container {
  return node?.type === "container" && node.kind === "definition";
}

function isList(node: Nodes): boolean {
  return node.type === "list" || (node.type === "container" && node.shape === "beside" && !isDefinition(node));
}

function isOneLine(source: string, node: Nodes): boolean {
  return lineEndAt(source, startOf(node)) >= endOf(node);
}

/** Any other HTML may hold text, and an indented comment is a part of a paragraph. */
function isComment(node: Nodes, around: Surroundings): boolean {
  return (
    node.type === "html" && /^<!--(?:(?!-->)[^])*-->\s*$/.test(node.value) && indentOf(around, startOf(node)) === 0
  );
}

/** Whether a line directly below a block can be more of it. */
function takesNextLine(node: Nodes, around: Surroundings): boolean {
  if (node.type === "container") return node.closingRange === undefined;
  return holdsBlocks(node) || node.type === "paragraph" || (node.type === "html" && !isComment(node, around));
}

function isBelowText(node: Nodes, around: Surroundings): boolean {
  const { source, previous } = around;
  if (!previous || !takesNextLine(previous, around) || !touch(source, previous, node)) return false;
  // A lone `-` would be an underline.
  if (node.type === "list" && /^\S+ *$/.test(source.slice(startOf(node), lineEndAt(source, startOf(node)))))
    return true;
  if (isList(node)) return !around.isInList && !isList(previous);
  if (node.type === "code")
    return previous.type !== "paragraph" || source[startOf(node)] !== "`" || indentOf(around, startOf(node)) > 0;
  if (node.type === "footnoteDefinition") return previous.type !== node.type;
  return !isDefinition(node);
}

function hasIndentedMark(node: Nodes, around: Surroundings): boolean {
  const isIndented = (offset: number): boolean => indentOf(around, offset) > 0;
  if (node.type === "heading") return isIndented(startOf(node)) || isIndented(endOf(node) - 1);
  if (node.type === "paragraph")
    return node.syntax?.some(({ name, start }) => name === "container" && isIndented(start)) ?? false;
  if (node.type !== "container" || !node.closingRange) return false;
  return isIndented(node.openingRange.start) || isIndented(node.closingRange.start);
}

function hasOddInfo({ source, dialect }: Surroundings, code: Code): boolean {
  const infoString = writtenInfoString(source, code, writtenFence(source, code));
  return infoString !== "" && dialect.infoString?.test(infoString) === false;
}

function isOddHeading(source: string, heading: Heading): boolean {
  const { start, end } = inlineRangeOf(source, heading);
  return /\n|#$/.test(source.slice(start, end));
}

function holdsItemMarker(node: Nodes, { source, dialect, parent, isInList }: Surroundings): boolean {
  if (node.type !== "paragraph") return false;
  const lines = new Excerpt(source, startOf(node), endOf(node), parent.prefix).text.split("\n");
  return lines.slice(0, isInList ? undefined : 1).some((line) => dialect.itemMarker!.test(line.trimStart()));
}

function startsLate(node: Nodes, { previous, isInList }: Surroundings): boolean {
  if (!isInList || !isList(node)) return false;
  if (node.type === "list") return (node.start ?? 1) !== 1;
  const goesOn = previous?.type === "container" && isList(previous);
  return !goesOn && !/^\(?[1aAiI#][.)]/.test((node as Container).opening);
}

function cellTextsOf(source: string, table: Table): string[][] {
  return table.children.map((row) =>
    row.children.map((cell) => {
      const { start, end } = inlineRangeOf(source, cell);
      return source.slice(start, end);
    }),
  );
}

function lacksPipe(source: string, row: Nodes): boolean {
  return !source.slice(startOf(row), endOf(row)).includes("|");
}

/** A row that has no pipe, or whose code or link holds one. */
function hasOddRow(source: string, table: Table): boolean {
  const leavesOpen = (cell: string): boolean => /[`[]/.test(cell.replace(/\\.|(`+).*?\1/g, "").replace(/\[.*\]/, ""));
  return table.children.some((row) => lacksPipe(source, row)) || cellTextsOf(source, table).flat().some(leavesOpen);
}

function goesOnWithTable(node: Nodes, { source, previous }: Surroundings): boolean {
  if (!previous || node.type === "container" || lastLeafOf(previous).type !== "table") return false;
  const isIndented = node.type === "code" && !isFenced(source, node);
  return touch(source, previous, node) && (isIndented || !interruptsParagraph(source, startOf(node)));
}

function lacksAlignedCell({ align, children }: Table): boolean {
  const lastAligned = align?.findLastIndex(Boolean) ?? -1;
  return children.some((row) => row.children.length <= lastAligned);
}

/** As it is written, or once it is aligned. */
function isWide({ source, dialect, options, parent }: Surroundings, table: Table): boolean {
  const widths: number[] = [];
  for (const row of cellTextsOf(source, table))
    row.forEach(
      (cell, column) =>
        (widths[column] = Math.max(
          widths[column] ?? Math.max(options.narrowestColumn, ":-:".length),
          displayWidth(cell),
        )),
    );
  const aligned = widths.reduce((sum, width) => sum + width + " | ".length, 1);
  const lines = new Excerpt(source, startOf(table), blockEndOf(source, table), parent.prefix).text.split("\n");
  return aligned > dialect.widestTable! || lines.some((line) => displayWidth(line) > dialect.widestTable!);
}

/** However far in a lazy line is, its mark may count. */
function hasLazyMark(node: Nodes, { source, parent }: Surroundings): boolean {
  if (node.type !== "paragraph" || !parent.prefix) return false;
  const { text, lazyLines } = new Excerpt(source, startOf(node), endOf(node), parent.prefix);
  return lazyLines.some((start) => interruptsParagraph(text, skipSpaces(text, start)));
}

function isFarIn(node: Nodes, around: Surroundings): boolean {
  const { parent, previous } = around;
  const indent = indentOf(around, startOf(node));
  if (isDefinition(previous) && !isDefinition(node) && indent >= DEFINITION_INDENT) return true;
  return indent + (isDefinition(parent) ? parent.bodyIndent - DEFINITION_INDENT : 0) >= CODE_INDENT;
}

/** The marker beside it may be read as its text, or the columns of its later lines be counted from elsewhere. */
function isBesideMarker(node: Nodes, { source, parent, previous }: Surroundings): boolean {
  if (previous || parent.type === "blockquote" || lineStartAt(source, startOf(node)) !== parent.prefix?.firstLine)
    return false;
  if (node.type === "table" || (node.type === "heading" && !isOneLine(source, node))) return true;
  if (node.type === "code" && isDefinition(parent)) return true;
  // To some, so many spaces after a footnote's label start code.
  if (source.endsWith(" ".repeat(CODE_INDENT), startOf(node)) && parent.type === "footnoteDefinition") return true;
  if (node.type === "paragraph") return /^\d+[.)]\s/.test(source.slice(startOf(node), startOf(node) + 12));
  return parent.type === "footnoteDefinition" || (isDefinition(parent) && parent.bodyIndent > DEFINITION_INDENT);
}

/** A block that cannot end a paragraph, directly below `:::{note} text`. */
function isBelowOpeningText(node: Nodes, { source, parent, previous }: Surroundings): boolean {
  if (previous || parent.type !== "container" || !/^.*\}[ \t]+\S.*$/.test(parent.opening)) return false;
  if (lineStartAt(source, startOf(node)) !== parent.openingRange.end + 1) return false;
  if (node.type === "paragraph") return isDefinition(parent.children[1]);
  return !interruptsParagraph(source, startOf(node)) && node.type !== "container";
}

const WEAK_MARKER = /[ \t>]*(?:(?:[-+*]|1[.)])[ \t]+)*(?:(?!1[.)])\d+[.)]|[-+*][ \t]*$)/my;

function isListBelowCode(node: Nodes, { source, previous }: Surroundings): boolean {
  WEAK_MARKER.lastIndex = startOf(node);
  return previous?.type === "code" && !isFenced(source, previous) && WEAK_MARKER.test(source);
}

const TESTS: readonly [KeptRule, (node: Nodes, around: Surroundings) => boolean][] = [
  [
    "oddFences",
    (node, around) =>
      node.type === "code"
        ? isFenced(around.source, node) && (hasOddInfo(around, node) || isUnclosedFence(around.source, node))
        : node.type === "container" && node.shape === "fenced" && !around.dialect.fenceOpening!.test(node.opening),
  ],
  ["blocksBelowText", isBelowText],
  ["indentedMarks", hasIndentedMark],
  ["indentedDefinitions", (node, around) => isDefinition(node) && indentOf(around, startOf(node)) > 0],
  ["farIndents", isFarIn],
  ["farIndents", hasLazyMark],
  ["blocksBesideMarkers", isBesideMarker],
  ["textInOpenings", isBelowOpeningText],
  ["lateSublists", startsLate],
  ["oddHeadings", (node, { source }) => node.type === "heading" && isOddHeading(source, node)],
  ["itemMarkers", holdsItemMarker],
  [
    "longTerms",
    (node, { source, previous }) => isDefinition(node) && !isDefinition(previous) && !isOneLine(source, previous!),
  ],
  ["rulesAboveText", (node, { source }) => node.type === "thematicBreak" && hasTextBelow(source, node)],
  ["footnoteBodies", (node) => node.type === "footnoteDefinition" && node.children.length > 1],
  ["listsBelowCode", isListBelowCode],
  ["oddRows", (node, { source }) => node.type === "table" && hasOddRow(source, node)],
  ["bareHeaders", (node, { source }) => node.type === "table" && lacksPipe(source, node.children[0]!)],
  ["linesBelowTables", goesOnWithTable],
  ["shortRows", (node) => node.type === "table" && lacksAlignedCell(node)],
  ["columnWidths", (node, around) => node.type === "table" && isWide(around, node)],
];

/** A fence of colons ends the HTML within it, and what is below is Markdown again. */
const CLOSING_ABOVE_TEXT = /\n[ \t]*:{3,}[ \t]*\n/;
const DASHES_IN_HTML = /\n *-{3,}[- ]*\n/;
const CLOSING_DASHES = /\n[ \t>]*(?:-[- ]*|\.\.\.)(?=\n[ \t>]*(?:\n|:::|$)|$)/g;

class Search {
  readonly keeps: Keep[] = [];
  /** No dashes below this offset could close a table. */
  private lastDashes = Infinity;

  constructor(
    private readonly document: Document,
    private readonly options: Options,
    private readonly tests: typeof TESTS,
  ) {}

  inBlocks(parent: BlockParent, margin: Prefix | undefined, isInList: boolean): void {
    const { source, dialect } = this.document;
    const around: Surroundings = {
      source,
      dialect,
      options: this.options,
      parent,
      previous: undefined,
      margin,
      isInList,
    };
    /** Why the block above may go on in those that touch it or are indented. */
    let runsOn: Why | undefined;
    let isAmongItems = false;
    for (const node of parent.children as Nodes[]) {
      const { previous } = around;
      const touches = previous !== undefined && touch(source, previous, node);
      isAmongItems = touches && (isAmongItems || (isList(previous) && !runsOn));
      const goesOn = (touches && !(isAmongItems && isList(node))) || indentOf(around, startOf(node)) > 0;
      const rule = this.tests.find(([, test]) => test(node, around))?.[0];
      const why: Why | undefined = rule ? this.whyOf(rule) : goesOn ? runsOn : undefined;
      if (why) this.keep(node, around, why, rule);
      else if (node.type === "html" && dialect.keeps.rulesAboveText && DASHES_IN_HTML.test(node.value))
        this.keepToClosingDashes(node);
      if (holdsBlocks(node) && !why) this.within(node, around);
      runsOn = why ?? this.openEndOf(node, around);
      around.previous = node;
    }
  }

  private whyOf(rule: KeptRule): Why {
    return because("rendererDiffers", this.document.dialect.keeps[rule]!);
  }

  private within(node: BlockParent, { margin, isInList }: Surroundings): void {
    if (node.type === "list") for (const item of node.children) this.inBlocks(item, item.prefix, true);
    else if (node.type === "container" && node.shape === "fenced") this.inBlocks(node, margin, isInList);
    else this.inBlocks(node, node.prefix, isInList || isList(node) || isDefinition(node));
  }

  /** A block that CommonMark cannot see into may hold the start of a list or a field. */
  private openEndOf(node: Nodes, around: Surroundings): Why | undefined {
    const isOpaque =
      node.type === "html"
        ? (around.dialect.keeps.blocksBelowText !== undefined || CLOSING_ABOVE_TEXT.test(node.value)) &&
          !isComment(node, around)
        : node.syntax?.some(({ role, name }) => role === "block" && !name.startsWith("ignored"));
    return isOpaque ? because("rendererDiffers", "it may be a part of the block above") : undefined;
  }

  private keep(node: Nodes, { source, previous, parent }: Surroundings, why: Why, rule: KeptRule | undefined): void {
    // What dashes are depends on their column.
    const isDashes = node.type === "thematicBreak" && source[startOf(node)] === "-";
    const keep = {
      ...wholeBlock(source, node),
      outermost: isDashes || rule === "blocksBesideMarkers" || rule === "longTerms",
      ...why,
    };
    this.keeps.push(keep);
    // A definition's margin depends on where its marker is.
    if (rule === "blocksBesideMarkers") keep.start = startOf(parent);
    if (rule === "blocksBelowText") this.widenBelowText(node, { previous, parent }, keep);
    // The line above dashes may be a table's header, and that above a colon may end in a hard break.
    if ((node.type === "thematicBreak" || rule === "indentedDefinitions") && previous && touch(source, previous, node))
      this.keeps.push({ ...wholeBlock(source, lastLeafOf(previous)), ...why });
    if (rule === "oddFences" && node.type === "code" && (/\n\s*\n/.test(node.value) || isUnclosedFence(source, node)))
      // Its last line opens a fence, so that code and text change places from here on.
      keep.end = isUnclosedFence(source, node) ? source.length : blockEndOf(source, parent.children.at(-1)!);
    else if (rule && isDashes) this.toClosingDashes(node, keep);
  }

  private widenBelowText(
    node: Nodes,
    { previous, parent }: Pick<Surroundings, "previous" | "parent">,
    keep: Keep,
  ): void {
    const { source } = this.document;
    // Its later blocks are the item's, and their indent counts from that item's marker.
    if (previous?.type === "list" && (node.type === "footnoteDefinition" || node.type === "container"))
      keep.start = startOf(previous);
    // Its closing ends the container around it, whose own closing is then text, with all that touches it.
    if (node.type !== "container" || !node.closingRange || parent.type !== "container") return;
    const gap = source.indexOf("\n\n", blockEndOf(source, parent));
    keep.end = gap === -1 ? source.length : gap;
  }

  private keepToClosingDashes(html: Nodes): void {
    const keep = { ...wholeBlock(this.document.source, html), outermost: true, ...this.whyOf("rulesAboveText") };
    CLOSING_DASHES.lastIndex = keep.end;
    if (CLOSING_DASHES.test(this.document.source)) this.keeps.push({ ...keep, end: CLOSING_DASHES.lastIndex });
  }

  /** Dashes above text open a table or metadata, if more dashes follow; so no rule below may become dashes. */
  private toClosingDashes(rule: Nodes, keep: Keep): void {
    const { source, tree, dialect } = this.document;
    if (!dialect.keeps.rulesAboveText || !hasTextBelow(source, rule) || keep.end > this.lastDashes) return;
    CLOSING_DASHES.lastIndex = lineEndAt(source, keep.end + 1);
    if (CLOSING_DASHES.test(source)) return void (keep.end = CLOSING_DASHES.lastIndex);
    this.lastDashes = keep.end;
    eachBlock(tree, (node) => {
      const isDashes = node.type === "thematicBreak" || (node.type === "heading" && !isOneLine(source, node));
      if (isDashes && startOf(node) > keep.end) this.keeps.push({ ...keep, ...wholeBlock(source, node) });
    });
  }
}

export function misreadBlocks(document: Document, options: Options): Keep[] {
  const tests = TESTS.filter(([rule]) => document.dialect.keeps[rule]);
  if (tests.length === 0) return [];
  const search = new Search(document, options, tests);
  search.inBlocks(document.tree, undefined, false);
  return search.keeps;
}
