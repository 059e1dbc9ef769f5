// Python-Markdown takes a block to be within an item only if it is four columns in, where CommonMark is content with
// the width of the marker. Since CommonMark allows up to three more, both can be served.
import type { List, Nodes } from "mdast";

export const NESTING = 4;

function keepsOwnIndent(node: Nodes): node is Extract<Nodes, { type: "html" | "kept" }> {
  return node.type === "html" || node.type === "kept";
}

/** A block that keeps its own indent lands in the right column only if the marker is just so wide. */
export function widthForKeptBlocks(list: List): number {
  for (const { children } of list.children) {
    const kept = children.find((node) => node.nested && keepsOwnIndent(node));
    if (kept && keepsOwnIndent(kept)) return NESTING - (/^ */.exec(kept.value)![0].length % NESTING);
  }
  return 0;
}

/** Moves a printed block to the right, except for the lines whose indent is as it was written. */
export function indentedBy(columns: number, node: Nodes, text: string): string {
  if (keepsOwnIndent(node)) return text;
  const indent = " ".repeat(columns);
  const lineEnds = node.inline?.lineEnds;
  if (node.type === "definition" || node.type === "footnoteDefinition" || lineEnds?.includes("inside"))
    return indent + text;
  return indent + text.replace(lineEnds ? /\n(?![ \t])/g : /\n(?!\n)/g, `\n${indent}`);
}
