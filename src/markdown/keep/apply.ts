// Wraps the blocks that must stay as written in `kept` nodes, at the deepest level where that is safe.
import type { Nodes, Root, RootContent } from "mdast";
import type { Stretch } from "../ast/keep.js";
import type { KeptBlocks, Range } from "../ast/nodes.js";
import { type BlockParent, holdsBlocks } from "../ast/walk.js";
import { blockEndOf, gapBetween, linesOf } from "../source/block-ends.js";
import { endOf, firstIndexWhere, lineStartAt, startOf } from "../source/positions.js";
import { isIndentedCode } from "../source/spelling.js";
import { endsOpen } from "../source/unclosed.js";

/** Siblings from `first` to `last`, and the stretches that asked for them. */
interface Run<Asked> {
  parent: BlockParent;
  first: number;
  last: number;
  stretches: Asked[];
}

/** The lines of a `kept` node. */
export interface KeptRun<Asked> extends Range {
  stretches: Asked[];
}

export function wholeBlock(source: string, node: Nodes): Stretch {
  return { start: startOf(node), end: blockEndOf(source, node), outermost: false, touching: true };
}

function runOf<Asked extends Stretch>(parent: BlockParent, stretch: Asked): Run<Asked> {
  const siblings: readonly Nodes[] = parent.children;
  const first = Math.max(0, firstIndexWhere(siblings, (node) => startOf(node) > stretch.start) - 1);
  const last = Math.max(first, firstIndexWhere(siblings, (node) => startOf(node) >= stretch.end) - 1);
  return { parent, first, last, stretches: [stretch] };
}

/** A block that keeps its indent would fall into a list above it whose last item cannot be made wide enough. */
function withListAbove<Asked>(source: string, run: Run<Asked>): Run<Asked> {
  const { children, prefix } = run.parent;
  const [above, first] = [children[run.first - 1], children[run.first]!];
  if (above?.type !== "list") return run;
  const isBelowEmptyItem =
    above.children.at(-1)!.children.length === 0 && linesOf(source, first, first, prefix).text.startsWith("  ");
  return isBelowEmptyItem || isIndentedCode(source, first) ? { ...run, first: run.first - 1 } : run;
}

/** The quote, item, footnote or container within `block` whose children hold the whole stretch. */
function holderIn(block: Nodes, stretch: Stretch): BlockParent | undefined {
  if (!holdsBlocks(block) || (stretch.outermost && block.type !== "container")) return undefined;
  if (block.type === "list") {
    const { first, last } = runOf(block, stretch);
    return first === last ? holderIn(block.children[first]!, stretch) : undefined;
  }
  const [first] = block.children;
  // What starts beside a definition's marker moves with it, as in an item.
  if (
    stretch.outermost &&
    block.type === "container" &&
    block.shape === "beside" &&
    first &&
    stretch.start < endOf(first)
  )
    return undefined;
  const bodyEnd = (block.type === "container" ? block.closingRange?.start : undefined) ?? Infinity;
  return first && startOf(first) <= stretch.start && stretch.end <= bodyEnd ? block : undefined;
}

/** A new prefix would change how far a tab reaches, a lazy line has none, and an open fence takes in new blank lines. */
function survivesNewPrefix(source: string, { parent, first, last }: Run<unknown>): boolean {
  const [top, bottom] = [parent.children[first]!, parent.children[last]!];
  if (!parent.prefix) return true;
  // The lines of such a body start at the marker.
  if (parent.type === "container" && parent.shape === "beside" && first === 0 && top.type === "code") return false;
  if (endsOpen(source, bottom)) return false;
  const hasTab = source.slice(lineStartAt(source, startOf(top)), blockEndOf(source, bottom)).includes("\t");
  return !hasTab && linesOf(source, top, bottom, parent.prefix).lazyLines.length === 0;
}

function locate<Asked extends Stretch>(
  source: string,
  root: Root,
  stretch: Asked,
  verdicts: Map<string, boolean>,
): Run<Asked> {
  const runs = [runOf(root, stretch)];
  for (let run = runs[0]!; run.first === run.last;) {
    const holder = holderIn(run.parent.children[run.first]!, stretch);
    if (!holder) break;
    runs.push((run = runOf(holder, stretch)));
  }
  return runs.findLast((run, depth) => {
    const key = `${depth} ${startOf(run.parent.children[run.first]!)} ${run.last}`;
    if (!verdicts.has(key)) verdicts.set(key, survivesNewPrefix(source, run));
    return verdicts.get(key);
  })!;
}

function merged<Asked>(runs: Run<Asked>[]): Run<Asked>[] {
  const result: Run<Asked>[] = [];
  for (const run of runs.sort((a, b) => a.first - b.first)) {
    const previous = result.at(-1);
    if (!previous || previous.last < run.first) result.push(run);
    else {
      previous.last = Math.max(previous.last, run.last);
      previous.stretches.push(run.stretches[0]!);
    }
  }
  return result;
}

function keptNode(source: string, run: Run<Stretch>): KeptBlocks {
  const { parent } = run;
  const siblings = parent.children as RootContent[];
  const blocks = siblings.slice(run.first, run.last + 1);
  const [first, last, previous, next] = [blocks[0]!, blocks.at(-1)!, siblings[run.first - 1], siblings[run.last + 1]];
  const position = { start: first.position!.start, end: { ...last.position!.end, offset: blockEndOf(source, last) } };
  const value = linesOf(source, first, last, parent.prefix).text;
  const node: KeptBlocks = { type: "kept", value, blocks, position, gap: first.gap };
  const touching = run.stretches.some((stretch) => stretch.touching);
  // Text that goes on below a definition may be indented as far as code.
  const goesOn = previous?.type === "definition" && (first.type === "paragraph" || first.type === "heading");
  if ((touching || goesOn) && previous && gapBetween(source, previous, first, parent.prefix) === "\n") node.gap = "\n";
  if (next) {
    const gap = gapBetween(source, last, next, parent.prefix);
    if (endsOpen(source, last) || (gap === "\n" && touching)) next.gap = gap;
  } else if (parent.type === "root" && endsOpen(source, last)) {
    parent.ending = source.slice(position.end.offset).replace(/\n?$/, "\n");
  }
  return node;
}

/** Returns the runs that it made, those within others too. */
export function keepAsWritten<Asked extends Stretch>(
  root: Root,
  source: string,
  stretches: readonly Asked[],
): KeptRun<Asked>[] {
  if (stretches.length === 0 || root.children.length === 0) return [];
  const runsByParent = new Map<BlockParent, Run<Asked>[]>();
  const verdicts = new Map<string, boolean>();
  for (const stretch of stretches) {
    const run = locate(source, root, stretch, verdicts);
    if (!runsByParent.has(run.parent)) runsByParent.set(run.parent, []);
    runsByParent.get(run.parent)!.push(withListAbove(source, run));
  }
  const made: KeptRun<Asked>[] = [];
  for (const [parent, runs] of runsByParent) {
    const children: RootContent[] = [];
    let copied = 0;
    for (const run of merged(runs)) {
      while (copied < run.first) children.push(parent.children[copied++]!);
      const node = keptNode(source, run);
      children.push(node);
      made.push({ start: startOf(node), end: node.position!.end.offset!, stretches: run.stretches });
      copied = run.last + 1;
    }
    parent.children = children.concat(parent.children.slice(copied)) as BlockParent["children"];
  }
  return made;
}
