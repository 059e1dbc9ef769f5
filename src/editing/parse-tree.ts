// The tree that users and plugins get: plain mdast, with `verbatim` nodes for the syntax beyond it.
import type { Nodes, Parents, PhrasingContent, Root, RootContent } from "mdast";
import type { Point } from "unist";
import { normalise } from "../line-endings.js";
import type { Extensions } from "../markdown/pipeline.js";
import { keepAsWritten } from "../markdown/keep/apply.js";
import { endsOpen } from "../markdown/source/unclosed.js";
import { blockEndOf, gapBetween, linesOf } from "../markdown/source/block-ends.js";
import { type Prefix, contentAt, indentAt, markerLengthAt } from "../markdown/source/prefix.js";
import { endOf, firstIndexWhere, lineEndAt, lineStartAt, skipSpaces, startOf } from "../markdown/source/positions.js";
import { isFenced } from "../markdown/source/spelling.js";
import type { Container, ExtensionSyntax, KeptBlocks } from "../markdown/ast/nodes.js";
import { holdsBlocks, isContainer, nodesOf } from "../markdown/ast/walk.js";
import { fieldsOf, type Origin, originOf, type ParseSetup, setOrigin, type Source } from "./origin.js";
import { pairMarks } from "./pair-marks.js";
import { parseForReading } from "./parse-for-reading.js";
import { placePieces } from "./place-pieces.js";
import { spliceSyntax, type Splicing } from "./splice-syntax.js";
import "./verbatim.js";

export type ReadingOptions = ParseSetup["options"];

