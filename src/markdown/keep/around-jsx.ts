// MDX has neither HTML blocks nor indented code, so Markdown goes on where CommonMark sees those.
import type { Nodes, Parents } from "mdast";
import type { Stretch } from "../ast/keep.js";
import { holdsBlocks } from "../ast/walk.js";
import { wholeBlock } from "./apply.js";
import { blockEndOf } from "../source/block-ends.js";
import { Excerpt } from "../source/excerpt.js";
import { interruptsParagraph } from "../source/line-starts.js";
import { endOf, lineStartAt, startOf } from "../source/positions.js";
import { isWholeLine } from "../ast/queries.js";

const LIST_ITEM = /^[ \t]*(?:[-+*]|\d+[.)])(?!\S)/m;

/** However far a line is indented it may start a block, and below a line of JSX none is lazy. */
function mayBeSeveralBlocks(source: string, paragraph: Nodes, parent: Parents): boolean {
  const { text, lazyLines } = new Excerpt(source, startOf(paragraph), endOf(paragraph), parent.prefix);
  if (lazyLines.length > 0 && paragraph.syntax?.some(isWholeLine)) return true;
  return [...text.matchAll(/\n[ \t]+/g)].some(({ 0: indent, index }) =>
    interruptsParagraph(text, index + indent.length),
  );
}

function isIndented(source: string, node: Nodes, parent: Parents, above: Nodes): boolean {
  const lineStart = lineStartAt(source, startOf(node));
  const { text } = new Excerpt(source, Math.max(startOf(above), lineStart - 1), startOf(node) + 1, parent.prefix);
  return /\n[ \t]/.test(text);
}

/** JSX may go on with the paragraph above it, and a list that starts among JSX goes on below it. */
export function blocksAroundJsx(parent: Parents, source: string, keeps: Stretch[] = []): Stretch[] {
  let opener: Nodes | undefined;
  (parent.children as Nodes[]).forEach((node, index, siblings) => {
    const above = siblings[index - 1];
    const keepFrom = (first: Nodes): unknown =>
      keeps.push({ ...wholeBlock(source, node), start: startOf(first), outermost: true });
    if (opener && (node.type === "list" || isIndented(source, node, parent, above!))) keepFrom(above!);
    else opener = undefined;
    if (node.type === "html" || (node.type === "paragraph" && mayBeSeveralBlocks(source, node, parent))) {
      const touches = above && blockEndOf(source, above) + 1 === lineStartAt(source, startOf(node));
      keeps.push(wholeBlock(source, node));
      if (touches && above.type !== "paragraph" && above.type !== "heading") keepFrom(above);
      if (node.type === "paragraph" || LIST_ITEM.test(node.value)) opener = node;
    }
    if (holdsBlocks(node)) blocksAroundJsx(node, source, keeps);
  });
  return keeps;
}
