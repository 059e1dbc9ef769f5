import type { Nodes, Root } from "mdast";
import type { Arena } from "../parse/arena.js";
import type { Keep } from "../read/keep.js";
import type { Container } from "../source/container.js";
import { Excerpt } from "../source/excerpt.js";
import type { Construct, Range } from "../tree.js";
import { codeRangesOf, Finder, rangeAround } from "./finder.js";
import type { Grammar } from "./grammar.js";
import type { Signs } from "./signs.js";

/** The state of one reading of a document for syntax beyond CommonMark. */
export class Scan {
  readonly keeps: Keep[] = [];
  /** The names of the constructs that were found. */
  readonly names = new Set<string>();
  /** All that it found beyond the parser's tree, in order, for the safety check. */
  readonly facts: string[] = [];
  readonly finder: Finder;
  /** Nothing is looked for before this offset, as it is inside a construct of several blocks. */
  coveredUntil = 0;
  /** How many lines opened something whose end was not found. */
  unclosed = 0;
  private codeRanges: Range[] | undefined;

  constructor(
    readonly source: string,
    readonly grammar: Grammar,
    readonly arena: Arena | undefined,
    readonly signs: Signs,
    wholeTree: () => Root,
  ) {
    this.finder = new Finder(
      source,
      (offset) => rangeAround((this.codeRanges ??= codeRangesOf(source, wholeTree())), offset) !== undefined,
    );
  }

  add(node: Nodes, construct: Construct): void {
    (node.constructs ??= []).push(construct);
    this.names.add(construct.name);
    this.facts.push(construct.name, construct.role, construct.role === "unbroken" ? "" : construct.value);
  }

  /** Records a construct that opens in `node`, and keeps every block that it touches as written. */
  cover(node: Nodes, container: Container | undefined, name: string, { start, end }: Range, outermost: boolean): void {
    this.add(node, {
      name,
      start,
      end,
      role: "block",
      value: new Excerpt(this.source, start, end, container).text.trimEnd(),
    });
    this.keeps.push({ start, end, outermost, touching: true });
    this.coveredUntil = Math.max(this.coveredUntil, end);
  }
}
