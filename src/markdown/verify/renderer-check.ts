// The second half of the safety check. Where another reading of the page would change, it finds the least that has to
// stay as written: a gap, the line breaks of a paragraph, or a block. If that is not enough, the next try finds more.
import type { Nodes } from "mdast";
import { because, type Keep, type Why } from "../ast/keep.js";
import { type BlockParent, eachBlock, holdsBlocks } from "../ast/walk.js";
import { wholeBlock } from "../keep/apply.js";
import type { Document } from "../parse/document.js";
import { frontMatterIn } from "../parse/parse.js";
import type { Judge } from "../renderers/model.js";
import { blockEndOf } from "../source/block-ends.js";
import { lineStartAt, startOf } from "../source/positions.js";
import { type PrintedBlock, printedBlocksOf, sectionsOf, type Spelling, textOf } from "./sections.js";

/** In characters. Each change is tried among the blocks around it, which takes quadratic time in a long section. */
const MOST_EFFORT = 2_000_000;

function isChanged({ written, printed }: PrintedBlock): boolean {
  return written.text !== printed.text;
}

function hasNewGap({ written, printed }: PrintedBlock, index: number): boolean {
  return index > 0 && written.gap !== printed.gap;
}

function parentsIn(node: Nodes): BlockParent[] {
  if (!holdsBlocks(node)) return [];
  return node.type === "list" ? node.children : [node];
}

class Search {
  private readonly why: Why;

  constructor(
    private readonly judge: Judge,
    private readonly source: string,
    private readonly rewraps: boolean,
  ) {
    this.why = because("rendererDiffers", `${judge.name} would show the page differently`);
  }

  inGroup(group: readonly PrintedBlock[]): Keep[] {
    const written = textOf(group.map((block) => block.written));
    const printed = textOf(group.map((block) => block.printed));
    if (written === printed || this.judge.rendersSame(written, printed)) return [];
    const keeps = this.eachChange(group, group.length * written.length < MOST_EFFORT);
    return keeps.length > 0 ? keeps : this.gentlest(group);
  }

  gapBetween(start: number, end: number): Keep {
    return { start, end, only: "gap", ...this.why };
  }

  private gapAbove({ gapStart, node }: PrintedBlock): Keep {
    return this.gapBetween(gapStart, startOf(node));
  }

  /** Tries each change on its own: among all the blocks, or else with no more than it needs. */
  private eachChange(blocks: readonly PrintedBlock[], inContext: boolean): Keep[] {
    const written = blocks.map((block) => block.written);
    const shows = (index: number, change: Spelling, above: number): boolean => {
      const [first, end] = inContext ? [0, blocks.length] : [index - above, index + 1];
      const around = written.slice(first, end);
      return !this.judge.rendersSame(textOf(around), textOf(around.with(index - first, change)));
    };
    return blocks.flatMap((block, index) => {
      const { gap, text } = block.written;
      const gaps =
        hasNewGap(block, index) && shows(index, { gap: block.printed.gap, text }, 1) ? [this.gapAbove(block)] : [];
      return isChanged(block) && shows(index, { gap, text: block.printed.text }, 0)
        ? [...gaps, ...this.within(block)]
        : gaps;
    });
  }

  private within(block: PrintedBlock): Keep[] {
    const keeps = parentsIn(block.node).flatMap((parent) =>
      this.eachChange(printedBlocksOf(this.source, parent), false),
    );
    return keeps.length > 0 ? keeps : this.gentlest([block]);
  }

  /** The paragraphs whose new lines show where they stand in the source of `blocks`; or all, if that is not known. */
  private toBlame(paragraphs: PrintedBlock[], blocks: readonly PrintedBlock[]): PrintedBlock[] {
    const { source } = this;
    const [start, end] = [lineStartAt(source, startOf(blocks[0]!.node)), blockEndOf(source, blocks.at(-1)!.node)];
    if (paragraphs.length === 1 || paragraphs.length * (end - start) > MOST_EFFORT) return paragraphs;
    const blamed = paragraphs.filter(({ node, printed }) => {
      const lead = source.slice(lineStartAt(source, startOf(node)), startOf(node));
      const lines = printed.text.replaceAll("\n", `\n${lead.replace(/[^>\t]/g, " ")}`);
      const changed = source.slice(start, startOf(node)) + lines + source.slice(blockEndOf(source, node), end);
      return !this.judge.rendersSame(source.slice(start, end), changed);
    });
    return blamed.length > 0 ? blamed : paragraphs;
  }

  /** For blocks whose changes show only together. */
  private gentlest(blocks: readonly PrintedBlock[]): Keep[] {
    const gaps = blocks.filter(hasNewGap);
    const all = [...blocks];
    for (const { node } of blocks) {
      eachBlock(node, (parent) => {
        if (!holdsBlocks(parent) || parent.type === "list") return;
        printedBlocksOf(this.source, parent).forEach((block, index) => {
          if (hasNewGap(block, index)) gaps.push(block);
          all.push(block);
        });
      });
    }
    if (gaps.length > 0) return gaps.map((block) => this.gapAbove(block));
    const keepOf = ({ node }: PrintedBlock): Keep => ({
      ...wholeBlock(this.source, node),
      touching: false,
      ...this.why,
    });
    const rewrapped = all.filter(
      (block) => this.rewraps && block.node.type === "paragraph" && !block.node.keepsLineBreaks && isChanged(block),
    );
    if (rewrapped.length > 0)
      return this.toBlame(rewrapped, blocks).map((block) => ({ ...keepOf(block), only: "lineBreaks" }));
    return blocks.filter(isChanged).map(keepOf);
  }
}

/** The tree must be the one that `output` was printed from. None if the judge sees no difference. */
export function keepsToSatisfy(
  judge: Judge,
  { source, tree, dialect }: Document,
  output: string,
  rewraps: boolean,
): Keep[] {
  const bodyOf = (page: string): string =>
    page.slice(frontMatterIn(page, dialect)?.written.length ?? 0).replace(/^\n+/, "");
  if (judge.rendersSame(bodyOf(source), bodyOf(output), "last")) return [];
  const search = new Search(judge, source, rewraps);
  const blocks = printedBlocksOf(source, tree);
  const sections = sectionsOf(blocks, judge);
  const pairs = sections.slice(1).map((section, index) => [...sections[index]!, ...section]);
  for (const groups of [sections, pairs, [blocks]]) {
    const keeps = groups.flatMap((group) => search.inGroup(group));
    if (keeps.length > 0) return keeps;
  }
  // Python-Markdown may take the blank lines at either end of a page for code.
  const [first, last] = [blocks[0]?.node, tree.children.at(-1)];
  const ending = search.gapBetween(last ? blockEndOf(source, last) : 0, source.length);
  return first ? [search.gapBetween(0, startOf(first)), ending] : [ending];
}
