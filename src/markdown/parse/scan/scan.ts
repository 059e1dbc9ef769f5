import type { Nodes, Root } from "mdast";
import type { Arena } from "../native/arena.js";
import { because, inWords, type Keep } from "../../ast/keep.js";
import { rangeAround } from "../../source/positions.js";
import type { Prefix } from "../../source/prefix.js";
import { Excerpt } from "../../source/excerpt.js";
import type { Container, ExtensionSyntax, Range } from "../../ast/nodes.js";
import { codeRangesOf, Finder } from "./finder.js";
import type { Grammar } from "../../syntax/grammar.js";
import type { CandidateLines } from "./candidate-lines.js";

/** Stands for a closing that is no one text. Every page includes it. */
export const ANY_TEXT = "";

/** The state of one reading of a document for syntax beyond CommonMark. */
export class Scan {
  readonly keeps: Keep[] = [];
  /** The names of the pieces of syntax that were found. */
  readonly names = new Set<string>();
  /** All that it found beyond the parser's tree, in order, for the safety check. */
  readonly tokens: string[] = [];
  readonly containers: Container[] = [];
  readonly finder: Finder;
  /** Nothing is looked for before this offset, as it is inside a piece of syntax of several blocks. */
  coveredUntil = 0;
  /** What a comment leaves alone still tells whether the page has containers, and for which generator it is. */
  ignoredUntil = 0;
  /** How many lines opened something whose end was not found. */
  unclosed = 0;
  /** For each opening that a later block could have closed, the text that closes it, or `ANY_TEXT`. */
  readonly awaitedClosings = new Set<string>();
  private codeRanges: Range[] | undefined;

  constructor(
    readonly source: string,
    readonly grammar: Grammar,
    readonly arena: Arena | undefined,
    readonly candidates: CandidateLines,
    wholeTree: () => Root,
  ) {
    this.finder = new Finder(
      source,
      (offset) => rangeAround((this.codeRanges ??= codeRangesOf(source, wholeTree())), offset) !== undefined,
    );
  }

  add(node: Nodes, piece: ExtensionSyntax): void {
    (node.syntax ??= []).push(piece);
    this.names.add(piece.name);
    this.tokens.push(piece.name, piece.role, piece.role === "unbroken" ? "" : piece.value);
  }

  keep({ start, end }: Range, syntaxName: string, outermost = false): void {
    const why = syntaxName.startsWith("ignored")
      ? because("ignoreComment", "a comment asks for it")
      : because("extensionSyntax", `syntax beyond CommonMark (${inWords(syntaxName)})`);
    this.keeps.push({ start, end, outermost, touching: true, ...why });
  }

  /** Records a piece of syntax that opens in `node`, and keeps every block that it touches as written. */
  cover(node: Nodes, prefix: Prefix | undefined, name: string, { start, end }: Range, outermost: boolean): void {
    this.add(node, {
      name,
      start,
      end,
      role: "block",
      value: new Excerpt(this.source, start, end, prefix).text.trimEnd(),
    });
    this.keep({ start, end }, name, outermost);
    this.coveredUntil = Math.max(this.coveredUntil, end);
    if (name.startsWith("ignored")) this.ignoredUntil = end;
  }
}
