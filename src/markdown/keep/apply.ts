// Wraps the blocks that must stay as written in `kept` nodes, at the deepest level where that is safe.
import type { Nodes, Parents, Root, RootContent } from "mdast";
import { type Prefix, contentAt } from "../source/prefix.js";
import { Excerpt } from "../source/excerpt.js";
import { blockEndOf, lastLeafOf } from "../source/block-ends.js";
import { firstIndexWhere, lineStartAt, startOf } from "../source/positions.js";
import { isUnclosedFence, isUnclosedHtml } from "../source/unclosed.js";
import { isIndentedCode } from "../parse/scan/finder.js";
import type { KeptBlocks, Range } from "../ast/nodes.js";

/** Asks that the blocks which overlap a range stay as written. */
export interface Keep extends Range {
  /** So must the lists and quotes around them. */
  outermost: boolean;
  /** No blank line may come between them and a block that they touch. */
  touching: boolean;
}

/** Siblings from `first` to `last`. */
interface Run {
  first: number;
  last: number;
  touching: boolean;
}

export function wholeBlock(source: string, node: Nodes): Keep {
  return { start: startOf(node), end: blockEndOf(source, node), outermost: false, touching: true };
}

function runOf(siblings: readonly Nodes[], { start, end, touching }: Keep): Run {
  const first = Math.max(0, firstIndexWhere(siblings, (node) => startOf(node) > start) - 1);
  return { first, last: Math.max(first, firstIndexWhere(siblings, (node) => startOf(node) >= end) - 1), touching };
}

/** Indented code that stays so would fall into a list above it whose items got narrower. */
function withListAbove(source: string, siblings: readonly Nodes[], run: Run): Run {
  const isBelowList = isIndentedCode(source, siblings[run.first]!) && siblings[run.first - 1]?.type === "list";
  return isBelowList ? { ...run, first: run.first - 1 } : run;
}

/** The quote, item or footnote within `block` whose children hold the whole range. */
function holderIn(block: Nodes, keep: Keep): Parents | undefined {
  if (block.type === "list") {
    const { first, last } = runOf(block.children, keep);
    return first === last ? holderIn(block.children[first]!, keep) : undefined;
  }
  const first = block.prefix && "children" in block ? block.children[0] : undefined;
  return first && startOf(first) <= keep.start ? (block as Parents) : undefined;
}

function textOf(source: string, parent: Parents, { first, last }: Run): Excerpt {
  const start = contentAt(source, parent.prefix, lineStartAt(source, startOf(parent.children[first]!))).offset;
  return new Excerpt(source, start, blockEndOf(source, parent.children[last]!), parent.prefix);
}

/**
 * A new prefix would change how far a tab reaches, a lazy line has none, and an open fence takes in
 * new blank lines.
 */
function survivesNewPrefix(source: string, parent: Parents, run: Run): boolean {
  if (endsOpen(source, parent.children[run.last]!)) return false;
  const start = lineStartAt(source, startOf(parent.children[run.first]!));
  const hasTab = source.slice(start, blockEndOf(source, parent.children[run.last]!)).includes("\t");
  return !hasTab && textOf(source, parent, run).lazyLines.length === 0;
}

function locate(source: string, root: Root, keep: Keep, verdicts: Map<string, boolean>): [Parents, Run] {
  const outermost = runOf(root.children, keep);
  let [parent, run]: [Parents, Run] = [root, outermost];
  while (!keep.outermost && run.first === run.last) {
    const holder = holderIn(parent.children[run.first]!, keep);
    if (!holder) break;
    [parent, run] = [holder, runOf(holder.children, keep)];
  }
  if (parent === root) return [root, outermost];
  const key = `${startOf(parent.children[run.first]!)} ${startOf(parent.children[run.last]!)}`;
  if (!verdicts.has(key)) verdicts.set(key, survivesNewPrefix(source, parent, run));
  return verdicts.get(key) ? [parent, run] : [root, outermost];
}

function merged(runs: Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs.sort((a, b) => a.first - b.first)) {
    const previous = result.at(-1);
    if (!previous || previous.last < run.first) result.push(run);
    else
      Object.assign(previous, { last: Math.max(previous.last, run.last), touching: previous.touching || run.touching });
  }
  return result;
}

/** The line endings and blank lines between two blocks of a container. */
export function gapBetween(source: string, before: Nodes, after: Nodes, prefix: Prefix | undefined): string {
  const start = blockEndOf(source, before);
  const end = lineStartAt(source, startOf(after));
  return end - start <= 1 ? "\n" : `${new Excerpt(source, start, end - 1, prefix).text}\n`;
}

/** A fence or HTML block that is never closed takes the blank lines below it as content. */
export function endsOpen(source: string, node: Nodes): boolean {
  const leaf = lastLeafOf(node);
  return leaf.type === "html" ? isUnclosedHtml(leaf) : leaf.type === "code" && isUnclosedFence(source, leaf);
}

function keptNode(source: string, parent: Parents, run: Run): KeptBlocks {
  const siblings = parent.children as RootContent[];
  const blocks = siblings.slice(run.first, run.last + 1);
  const [first, last, previous, next] = [blocks[0]!, blocks.at(-1)!, siblings[run.first - 1], siblings[run.last + 1]];
  const position = { start: first.position!.start, end: { ...last.position!.end, offset: blockEndOf(source, last) } };
  const node: KeptBlocks = { type: "kept", value: textOf(source, parent, run).text, blocks, position, gap: first.gap };
  if (run.touching && previous && gapBetween(source, previous, first, parent.prefix) === "\n") node.gap = "\n";
  if (next) {
    const gap = gapBetween(source, last, next, parent.prefix);
    if (endsOpen(source, last) || (gap === "\n" && run.touching)) next.gap = gap;
  } else if (parent.type === "root" && endsOpen(source, last)) {
    parent.ending = source.slice(position.end.offset).replace(/\n?$/, "\n");
  }
  return node;
}

export function keepAsWritten(root: Root, source: string, keeps: readonly Keep[]): void {
  if (keeps.length === 0 || root.children.length === 0) return;
  const runsByParent = new Map<Parents, Run[]>();
  const verdicts = new Map<string, boolean>();
  for (const keep of keeps) {
    const [parent, run] = locate(source, root, keep, verdicts);
    if (!runsByParent.has(parent)) runsByParent.set(parent, []);
    runsByParent.get(parent)!.push(withListAbove(source, parent.children, run));
  }
  for (const [parent, runs] of runsByParent) {
    const children: RootContent[] = [];
    let copied = 0;
    for (const run of merged(runs)) {
      while (copied < run.first) children.push(parent.children[copied++]!);
      children.push(keptNode(source, parent, run));
      copied = run.last + 1;
    }
    parent.children = children.concat(parent.children.slice(copied)) as Parents["children"];
  }
}
