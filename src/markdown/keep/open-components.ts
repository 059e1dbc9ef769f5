// Where remark-mdc may end a component elsewhere than its lines seem to say.
import type { Nodes } from "mdast";
import type { Stretch } from "../ast/keep.js";
import { eachBlock, holdsBlocks } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { touch } from "../source/block-ends.js";
import { endOf, lineStartAt, startOf } from "../source/positions.js";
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
  return node.children.some((child) => {
    const start = startOf(child);
    if (
      child.type === "container" ||
      indentAt(source, contentAt(source, node.prefix, lineStartAt(source, start))) === 0
    )
      return false;
    return child.type === "thematicBreak" || columnAt(source, start) >= CODE_INDENT;
  });
}

export function openComponentsIn({ source, tree }: Document): Stretch[] {
  const stretches: Stretch[] = [];
  const keep = (first: Nodes, last: Nodes): unknown =>
    stretches.push({ ...wholeBlock(source, last), start: startOf(first), outermost: true });
  let lastComponent: Nodes | undefined;
  eachBlock(tree, (parent) => {
    if (!holdsBlocks(parent)) return;
    if (parent.type === "container") lastComponent = parent;
    parent.children.forEach((node, index, siblings) => {
      if (node.type !== "container" && !node.syntax?.some(({ name }) => name === "container")) return;
      if (node.type === "container" && node.kind === "slot") return;
      const [above, below] = [siblings[index - 1], siblings[index + 1]];
      if (isOpen(node)) keep(node, siblings.at(-1)!);
      if (hasUnevenBody(source, node)) keep(node, node);
      if (above?.type === "list" && touch(source, above, node)) keep(above, node);
      if (below?.type === "list" && touch(source, node, below)) keep(node, below);
      // A stray closing may belong to a component around it or above it.
      if (node.type === "container" || !/^[ \t]*::+[ \t]*$/m.test(source.slice(startOf(node), endOf(node)))) return;
      const owner = siblings.findLast(({ type }, at) => at < index && type === "container") ?? lastComponent;
      if (owner) keep(owner, endOf(owner) > endOf(node) ? owner : node);
    });
  });
  return stretches;
}
