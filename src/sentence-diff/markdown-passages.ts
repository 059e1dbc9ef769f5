import type { Definition, Heading, Nodes, Paragraph } from "mdast";
import { parseForReading } from "../editing/parse-for-reading.js";
import { slicerOf } from "../markdown/passes/wrap/wrap.js";
import { inlineLayoutOf } from "../markdown/parse/spans.js";
import type { Prefix } from "../markdown/source/prefix.js";
import { Excerpt } from "../markdown/source/excerpt.js";
import {
  endOf,
  firstIndexWhere,
  lineEndAt,
  skipSpaces,
  skipSpacesBack,
  startOf,
} from "../markdown/source/positions.js";
import { CONTAINERS, lineRuleOf } from "../markdown/syntax/containers.js";
import { LINE_SYNTAX } from "../markdown/syntax/line-table.js";
import type { ExtensionSyntax, Range } from "../markdown/ast/nodes.js";
import type { Options } from "../options/formatting.js";
import type { Passage } from "./passage.js";

const LINE_RULES = new Set([
  ...LINE_SYNTAX.map(({ name }) => name),
  ...CONTAINERS.filter(({ foundAs }) => !foundAs).map((rule) => lineRuleOf(rule).name),
]);
/** A tag that needs no partner may be alone on its line only because of how the text was wrapped. */
const TAGS = new Set(CONTAINERS.filter(({ standsAlone, family }) => standsAlone && !family).map(({ kind }) => kind));
/** They mark a line of prose, as a bullet does. */
const OPENS_PROSE = new Set(["definition", "letteredList"]);

class PassageFinder {
  readonly passages: Passage[] = [];
  private readonly lines: string[];
  private readonly lineStarts = [0];
  /** The lines that are syntax, or its content, whatever CommonMark makes of them. */
  private readonly isTaken: Uint8Array;

  constructor(private readonly source: string) {
    this.lines = source.split("\n");
    for (const line of this.lines) this.lineStarts.push(this.lineStarts.at(-1)! + line.length + 1);
    this.isTaken = new Uint8Array(this.lines.length);
  }

  visit(node: Nodes, prefix: Prefix | undefined): void {
    for (const piece of node.syntax ?? []) this.takeLinesOf(piece);
    if (node.type === "paragraph" || node.type === "definition") {
      this.addText(node, { start: startOf(node), end: endOf(node) }, prefix);
    } else if (node.type === "heading") {
      // Only a setext heading can be wrapped. Its last line is the underline.
      const end = this.lineStarts[this.lineAt(endOf(node) - 1)]! - 1;
      if (end > startOf(node)) this.addText(node, { start: startOf(node), end }, prefix);
    } else if (node.type !== "table" && "children" in node) {
      for (const child of node.children) this.visit(child, node.prefix ?? prefix);
    }
  }

  private lineAt(offset: number): number {
    return firstIndexWhere(this.lineStarts, (start) => start > offset) - 1;
  }

  private takeLinesOf(piece: ExtensionSyntax): void {
    const { name, role, start, end, value } = piece;
    if (OPENS_PROSE.has(name) || name.startsWith("ignored")) return;
    // Wrapping can leave a tag alone on its line, so that is no sign. A block such as math opens and closes on its own.
    const isBlock =
      role === "opaque" && /^(?:\$\$|\\\[|\\begin\{.*|\{[%{].*\}|<(?:pre|script|style)\b.*)[ \t]*\n/.test(value);
    if (role !== "block" && !isBlock && !(role === "line" && LINE_RULES.has(name))) return;
    this.isTaken.fill(1, this.lineAt(start), this.lineAt(end - 1) + 1);
  }

  /** Cuts a block into passages at its hard breaks and its lines of syntax. */
  private addText(node: Paragraph | Heading | Definition, range: Range, prefix: Prefix | undefined): void {
    const excerpt = new Excerpt(this.source, range.start, range.end, prefix);
    const { text } = excerpt;
    const { spans, hardBreaks } =
      node.type === "definition" ? { spans: [], hardBreaks: undefined } : inlineLayoutOf(node, excerpt);
    const slice = slicerOf({ text, spans });
    const terms = new Set(node.syntax?.flatMap(({ name, start }) => (name === "definition" ? this.lineAt(start) : [])));
    let open: { line: number; index: number } | undefined;

    for (let [line, index] = [this.lineAt(range.start), 0]; index < text.length; line += 1) {
      const lineEnd = lineEndAt(text, index);
      if (!this.isTaken[line]) open ??= { line, index: skipSpaces(text, index) };
      const isHard = hardBreaks?.has(lineEnd) === true;
      if (open && (isHard || lineEnd >= text.length - 1 || this.isTaken[line + 1] || terms.has(line + 1))) {
        const end = skipSpacesBack(text, isHard ? lineEnd - 1 : lineEnd, open.index);
        const prefix = this.source.slice(this.lineStarts[open.line], excerpt.offsetOf(open.index));
        const suffix = isHard ? "\\" : "";
        this.passages.push({ start: open.line, end: line + 1, prefix, suffix, prose: slice(open.index, end) });
        open = undefined;
      }
      index = lineEnd + 1;
    }
  }
}

/** In order. The comments that stop formatting hide no prose from a diff. */
export function markdownPassages(source: string, options: Options): Passage[] {
  const { tree } = parseForReading(source, { ...options, containers: (kind) => !TAGS.has(kind) });
  const finder = new PassageFinder(source);
  finder.visit(tree, undefined);
  return finder.passages;
}
