import type { Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import { lineRangeOf } from "../../options/resolve.js";
import { because, type Keep } from "../ast/keep.js";
import type { Range } from "../ast/nodes.js";
import type { BlockParent } from "../ast/walk.js";
import { blockEndOf } from "../source/block-ends.js";
import { lineStartAt, startOf } from "../source/positions.js";
import { wholeBlock } from "./apply.js";

const WHY = because("outsideRange", "it is outside --range");

function offsetOfLine(source: string, line: number): number {
  let offset = 0;
  for (let count = 1; count < line && offset <= source.length; count += 1)
    offset = source.indexOf("\n", offset) + 1 || source.length + 1;
  return offset;
}

function addOutside(source: string, parent: BlockParent, { start, end }: Range, keeps: Keep[]): void {
  parent.children.forEach((node, index, blocks) => {
    const previous = blocks[index - 1];
    const gapStart = previous ? blockEndOf(source, previous) : 0;
    const lineStart = lineStartAt(source, startOf(node));
    if (previous ? gapStart < start || lineStart >= end : start > 0 && parent.type === "root")
      keeps.push({ start: gapStart, end: startOf(node), only: "gap", ...WHY });
    if (blockEndOf(source, node) < start || lineStart >= end)
      keeps.push({ ...wholeBlock(source, node), outermost: true, ...WHY });
    else if (node.type === "container") addOutside(source, node, { start, end }, keeps);
  });
}

/** The blocks that `--range` does not touch stay as they are, with the blank lines around them. */
export function keepsOutsideRange(tree: Root, source: string, options: Options): Keep[] {
  const lines = lineRangeOf(options);
  if (!lines) return [];
  const range = { start: offsetOfLine(source, lines.first), end: offsetOfLine(source, lines.last + 1) };
  const keeps: Keep[] = [];
  addOutside(source, tree, range, keeps);
  const last = tree.children.at(-1);
  const lastEnd = last ? blockEndOf(source, last) : 0;
  if (range.end < source.length || lastEnd < range.start)
    keeps.push({ start: lastEnd, end: source.length, only: "gap", ...WHY });
  return keeps;
}
