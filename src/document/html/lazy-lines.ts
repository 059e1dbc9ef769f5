// To the parser, a line that lacks a container's indent goes on with the paragraph above. To MkDocs it is outside the
// admonition, and between two definitions it is a term.
import { originOf } from "../../editing/origin.js";
import { holdsBlocks } from "../../markdown/ast/walk.js";
import { Excerpt } from "../../markdown/source/excerpt.js";
import type { Prefix } from "../../markdown/source/prefix.js";
import { childrenOf, type Content, paragraph, trimmed, withChildren } from "./nodes.js";

/** Cuts inline nodes before their last lines. */
function cutLines(nodes: readonly Content[], count: number): [Content[], Content[]] | undefined {
  for (let at = nodes.length - 1; at >= 0; at -= 1) {
    const node = nodes[at]!;
    const lines = node.type === "text" ? node.value.split("\n") : node.type === "break" ? ["", ""] : [""];
    if (lines.length > count) {
      const part = (kept: string[]): Content => ({ type: "text", value: kept.join("\n") });
      return [
        [...nodes.slice(0, at), part(lines.slice(0, -count))],
        [part(lines.slice(-count)), ...nodes.slice(at + 1)],
      ];
    }
    count -= lines.length - 1;
  }
  return undefined;
}

/** The block, and below it a paragraph of the lines at its end that lack the prefix, if there are any. */
function split(block: Content, prefix: Prefix | undefined): Content[] {
  const children = childrenOf(block);
  if (holdsBlocks(block) && children.length > 0) {
    const [last, ...lazy] = split(children.at(-1)!, prefix);
    return lazy.length > 0 ? [withChildren(block, children.with(-1, last!)), ...lazy] : [block];
  }
  const origin = block.type === "paragraph" ? originOf(block) : undefined;
  const count = origin ? new Excerpt(origin.source.body, origin.start, origin.end, prefix).lazyLines.length : 0;
  const parts = count > 0 ? cutLines(children, count) : undefined;
  return parts ? [withChildren(block, trimmed(parts[0])), paragraph(trimmed(parts[1]))] : [block];
}

export function withLazyLinesOutside(blocks: readonly Content[]): Content[] {
  const shapeOf = (node: Content | undefined): string | undefined => node && originOf(node)?.container?.shape;
  return blocks.flatMap((block, at) => {
    const endsAtIndent =
      shapeOf(block) === "indented" || (shapeOf(block) === "beside" && shapeOf(blocks[at + 1]) === "beside");
    const first = endsAtIndent ? childrenOf(block)[0] : undefined;
    return first ? split(block, originOf(first)?.prefix) : [block];
  });
}