/** What lies within these is code, math or a comment, however much it looks like Markdown. */
const LITERAL_BLOCKS = new Set(
  `templateLiteral shortcodePair shortcode templateTag templateValue templateComment mdxComment mdxExpression jsx esm
  displayMath latexEnvironment comment literalElement codeContainer snippets extension`.split(/\s+/),
);
/** These only turn the template off. */
const RAW_TAG = /^\{%[-+]?\s*(?:raw|verbatim)\b/;

function blockSyntaxOf(node: Nodes): ExtensionSyntax[] {
  return nodesOf(node).flatMap(({ syntax = [] }) => syntax.filter(({ role }) => role === "block"));
}

/** What the formatter notes on nodes. */
const NOTES = ["prefix", "syntax", "gap", "ending", "blankLine"];
const CONTAINER_NOTES = ["shape", "bodyIndent", "openingRange", "closingRange", "startOffset", "endOffset"];

class TreeBuilder implements Splicing {
  readonly source: string;
  private readonly lineStarts = [0];
  private readonly textLineStarts: number[];
  private readonly plainReadings = new Map<Nodes, Nodes[]>();
  private readonly verbatimBlocks = new Map<Nodes, Pick<Origin, "markdown" | "pieces">>();
  private readonly wholeLines = new Set<Nodes>();

  constructor(
    private readonly document: Source,
    private readonly ownTypes: ReadonlySet<string>,
  ) {
    this.source = document.body;
    for (const { index } of this.source.matchAll(/\n/g)) this.lineStarts.push(index + 1);
    const endings = [...document.text.matchAll(/\r\n?|\n/g)];
    this.textLineStarts = [document.bom.length, ...endings.map((ending) => ending.index + ending[0].length)];
  }

  readonly pointAt = (offset: number): Point => {
    const line = firstIndexWhere(this.lineStarts, (start) => start > offset);
    return { line, column: offset - this.lineStarts[line - 1]! + 1, offset };
  };

  /** Counts in the text as it was given, with its BOM and its own line endings. */
  private pointInText(offset: number): Point {
    const { line, column } = this.pointAt(offset);
    return { line, column, offset: this.textLineStarts[line - 1]! + column - 1 };
  }

  nodeFor(
    { name, value, start, end, role }: Pick<ExtensionSyntax, "name" | "value" | "start" | "end" | "role">,
    plain: Nodes[],
  ): PhrasingContent {
    const position = { start: this.pointAt(start), end: this.pointAt(end) };
    const fields = this.ownTypes.has(name) ? { type: name } : { type: "verbatim", kind: name };
    const node = { ...fields, value, position } as PhrasingContent;
    this.plainReadings.set(node, plain);
    if (role === "line") this.wholeLines.add(node);
    return node;
  }

  /** Records where the node and all below it came from, and takes the formatter's notes off them. */
  record(node: Nodes, prefix: Prefix | undefined, isBlock: boolean): void {
    const holdsFlow = holdsBlocks(node);
    const inner = node.prefix ?? prefix;
    if (isBlock && !holdsFlow) this.placeAll(node, inner);
    const place = node.position && Object.assign(this.rangeOf(node, prefix, isBlock), isBlock && this.detailsOf(node));
    const plain = this.plainReadings.get(node);
    if ("children" in node) {
      if (!holdsFlow && node.syntax && node.type !== "tableRow") {
        spliceSyntax(node, inner, this);
        const { ownMarks } = this.document.reading.extensions;
        if (ownMarks?.size) pairMarks(node, this.source, ownMarks, this.plainReadings);
      }
      if (holdsFlow) this.recordFlow(node, inner);
      else for (const child of node.children) this.record(child, inner, false);
    }
    for (const block of plain ?? []) this.record(block, prefix, isBlock);
    for (const note of NOTES) Reflect.deleteProperty(node, note);
    if (!place) return;
    const children = "children" in node ? node.children.map(originOf) : [];
    const end = isBlock && holdsFlow ? place.end : Math.min(endOf(node), this.source.length);
    node.position = { start: this.pointInText(startOf(node)), end: this.pointInText(end) };
    if (isContainer(node)) {
      for (const note of CONTAINER_NOTES) Reflect.deleteProperty(node, note);
      for (const key of ["closing", "literalBody"] as const) if (node[key] === undefined) delete node[key];
    }
    const readings = { plain, ...this.verbatimBlocks.get(node), ownLine: this.wholeLines.has(node) };
    // An object that starts with a spread gets a shape of its own, which doubles the memory of a node.
    setOrigin(node, { source: this.document, prefix, fields: fieldsOf(node), children, ...place, ...readings });
  }

  private placeAll(node: Nodes, prefix: Prefix | undefined): void {
    if (!("children" in node)) return;
    placePieces(node, prefix, this);
    for (const child of node.children) this.placeAll(child, prefix);
  }

  private recordFlow(parent: Parents, prefix: Prefix | undefined): void {
    const blocks = parent.children as RootContent[];
    const gaps = blocks.map((block, at) =>
      at > 0 ? gapBetween(this.source, blocks[at - 1]!, block, prefix) : undefined,
    );
    blocks.forEach((block, at) => {
      const node = block.type === "kept" ? (blocks[at] = this.verbatimFor(block, prefix)) : block;
      this.record(node, prefix, true);
      Object.assign(originOf(node)!, { gap: gaps[at], previous: at > 0 ? originOf(blocks[at - 1]!) : undefined });
    });
  }

  private verbatimFor(kept: KeptBlocks, prefix: Prefix | undefined): RootContent {
    const syntax = blockSyntaxOf(kept);
    const { name, role } = syntax[0]!;
    const node = this.nodeFor({ name, role, value: kept.value, start: startOf(kept), end: endOf(kept) }, kept.blocks);
    const literals = syntax.filter(
      ({ name, value }) => (LITERAL_BLOCKS.has(name) || this.ownTypes.has(name)) && !RAW_TAG.test(value),
    );
    const isMarkdown = (block: Nodes): boolean => {
      const literal = literals[firstIndexWhere(literals, ({ end }) => end > startOf(block))];
      return !literal || literal.start >= endOf(block);
    };
    const lines = linesOf(this.source, kept.blocks[0]!, kept.blocks.at(-1)!, prefix);
    const quotes = new Map(
      kept.blocks
        .filter(({ type }) => type === "blockquote")
        .map((quote) => [startOf(quote), blockEndOf(this.source, quote)]),
    );
    // Syntax that is known by how a quote starts lasts as long as the quote.
    const pieces = syntax.map(({ name, start, end }) => ({
      name,
      start: lines.indexOf(start),
      end: lines.indexOf(Math.max(end, quotes.get(start) ?? 0)),
    }));
    this.verbatimBlocks.set(node, { markdown: kept.blocks.filter(isMarkdown), pieces });
    return node;
  }

  private rangeOf(
    node: Nodes,
    prefix: Prefix | undefined,
    isBlock: boolean,
  ): Pick<Origin, "start" | "end" | "indent" | "spare"> {
    const { source } = this;
    if (!isBlock) return { start: startOf(node), end: Math.min(endOf(node), source.length) };
    if (node.type === "root") return { start: 0, end: source.length };
    const content = contentAt(source, prefix, lineStartAt(source, startOf(node)));
    const place = { end: blockEndOf(source, node), indent: indentAt(source, content) };
    // A paragraph's indent means nothing to CommonMark, and its line may start with a checkbox.
    if (node.type === "paragraph") return { ...place, start: startOf(node) };
    return { ...place, start: content.offset, spare: content.spare };
  }

  private layoutOf({ shape, bodyIndent, children, openingRange, closingRange }: Container): Origin["container"] {
    const [first, last] = [children[0], children.at(-1)];
    const gap = (end: number, start: number): string => "\n".repeat(this.pointAt(start).line - this.pointAt(end).line);
    const gapBelow = last && closingRange && gap(blockEndOf(this.source, last), closingRange.start);
    return { shape, bodyIndent, gapAbove: first && gap(openingRange.end, startOf(first)), gapBelow };
  }

  private detailsOf(node: Nodes): Pick<Origin, "opening" | "endsOpen" | "container"> {
    const { source } = this;
    const start = startOf(node);
    const details = { endsOpen: endsOpen(source, node) };
    if (isContainer(node)) return { ...details, container: this.layoutOf(node) };
    if (node.type === "code" && isFenced(source, node))
      return { ...details, opening: source.slice(start, lineEndAt(source, start)) };
    const item = node.type === "list" ? node.children[0]! : node;
    if (item.type !== "listItem") return details;
    const { parent, firstLine, indent } = item.prefix!;
    const cursor = contentAt(source, parent, firstLine);
    const at = skipSpaces(source, cursor.offset);
    const marker = " ".repeat(indentAt(source, cursor)) + source.slice(at, at + markerLengthAt(source, at));
    return { ...details, opening: marker.padEnd(indent) };
  }
}

export function parseTree(text: string, options: ReadingOptions, extensions: Extensions = {}): Root {
  const normalised = normalise(text);
  const { tree, dialect, scan } = parseForReading(normalised.body, options, extensions);
  const document = { ...normalised, text, reading: { options, extensions, dialect: dialect.name } };
  const ranges = blockSyntaxOf(tree).filter(({ name }) => name !== "ignoredFile");
  keepAsWritten(
    tree,
    document.body,
    ranges.map(({ start, end }) => ({ start, end, outermost: false, touching: false })),
  );
  new TreeBuilder(document, extensions.ownTypes ?? new Set()).record(tree, undefined, true);
  originOf(tree)!.ignored = scan.names.has("ignoredFile");
  return tree;
}

/** Whether a comment asks that the whole file be left alone. */
export function isIgnoredFile(tree: Root): boolean {
  return originOf(tree)?.ignored === true;
}

/** What CommonMark and GFM alone read where a verbatim node is, if it came from `parseTree`. */
export function plainReadingOf(node: Nodes): Nodes[] | undefined {
  return originOf(node)?.plain;
}

/** The blocks within a verbatim block that really are Markdown: those of an ignored range, but none of a formula. */
export function markdownBlocksOf(node: Nodes): Nodes[] {
  return originOf(node)?.markdown ?? [];
}
