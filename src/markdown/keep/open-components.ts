// Where remark-mdc may end a component elsewhere than its lines seem to say.
import type { Nodes, Root } from "mdast";
import type { Stretch } from "../ast/keep.js";
import { eachBlock, holdsBlocks } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { touch } from "../source/block-ends.js";
import { firstIndexWhere, lineStartAt, startOf } from "../source/positions.js";
import { columnAt, contentAt, indentAt } from "../source/prefix.js";
import { wholeBlock } from "./apply.js";

const CODE_INDENT = 4;

/** A closing counts only in the column of its opening. */
function isOpen(node: Nodes): boolean {
  if (node.type !== "container") return true;
  const [, indent] = /^( *)::/.exec(node.opening) ?? [];
  return indent !== undefined && !node.closing?.startsWith(`${indent}::`);
}

/** Further in than the rest of the body, dashes may start props and any block may be code. */
function hasUnevenBody(source: string, node: Nodes): boolean {
  if (node.type !== "container") return false;
  return node.children.some((child, index, blocks) => {
    const start = startOf(child);
    if (indentAt(source, contentAt(source, node.prefix, lineStartAt(source, start))) === 0) return false;
    if (child.type === "container") return blocks[index + 1]?.type === "list";
    return child.type === "thematicBreak" || columnAt(source, start) >= CODE_INDENT;
  });
}

function firstInDoubt({ children }: Root, open: Nodes): Nodes {
  const at = firstIndexWhere(children, (block) => startOf(block) > startOf(open)) - 1;
  const isStray = open === children[at] && open.type !== "container";
  return (isStray && children.findLast(({ type }, index) => index < at && type === "container")) || children[at]!;
}

export function openComponentsIn({ source, tree }: Document): Stretch[] {
  const stretches: Stretch[] = [];
  const keep = (first: Nodes, last: Nodes): unknown =>
    stretches.push({ ...wholeBlock(source, last), start: startOf(first), outermost: true });
  eachBlock(tree, (parent) => {
    if (!holdsBlocks(parent)) return;
    parent.children.forEach((node, index, siblings) => {
      if (node.type !== "container" && !node.syntax?.some(({ name }) => name === "container")) return;
      if (node.type === "container" && node.kind === "slot") return;
      const [above, below] = [siblings[index - 1], siblings[index + 1]];
      // An opening or closing with no partner may take that of the component around it or above it.
      if (isOpen(node)) keep(firstInDoubt(tree, node), tree.children.at(-1)!);
      if (hasUnevenBody(source, node)) keep(node, node);
      if (above?.type === "list" && touch(source, above, node)) keep(above, node);
      if (below?.type === "list" && touch(source, node, below)) keep(node, below);
    });
  });
  return stretches;
}
