import { blockEndOf, hasTextBelow } from "../source/block-ends.js";
import { changesLooseness } from "./list-spacing.js";
import type { Pass } from "./pass.js";

const HARD_BREAK = "  ";

/** To Pandoc, two spaces at the end of an item are a hard break if the next item is directly below. */
export const finalBreaks: Pass = {
  name: "finalBreaks",
  visitor({ options, dialect }) {
    if (!dialect.keeps.finalBreaks) return undefined;
    const keepsItemGaps = !changesLooseness(options);
    return {
      paragraph(paragraph, { page: { source }, next }) {
        if (!source.endsWith(HARD_BREAK, blockEndOf(source, paragraph)) || !hasTextBelow(source, paragraph)) return;
        const staysTouching = next ? next.gap === "\n" : keepsItemGaps;
        if (staysTouching)
          paragraph.inline = { ...paragraph.inline!, spans: [], text: paragraph.inline!.text + HARD_BREAK };
      },
    };
  },
};
