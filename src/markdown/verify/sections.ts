// Cuts a printed page into runs of blocks that a renderer reads without regard to one another.
import type { Nodes } from "mdast";
import { isFrontMatter } from "../ast/queries.js";
import { type BlockParent, edgeOf } from "../ast/walk.js";
import type { Judge } from "../renderers/model.js";
import { blockEndOf, gapBetween, linesOf } from "../source/block-ends.js";
import { startOf } from "../source/positions.js";

/** A block, and the line endings and blank lines above it, without the prefixes around them. */
export interface Spelling {
  gap: string;
  text: string;
}

export interface PrintedBlock {
  node: Nodes;
  /** Where the block above it ends. */
  gapStart: number;
  written: Spelling;
  printed: Spelling;
}

export function printedBlocksOf(source: string, parent: BlockParent): PrintedBlock[] {
  const blocks: PrintedBlock[] = [];
  for (const node of parent.children) {
    const above = blocks.at(-1)?.node;
    // A definition may have moved.
    if (isFrontMatter(edgeOf(node, -1)) || (above && startOf(node) < startOf(above))) continue;
    const gap = above ? gapBetween(source, above, node, parent.prefix) : "";
    // An item's own gaps are told by its list, and stay as they are where that matters.
    const printedGap = !above || parent.type === "listItem" ? gap : (node.gap ?? "\n\n");
    blocks.push({
      node,
      gapStart: above ? blockEndOf(source, above) : 0,
      written: { gap, text: linesOf(source, node, node, parent.prefix).text },
      printed: { gap: printedGap, text: node.printed! },
    });
  }
  return blocks;
}

export function textOf(spellings: readonly Spelling[]): string {
  return spellings.map(({ gap, text }, index) => (index === 0 ? text : gap + text)).join("");
}

function countLines(text: string): number {
  return text.split("\n").length - 1;
}

export function sectionsOf(blocks: readonly PrintedBlock[], judge: Judge): PrintedBlock[][] {
  // With its line ending this is mostly the very text that the judge has just read.
  const freshLines = judge.freshLines(`${textOf(blocks.map(({ written }) => written))}\n`);
  const sections: PrintedBlock[][] = [];
  let line = 0;
  blocks.forEach((block, index) => {
    const above = blocks[index - 1];
    if (above) line += countLines(above.written.text + block.written.gap);
    if (!above || (freshLines.has(line) && countLines(block.written.gap) > 1)) sections.push([]);
    sections.at(-1)!.push(block);
  });
  return sections;
}
