import type { Nodes } from "mdast";
import { markdownBlocksOf } from "../editing/parse-tree.js";

export type Visitor = (node: Nodes, next: Nodes | undefined, ancestors: readonly Nodes[]) => void;

/** A node's children, or the Markdown inside a verbatim block. */
export function nodesIn(node: Nodes): Nodes[] {
  if (node.type === "verbatim") return markdownBlocksOf(node);
  return "children" in node ? node.children : [];
}

/** Visits every node in document order, with the Markdown inside verbatim blocks. */
export function walk(tree: Nodes, visit: Visitor): void {
  const ancestors: Nodes[] = [];
  function enter(node: Nodes, next: Nodes | undefined): void {
    visit(node, next, ancestors);
    ancestors.push(node);
    nodesIn(node).forEach((child, at, siblings) => enter(child, siblings[at + 1]));
    ancestors.pop();
  }
  enter(tree, undefined);
}

/** Whether a comment such as `<!-- mdfmt-off -->` covers the node that has these ancestors. */
export function isIgnored(ancestors: readonly Nodes[]): boolean {
  return ancestors.some((node) => node.type === "verbatim" && node.kind.startsWith("ignored"));
}
