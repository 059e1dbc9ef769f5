// The tree that users and plugins get: plain mdast, with `verbatim` nodes for the syntax beyond it.
import type { Nodes, Parents, PhrasingContent, Root, RootContent } from "mdast";
import type { Point } from "unist";
import { normalise } from "../line-endings.js";
import { dialectNamed, dialectOfPage } from "../markdown/dialects/index.js";
import { parseMarkdown } from "../markdown/parse/parse.js";
import { parserNamed } from "../markdown/parse/parsers.js";
import type { Extensions } from "../markdown/pipeline.js";
import { keepAsWritten } from "../markdown/keep/apply.js";
import { endsOpen } from "../markdown/source/unclosed.js";
import { blockEndOf, gapBetween } from "../markdown/source/block-ends.js";
import { type Prefix, contentAt, indentAt, markerLengthAt } from "../markdown/source/prefix.js";
import { endOf, firstIndexWhere, lineEndAt, lineStartAt, skipSpaces, startOf } from "../markdown/source/positions.js";
import { isFenced } from "../markdown/source/spelling.js";
import { grammarOf } from "../markdown/syntax/grammar.js";
import { recognise } from "../markdown/parse/scan/recognise.js";
import type { ExtensionSyntax, KeptBlocks } from "../markdown/ast/nodes.js";
import { CONTAINERS } from "./flow.js";
import { fieldsOf, type Origin, originOf, type ParseSetup, setOrigin, type Source } from "./origin.js";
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

function* descendantsOf(node: Nodes): Generator<Nodes> {
  yield node;
  const children: Nodes[] = node.type === "kept" ? node.blocks : "children" in node ? node.children : [];
  for (const child of children) yield* descendantsOf(child);
}

function blockSyntaxOf(node: Nodes): ExtensionSyntax[] {
  return [...descendantsOf(node)].flatMap(({ syntax = [] }) => syntax.filter(({ role }) => role === "block"));
}

class TreeBuilder implements Splicing {
  readonly source: string;
  private readonly lineStarts = [0];
  private readonly textLineStarts: number[];
  private readonly plainReadings = new Map<Nodes, Nodes[]>();
  private readonly markdownReadings = new Map<Nodes, Nodes[]>();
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
    const point = this.pointAt(offset);
    return { ...point, offset: this.textLineStarts[point.line - 1]! + point.column - 1 };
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
    const holdsFlow = node.type === "root" || CONTAINERS.has(node.type);
    const inner = node.prefix ?? prefix;
    if (isBlock && !holdsFlow) this.placeAll(node, inner);
    const place = node.position && { ...this.rangeOf(node, prefix, isBlock), ...(isBlock && this.detailsOf(node)) };
    const plain = this.plainReadings.get(node);
    if ("children" in node) {
      if (!holdsFlow && node.syntax && node.type !== "tableRow") spliceSyntax(node, inner, this);
      if (holdsFlow) this.recordFlow(node, inner);
      else for (const child of node.children) this.record(child, inner, false);
    }
    for (const block of plain ?? []) this.record(block, prefix, isBlock);
    for (const note of ["prefix", "syntax", "gap", "ending", "blankLine"]) Reflect.deleteProperty(node, note);
    if (!place) return;
    const children = "children" in node ? node.children.map(originOf) : [];
    const end = isBlock && holdsFlow ? place.end : Math.min(endOf(node), this.source.length);
    node.position = { start: this.pointInText(startOf(node)), end: this.pointInText(end) };
    const readings = { plain, markdown: this.markdownReadings.get(node), ownLine: this.wholeLines.has(node) };
    setOrigin(node, { ...place, source: this.document, prefix, fields: fieldsOf(node), children, ...readings });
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
      const node = block.type === "kept" ? (blocks[at] = this.verbatimFor(block)) : block;
      this.record(node, prefix, true);
      Object.assign(originOf(node)!, { gap: gaps[at], previous: at > 0 ? originOf(blocks[at - 1]!) : undefined });
    });
  }

  private verbatimFor(kept: KeptBlocks): RootContent {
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
    this.markdownReadings.set(node, kept.blocks.filter(isMarkdown));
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

  private detailsOf(node: Nodes): Pick<Origin, "opening" | "endsOpen"> {
    const { source } = this;
    const start = startOf(node);
    const details = { endsOpen: endsOpen(source, node) };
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
  const dialect = dialectNamed(options.dialect);
  const tree = parseMarkdown(normalised.body, dialect, extensions.parser ?? parserNamed(options.parser));
  const { names } = recognise(tree, normalised.body, (extensions.grammarOf ?? grammarOf)(dialect));
  const pageDialect = options.dialect === "auto" ? dialectOfPage(tree, names) : dialect;
  const document = { ...normalised, text, reading: { options, extensions, dialect: pageDialect.name } };
  const ranges = blockSyntaxOf(tree).filter(({ name }) => name !== "ignoredFile");
  keepAsWritten(
    tree,
    document.body,
    ranges.map(({ start, end }) => ({ start, end, outermost: false, touching: false })),
  );
  new TreeBuilder(document, extensions.ownTypes ?? new Set()).record(tree, undefined, true);
  originOf(tree)!.ignored = names.has("ignoredFile");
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
