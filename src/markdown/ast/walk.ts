import type { Blockquote, FootnoteDefinition, List, ListItem, Nodes, Root } from "mdast";
import type { Container } from "./nodes.js";

export type BlockParent = Root | Blockquote | List | ListItem | FootnoteDefinition | Container;

/** A plugin may have given this name to syntax of its own, which has only a value. */
export function isContainer(node: Nodes): node is Container {
  return node.type === "container" && "opening" in node;
}

export function holdsBlocks(node: Nodes): node is BlockParent {
  switch (node.type) {
    case "listItem":
    case "list":
    case "blockquote":
    case "footnoteDefinition":
    case "root":
      return true;
    default:
      return isContainer(node);
  }
}

/** A node and all within it, kept blocks too, in the order of the source. */
export function nodesOf(node: Nodes, nodes: Nodes[] = []): Nodes[] {
  nodes.push(node);
  const children = node.type === "kept" ? node.blocks : "children" in node ? node.children : [];
  for (const child of children) nodesOf(child, nodes);
  return nodes;
}

/** Visits a block and the blocks within it, parents first. It makes no inline node. */
export function eachBlock(node: Nodes, visit: (block: Nodes) => void): void {
  visit(node);
  if (holdsBlocks(node)) for (const child of node.children) eachBlock(child, visit);
}

/** The first or last block of those that a node stands for. */
export function edgeOf(node: Nodes, index: 0 | -1): Nodes {
  return node.type === "kept" ? node.blocks.at(index)! : node;
}
