// Cuts a page into runs of top-level blocks that the renderer reads without regard to one another.
import type { RootContent } from "mdast";
import { blockEndOf } from "../source/block-ends.js";
import { lineStartAt, startOf } from "../source/positions.js";
import type { RendererModel } from "../renderers/model.js";

export interface WrittenBlock {
  node: RootContent;
  text: string;
  /** The line endings and blank lines above it. */
  gap: string;
}

export type Section = WrittenBlock[];

export function writtenBlocksOf(nodes: readonly RootContent[], source: string): WrittenBlock[] {
  let end = 0;
  return nodes.map((node) => {
    const start = Math.max(end, lineStartAt(source, startOf(node)));
    const gap = source.slice(end, start);
    end = Math.max(start, blockEndOf(source, node));
    return { node, gap, text: source.slice(start, end) };
  });
}

export function textOf(section: Section): string {
  return section.map(({ gap, text }, index) => (index === 0 ? text : gap + text)).join("");
}

function edgeOf(node: RootContent, index: 0 | -1): RootContent["type"] {
  return node.type === "kept" ? node.blocks.at(index)!.type : node.type;
}

/** The marker of a list depends on that of a list above it. */
function dependsOnAbove(above: WrittenBlock, { node }: WrittenBlock): boolean {
  return edgeOf(above.node, -1) === "list" && edgeOf(node, 0) === "list";
}

export function holdsItems(section: Section): boolean {
  return section.some(({ node }) => node.type === "list" || node.type === "footnoteDefinition");
}

function countLines(text: string): number {
  return text.split("\n").length - 1;
}

export function sectionsOf(blocks: Section, read: RendererModel): Section[] {
  const { freshLines } = read(textOf(blocks));
  const sections: Section[] = [];
  let line = 0;
  blocks.forEach((block, index) => {
    const above = blocks[index - 1];
    if (above) line += countLines(above.text + block.gap);
    if (!above || (freshLines.has(line) && countLines(block.gap) > 1 && !dependsOnAbove(above, block)))
      sections.push([]);
    sections.at(-1)!.push(block);
  });
  return sections;
}
