import type { Nodes, Root } from "mdast";
import type { Keep } from "../read/keep.js";
import type { Container } from "../source/container.js";
import { Excerpt } from "../source/excerpt.js";
import { skipSpaces } from "../source/positions.js";
import type { Construct, Range } from "../tree.js";
import { codeRangesOf, Finder, rangeAround } from "./finder.js";
import type { Grammar } from "./grammar.js";
import { PLAIN_WORD } from "./line-table.js";

/** The prefix of a line that has text, but starts with no plain word. */
const ODD_LINE = new RegExp(String.raw`\n[ \t>]*(?![ \t>\n]|${PLAIN_WORD})`, "g");

/** The state of one reading of a document for syntax beyond CommonMark. */
export class Scan {
  readonly keeps: Keep[] = [];
  /** The names of the constructs that were found. */
  readonly names = new Set<string>();
  /** All that it found beyond the parser's tree, in order, for the safety check. */
  readonly facts: string[] = [];
  readonly finder: Finder;
  /** Whether the page may hold a `key:: value`. */
  readonly hasFields: boolean;
  /** Nothing is looked for before this offset, as it is inside a construct of several blocks. */
  coveredUntil = 0;
  /** How many lines opened something whose end was not found. */
  unclosed = 0;
  private nextTrigger = -1;
  private nextOddLine = -1;
  private codeRanges: Range[] | undefined;

  constructor(
    readonly source: string,
    readonly grammar: Grammar,
    readonly tree: Root,
  ) {
    this.hasFields = /::\s/.test(source);
    this.finder = new Finder(
      source,
      (offset) => rangeAround((this.codeRanges ??= codeRangesOf(source, tree)), offset) !== undefined,
    );
  }

  /** The offset of the first trigger from `start` on. Most blocks have none, and one search passes over many of them. */
  triggerFrom(start: number): number {
    if (this.nextTrigger < start) {
      this.grammar.trigger.lastIndex = start;
      this.nextTrigger = this.grammar.trigger.exec(this.source)?.index ?? this.source.length;
    }
    return this.nextTrigger;
  }

  /** Whether a line rule may match on some line of a block. Here too one search passes over many blocks. */
  mayHoldLineRule(start: number, end: number): boolean {
    const { source, grammar } = this;
    for (let line = skipSpaces(source, start); !grammar.mayMatchLineAt(source, line); line = this.nextOddLine) {
      if (this.nextOddLine <= line) {
        ODD_LINE.lastIndex = line;
        this.nextOddLine = ODD_LINE.test(source) ? ODD_LINE.lastIndex : source.length + 1;
      }
      if (this.nextOddLine >= end) return false;
    }
    return true;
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
