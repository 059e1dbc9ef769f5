import type { Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import { layoutOf, typographyOf } from "../../options/prose-settings.js";
import { lineRangeOf } from "../../options/resolve.js";
import type { Dialect } from "../ast/dialect.js";
import { respellerFor } from "../passes/inline-markup.js";
import { blockEndOf } from "../source/block-ends.js";
import { lineStartAt, startOf } from "../source/positions.js";
import { gapBetween, type Keep, keepAsWritten, wholeBlock } from "./apply.js";
import { readSpelling } from "../source/spelling.js";
import { blocksWithNul, unprintableBlocks } from "./parser-quirks.js";

function offsetOfLine(source: string, line: number): number {
  let offset = 0;
  for (let count = 1; count < line && offset <= source.length; count += 1)
    offset = source.indexOf("\n", offset) + 1 || source.length + 1;
  return offset;
}

/** For `--range`: the blocks that it does not touch stay as they are, with the blank lines around them. */
function keepOutside(tree: Root, source: string, options: Options): Keep[] {
  const range = lineRangeOf(options);
  if (!range) return [];
  const [start, end] = [offsetOfLine(source, range.first), offsetOfLine(source, range.last + 1)];
  const keeps: Keep[] = [];
  tree.children.forEach((node, index, blocks) => {
    const previous = blocks[index - 1];
    const gapStart = previous ? blockEndOf(source, previous) : 0;
    const lineStart = lineStartAt(source, startOf(node));
    if (previous ? gapStart < start || lineStart >= end : start > 0) {
      node.gap = previous ? gapBetween(source, previous, node, undefined) : source.slice(0, lineStart);
    }
    if (blockEndOf(source, node) < start || lineStart >= end)
      keeps.push({ ...wholeBlock(source, node), outermost: true });
  });
  const last = tree.children.at(-1);
  const lastEnd = last ? blockEndOf(source, last) : 0;
  if (end < source.length || lastEnd < start) tree.ending = source.slice(lastEnd);
  return keeps;
}

/** Readies a recognised tree for the passes: sets aside what stays as written, and reads the spelling of the rest. */
export function prepareTree(
  tree: Root,
  source: string,
  dialect: Dialect,
  options: Options,
  keeps: readonly Keep[],
): void {
  tree.source = source;
  keepAsWritten(tree, source, [
    ...keeps,
    ...unprintableBlocks(source, tree, options.tables === "keep"),
    ...blocksWithNul(source),
    ...(dialect.holdBack?.(tree, source) ?? []),
    ...keepOutside(tree, source, options),
  ]);
  readSpelling(
    {
      source,
      editsProse: typographyOf(options) !== undefined,
      rewraps: layoutOf(options) !== undefined,
      backslashBreaks: dialect.backslashBreaks,
      keepsTouching: dialect.readerFor !== undefined,
      nestsByFour: dialect.nestsByFour === true,
      keepsItemGaps: dialect.readerFor !== undefined && options.listSpacing === "preserve",
      separatesOnlyHeadings: options.separateBlocks === "headings",
      respell: respellerFor(tree, options, dialect),
    },
    tree,
  );
}
