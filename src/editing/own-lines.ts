// To CommonMark, the line endings around `::: tip` are a part of the text beside it, which an edit may replace.
import type { Nodes, PhrasingContent } from "mdast";
import { holdsBlocks } from "../markdown/ast/walk.js";
import { originOf } from "./origin.js";

function needsOwnLine(node: Nodes | undefined): boolean {
  return node?.type === "verbatim" && originOf(node)?.ownLine === true;
}

function endsLine(node: Nodes): boolean {
  return node.type === "break" || (node.type === "text" && node.value.endsWith("\n"));
}

function separated(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  // A new hard break would put its backslash at the end of such a line.
  const kept = nodes.filter((node, at) => node.type !== "break" || node.position || !needsOwnLine(nodes[at - 1]));
  return kept.flatMap((node, at): PhrasingContent[] => {
    const previous = kept[at - 1];
    if (!previous || !(needsOwnLine(previous) || needsOwnLine(node)) || endsLine(previous)) return [node];
    const startsLine = node.type === "break" || (node.type === "text" && node.value.startsWith("\n"));
    return startsLine ? [node] : [{ type: "text", value: "\n" }, node];
  });
}

/** A copy in which syntax that is a whole line still is one. */
export function withOwnLines(node: Nodes): Nodes {
  if (node.type === "paragraph")
    return node.children?.some(needsOwnLine) ? { ...node, children: separated(node.children) } : node;
  if (!holdsBlocks(node)) return node;
  return { ...node, children: node.children.map(withOwnLines) } as Nodes;
}
