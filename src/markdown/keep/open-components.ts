// Where remark-mdc may end a component elsewhere than its lines seem to say.
import type { Nodes, Root } from "mdast";
import type { Stretch } from "../ast/keep.js";
import { CODE_INDENT } from "../ast/limits.js";
import { type BlockParent, eachBlock, holdsBlocks } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { touch } from "../source/block-ends.js";
import { endOf, firstIndexWhere, lineStartAt, startOf } from "../source/positions.js";
import { columnAt, contentAt, indentAt } from "../source/prefix.js";
import { wholeBlock } from "./apply.js";

/** A closing counts only in the column of its opening. */
function isOpen(node: Nodes): boolean {
  if (node.type !== "container") return true;
  const [, indent] = /^( *)::/.exec(node.opening) ?? [];
  return indent !== undefined && !node.closing?.startsWith(`${indent}::`);
}

function hasMarkerLine(source: string, block: Nodes): boolean {
  return block.type === "paragraph" && /\n +(?:[-+*]|\d+[.)])(?!\S)/.test(source.slice(startOf(block), endOf(block)));
}

/** The blocks of a body, those of its lists too, but not those of inner components. */
function leavesOf({ children }: BlockParent): Nodes[] {
  return children.flatMap((child) => (holdsBlocks(child) && child.type !== "container" ? leavesOf(child) : [child]));
}

/**
 * Further in than the rest of the body, dashes may start props and any block may be code. And the indent of an inner
 * component may be taken off the lines below it too.
 */
function hasUnevenBody(source: string, node: Nodes): boolean {
  if (node.type !== "container") return false;
  const isFurtherIn = (offset: number): boolean =>
    indentAt(source, contentAt(source, node.prefix, lineStartAt(source, offset))) > 0;
  const leaves = leavesOf(node);
  const inner = leaves.findIndex((leaf) => leaf.type === "container" && isFurtherIn(startOf(leaf)));
  const mayMove = (leaf: Nodes): boolean =>
    leaf.type !== "container" && (isFurtherIn(startOf(leaf)) || hasMarkerLine(source, leaf));
  if (inner !== -1 && leaves.slice(inner).some(mayMove)) return true;
  return node.children.some(
    (child) =>
      child.type !== "container" &&
      isFurtherIn(startOf(child)) &&
      (child.type === "thematicBreak" || columnAt(source, startOf(child)) >= CODE_INDENT),
  );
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
      if (isOpen(node) || hasUnevenBody(source, node)) keep(firstInDoubt(tree, node), tree.children.at(-1)!);
      if (above?.type === "list" && touch(source, above, node)) keep(above, node);
      if (below?.type === "list" && touch(source, node, below)) keep(node, below);
    });
  });
  return stretches;
}
