// The blocks that a dialect's renderer would show differently once formatted.
import type { Nodes } from "mdast";
import { because, type Keep, type Stretch, type Why } from "../ast/keep.js";
import { eachBlock, holdsBlocks } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { blockEndOf, touch } from "../source/block-ends.js";
import { endOf, startOf } from "../source/positions.js";
import { isIndentedCode } from "../source/spelling.js";
import { isUnclosedFence } from "../source/unclosed.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import { wholeBlock } from "./apply.js";
import { blocksAroundJsx } from "./around-jsx.js";

/** A closing counts only in the column of its opening. */
function isOpen(node: Nodes): boolean {
  if (node.type !== "container") return true;
  const [, indent] = /^( *)::/.exec(node.opening) ?? [];
  return indent !== undefined && !node.closing?.startsWith(`${indent}::`);
}

function openComponentsIn({ source, tree }: Document): Stretch[] {
  const stretches: Stretch[] = [];
  eachBlock(tree, (parent) => {
    if (!holdsBlocks(parent)) return;
    parent.children.forEach((node, index, siblings) => {
      if (node.type !== "container" && !node.syntax?.some(({ name }) => name === "container")) return;
      if (node.type === "container" && node.kind === "slot") return;
      const [above, below] = [siblings[index - 1], siblings[index + 1]];
      const keep = (first: Nodes, last: Nodes): unknown =>
        stretches.push({ ...wholeBlock(source, last), start: startOf(first), outermost: true });
      // A stray closing may belong to any component above it.
      const isStray = node.type !== "container" && /^::+[ \t]*$/m.test(source.slice(startOf(node), endOf(node)));
      const first = isStray ? siblings.findLast(({ type }, at) => at < index && type === "container") : undefined;
      if (isOpen(node)) keep(first ?? node, siblings.at(-1)!);
      if (above?.type === "list" && touch(source, above, node)) keep(above, node);
      if (below?.type === "list" && touch(source, node, below)) keep(node, below);
    });
  });
  return stretches;
}

function hasOpenFence(text: string): boolean {
  return (text.match(/^[ \t]*(?:```|~~~)/gm)?.length ?? 0) % 2 === 1;
}

function toPageEnd({ source, tree }: Document, first: Nodes, why: Why): Keep[] {
  const end = blockEndOf(source, tree.children.at(-1)!);
  return [
    { start: startOf(first), end, outermost: true, touching: true, ...why },
    ...(source.length > end + 1 ? [{ start: end, end: source.length, only: "gap" as const, ...why }] : []),
  ];
}

export function keepsForDialect(document: Document): Keep[] {
  const { source, tree, dialect } = document;
  const { indentedCode, openFences, openComponents, htmlBlocks } = dialect.keeps;
  const keeps: Keep[] = [];
  if (indentedCode ?? openFences) {
    eachBlock(tree, (node) => {
      if (node.type !== "code") return;
      const isIndented = isIndentedCode(source, node);
      const detail = isIndented ? indentedCode : openFences && isUnclosedFence(source, node) && openFences;
      const outermost = isIndented && dialect.lacksIndentedCode;
      if (!detail) return;
      const why = because("rendererDiffers", detail);
      keeps.push({ ...wholeBlock(source, node), outermost, ...why });
      // With one blank line less above it, it could be a definition.
      if (isIndented && /^\s*[:~]\s/.test(node.value))
        keeps.push({ start: startOf(node), end: startOf(node), only: "gap", ...why });
      // Without indented code, a fence in it is one, and where that ends is anyone's guess.
      if (openComponents && (!isIndented || hasOpenFence(node.value))) keeps.push(...toPageEnd(document, node, why));
    });
  }
  if (openComponents)
    for (const stretch of openComponentsIn(document))
      keeps.push({ ...stretch, ...because("rendererDiffers", openComponents) });
  if (htmlBlocks)
    for (const stretch of blocksAroundJsx(tree, source))
      keeps.push({ ...stretch, ...because("rendererDiffers", htmlBlocks) });
  if (dialect.showsLineBreaks?.test(frontMatterOf(source)?.value ?? "")) {
    const why = because("rendererDiffers", "the front matter makes each of them show");
    eachBlock(tree, (node) => {
      if (node.type === "paragraph") keeps.push({ ...wholeBlock(source, node), only: "lineBreaks", ...why });
    });
  }
  return keeps;
}
