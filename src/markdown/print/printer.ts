import type { Nodes, Parents } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { Layout } from "../../prose/types.js";
import type { Grammar } from "../syntax/grammar.js";

export interface Printer {
  options: Options;
  layout: Layout | undefined;
  grammar: Grammar;
  /** Prints a block of any type. */
  print: Print<Nodes>;
}

/** What a container tells the blocks within it. */
export interface Inside {
  /** It is an item of a tight list. */
  tight: boolean;
  /** No blank line is below it, and what follows is no list item. */
  touchesNext: boolean;
  /** The columns that prefixes take on its first line, and on the others. */
  firstIndent: number;
  indent: number;
  /** The columns that its `nested` blocks are indented by, beyond that. */
  laterIndent: number;
}

/** Where a block is printed. One place moves through a container's blocks, and few of them ask it anything. */
export class Place {
  index = 0;

  constructor(
    readonly parent: Parents,
    private readonly inside: Inside,
  ) {}

  get previous(): Nodes | undefined {
    return this.index > 0 ? this.parent.children[this.index - 1] : undefined;
  }

  get next(): Nodes | undefined {
    return this.parent.children[this.index + 1];
  }

  /** No blank line is above it. */
  get touchesPrevious(): boolean {
    const { gap } = this.parent.children[this.index]!;
    return gap === undefined ? this.index > 0 && this.inside.tight : gap === "\n";
  }

  /** No blank line is below it, and what follows is no list item. */
  get touchesNext(): boolean {
    const { next, inside } = this;
    if (!next) return inside.touchesNext;
    return next.gap === undefined ? inside.tight : next.gap === "\n";
  }

  /** The columns that prefixes take on its first line. */
  get firstIndent(): number {
    return this.index === 0 ? this.inside.firstIndent : this.indent;
  }

  /** The same, on its other lines. */
  get indent(): number {
    const { indent, laterIndent } = this.inside;
    return laterIndent > 0 && this.parent.children[this.index]!.nested ? indent + laterIndent : indent;
  }
}

export type Print<Node extends Nodes> = (node: Node, place: Place, printer: Printer) => string;

/** Blank lines get no trailing spaces. */
export function prefixLines(text: string, firstPrefix: string, prefix: string): string {
  let newline = text.indexOf("\n");
  if (newline === -1) return text === "" ? firstPrefix.trimEnd() : firstPrefix + text;
  let result = newline === 0 ? firstPrefix.trimEnd() : firstPrefix + text.slice(0, newline);
  const lineStart = `\n${prefix}`;
  while (newline !== -1) {
    const start = newline + 1;
    newline = text.indexOf("\n", start);
    const line = newline === -1 ? text.slice(start) : text.slice(start, newline);
    result += line === "" ? `\n${prefix.trimEnd()}` : lineStart + line;
  }
  return result;
}
