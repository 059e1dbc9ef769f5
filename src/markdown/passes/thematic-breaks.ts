import { edgeOf } from "../ast/walk.js";
import { lastLeafOf } from "../source/block-ends.js";
import { endOf, startOf } from "../source/positions.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";

/** Dashes directly below a container's line may open its options, or be an underline to another renderer. */
function mayBelongToContainer({ parent, previous, touchesPrevious }: Place): boolean {
  return previous
    ? touchesPrevious && lastLeafOf(edgeOf(previous, -1)).type === "container"
    : parent.type === "container";
}

/** Dashes directly below a paragraph make it a heading, and after a `-` bullet they take the bullet in. */
function markerAt(rule: string, { parent, previous, touchesPrevious }: Place): string {
  if (!previous) return parent.type === "listItem" && rule[0] !== "_" ? "___" : rule;
  const isBelowText =
    touchesPrevious && ["paragraph", "definition", "kept"].includes(lastLeafOf(edgeOf(previous, -1)).type);
  return isBelowText && /^-+$/.test(rule) ? "___" : rule;
}

export const thematicBreaks: Pass = {
  name: "thematicBreaks",
  visitor: ({ options }) => ({
    thematicBreak(node, place) {
      const written = place.page.source.slice(startOf(node), endOf(node)).trim();
      const rule = options.thematicBreak === "keep" ? written : options.thematicBreak;
      node.marker = mayBelongToContainer(place) ? written : markerAt(rule, place);
    },
  }),
};
