import type { Nodes } from "mdast";
import { LazyBlock } from "../native/lazy-tree.js";
import { endOf, startOf } from "../../source/positions.js";
import { isFenced } from "../../source/spelling.js";
import type { Range } from "../../ast/nodes.js";

/**
 * Code spans and fenced blocks, in which no other syntax is read. Indented code may be a misreading,
 * so it is not listed.
 */
export function codeRangesOf(source: string, node: Nodes, ranges: Range[] = []): Range[] {
  if (node instanceof LazyBlock) node.addCodeRanges(ranges);
  else if (node.type === "inlineCode" || (node.type === "code" && isFenced(source, node))) {
    ranges.push({ start: startOf(node), end: endOf(node) });
  } else if ("children" in node) {
    for (const child of node.children) codeRangesOf(source, child, ranges);
  }
  return ranges;
}

/** Looks for closing marks from left to right. It remembers answers, so a run of unclosed `{{` takes linear time. */
export class Finder {
  private readonly answers = new Map<string, Range | undefined>();

  constructor(
    private readonly text: string,
    private readonly isInCode: (index: number) => boolean,
  ) {}

  /** A pattern must have the `g` flag. */
  next(mark: string | RegExp, from: number, skipsCode: boolean): Range | undefined {
    const key = typeof mark === "string" ? mark : mark.source;
    let found = this.answers.get(key);
    if (found ? found.start >= from : this.answers.has(key)) return found;
    found = this.search(mark, from);
    while (found && skipsCode && this.isInCode(found.start)) found = this.search(mark, found.end);
    this.answers.set(key, found);
    return found;
  }

  private search(mark: string | RegExp, from: number): Range | undefined {
    if (typeof mark === "string") {
      const start = this.text.indexOf(mark, from);
      return start === -1 ? undefined : { start, end: start + mark.length };
    }
    mark.lastIndex = from;
    const match = mark.exec(this.text);
    return match ? { start: match.index, end: mark.lastIndex } : undefined;
  }
}
