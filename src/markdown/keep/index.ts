import type { Root } from "mdast";
import { wasAskedFor } from "../../diagnostics.js";
import type { Options } from "../../options/formatting.js";
import type { Keep } from "../ast/keep.js";
import { eachBlock, holdsBlocks } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { gapBetween } from "../source/block-ends.js";
import { lineStartAt, startOf } from "../source/positions.js";
import { keepAsWritten, type KeptRun } from "./apply.js";
import { keepsForContainers } from "./containers.js";
import { keepsForDialect } from "./dialect-rules.js";
import { keepsForLintComments } from "./lint-comments.js";
import { misreadBlocks } from "./misread.js";
import { blocksWithNul, disputedBlocks } from "./parser-quirks.js";
import { keepsOutsideRange } from "./range.js";

/** A gap's keep ends where the block below it starts, or with the page. */
function markPartialKeeps(tree: Root, source: string, keeps: readonly Keep[]): void {
  const gaps = new Map(keeps.filter(({ only }) => only === "gap").map((keep) => [keep.end, keep]));
  const paragraphs = new Set(keeps.filter(({ only }) => only === "lineBreaks").map(({ start }) => start));
  const ending = gaps.get(source.length);
  if (ending) tree.ending = source.slice(ending.start);
  eachBlock(tree, (node) => {
    if (node.type === "paragraph" && paragraphs.has(startOf(node))) node.keepsLineBreaks = true;
    if (!holdsBlocks(node)) return;
    node.children.forEach((block, index, blocks) => {
      if (!gaps.has(startOf(block))) return;
      if (index > 0) block.gap = gapBetween(source, blocks[index - 1]!, block, node.prefix);
      else if (node === tree) block.gap = source.slice(0, lineStartAt(source, startOf(block)));
    });
  });
}

/** A renderer that cuts the page's last blocks otherwise may take its last blank lines for code. */
function mayEndInCode(source: string, { start, end, stretches }: KeptRun<Keep>): boolean {
  if (!source.endsWith("\n\n") || end !== source.trimEnd().length) return false;
  return stretches.some(({ reason }) => reason === "rendererDiffers") && /```|~~~/.test(source.slice(start, end));
}

/**
 * Sets aside all that stays as written, with what the safety check found in `earlier` tries. Returns it in the size
 * that it came to have.
 */
export function applyKeeps(document: Document, options: Options, earlier: readonly Keep[]): Keep[] {
  const { source, tree, scan } = document;
  const keeps = [
    ...scan.keeps,
    ...keepsForContainers(document),
    ...disputedBlocks(source, tree, options.tables === "keep"),
    ...blocksWithNul(source),
    ...keepsForLintComments(tree, source, options),
    ...keepsForDialect(document),
    ...misreadBlocks(document, options),
    ...keepsOutsideRange(tree, source, options),
    ...earlier,
  ];
  if (keeps.length === 0) return keeps;
  const partial = keeps.filter(({ only }) => only);
  if (partial.length > 0) markPartialKeeps(tree, source, partial);
  const runs = keepAsWritten(
    tree,
    source,
    keeps.filter(({ only }) => !only),
  );
  if (runs.some((run) => mayEndInCode(source, run))) tree.ending = source.slice(source.trimEnd().length);
  const whole = runs.map(({ start, end, stretches }) => ({
    ...(stretches.find(wasAskedFor) ?? stretches[0]!),
    start,
    end,
  }));
  return [...whole, ...partial.filter((keep) => keep.only !== "gap" || !wasAskedFor(keep))];
}
