import type { Nodes } from "mdast";
import { edgeOf } from "../ast/walk.js";
import { blockEndOf, hasTextBelow } from "../source/block-ends.js";
import { changesLooseness } from "./list-spacing.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";

const HARD_BREAK = "  ";

function blockBelow(place: Place | undefined): Nodes | undefined {
  return place && (place.next ?? blockBelow(place.outer));
}

/** A renderer may take such a line for more of the paragraph, as it does `:icon[a] text` or `~ a`. */
function isAboveMarkedLine(place: Place): boolean {
  const below = blockBelow(place);
  const first = below?.gap === "\n" ? edgeOf(below, 0) : undefined;
  return first?.type === "container" && (first.shape === "line" || first.shape === "beside");
}

/**
 * Two spaces at the end of a paragraph stay where they may be a hard break. To Pandoc they are one at the end of an
 * item, if the next item is directly below.
 */
export const finalBreaks: Pass = {
  name: "finalBreaks",
  visitor({ options, dialect }) {
    if (dialect.containers.length === 0) return undefined;
    const keepsItemGaps = !changesLooseness(options);
    return {
      paragraph(paragraph, place) {
        const { source } = place.page;
        if (!source.endsWith(HARD_BREAK, blockEndOf(source, paragraph)) || !hasTextBelow(source, paragraph)) return;
        const staysTouching = place.next ? place.next.gap === "\n" : keepsItemGaps;
        if (dialect.keeps.finalBreaks ? staysTouching : isAboveMarkedLine(place))
          paragraph.inline = { ...paragraph.inline!, spans: [], text: paragraph.inline!.text + HARD_BREAK };
      },
    };
  },
};
