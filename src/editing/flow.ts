// Puts the blocks of an edited quote or list item below one another.
import type { Literal, Nodes, Parents } from "mdast";
import type { Info, State } from "mdast-util-to-markdown";
import { originOf } from "./origin.js";

/** Stands for a node that is printed as its source. */
export interface Written extends Literal {
  type: "written";
  original: Nodes;
}

type GapOf = (before: Nodes, after: Nodes) => string | undefined;

export interface BlockLayout {
  keepsLayout: boolean;
  gapOf: GapOf;
}

export function originalOf(node: Nodes): Nodes {
  return (node as unknown as Written).original ?? node;
}

/** An attribute list belongs to the block above only if it touches it. */
export function isNewAttributeLine(node: Nodes): boolean {
  return node.type === "container" && node.kind === "attributeLine" && !node.position;
}

/** What stood between two blocks, if they were neighbours. */
export const writtenGap: GapOf = (before, after) => {
  const origin = originOf(originalOf(after));
  return origin?.previous && origin.previous === originOf(originalOf(before)) ? origin.gap : undefined;
};

/** Some renderers take a block as a part of an item only if it is four columns in, so it keeps its indent. */
function indented(text: string, block: Nodes): string {
  const { type } = originalOf(block);
  const columns = originOf(originalOf(block))?.indent ?? 0;
  const indent = " ".repeat(columns < 4 ? columns : 0);
  if (indent === "") return text;
  if (originalOf(block) !== block) return type === "paragraph" ? indent + text : text;
  if (type === "paragraph") return text.replace(/^(?=\S)/gm, indent);
  return ["code", "blockquote", "table", "heading"].includes(type) ? text.replace(/^(?=.)/gm, indent) : text;
}

/** With `keepsLayout`, blocks keep their indents. Where `gapOf` has no answer, there is a blank line. */
export function printBlocks(parent: Parents, state: State, info: Info, { keepsLayout, gapOf }: BlockLayout): string {
  state.indexStack.push(0);
  const blocks = (parent.children as Nodes[]).map((block, at, siblings) => {
    state.indexStack[state.indexStack.length - 1] = at;
    const text = state.handle(block, parent, state, { ...info, before: "\n", after: "\n" });
    if (at === 0) return text;
    const above = siblings[at - 1]!;
    const gap = isNewAttributeLine(block) ? "\n" : gapOf(above, block);
    // Below a list that it was not written below, an indent could put it within that list.
    const keepsIndent = originalOf(above).type !== "list" || writtenGap(above, block) !== undefined;
    return (gap ?? "\n\n") + (keepsLayout && keepsIndent ? indented(text, block) : text);
  });
  state.indexStack.pop();
  return blocks.join("");
}
