import type { Nodes, Root } from "mdast";

const PREFORMATTED_TAG = /<(\/?)(?:pre|textarea|script|style)(?![^\s>])/gi;

/** A node and all within it, kept blocks too, in the order of the source. */
export function nodesOf(node: Nodes, nodes: Nodes[] = []): Nodes[] {
  nodes.push(node);
  const children = node.type === "kept" ? node.blocks : "children" in node ? node.children : [];
  for (const child of children) nodesOf(child, nodes);
  return nodes;
}

/** Whether some Markdown lies within an element such as `<pre>`, where every space shows. */
export function hasOpenPreformatted(tree: Root): boolean {
  return nodesOf(tree).some(
    (node) => node.type === "html" && [...node.value.matchAll(PREFORMATTED_TAG)].at(-1)?.[1] === "",
  );
}
