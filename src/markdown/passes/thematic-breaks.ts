import { edgeOf } from "../ast/walk.js";
import { lastLeafOf } from "../source/block-ends.js";
import { endOf, startOf } from "../source/positions.js";
import { CLOSES_TABLE, TABLE_COLUMNS } from "../syntax/block-table.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";

/** Dashes directly below a container's line may open its options, or be an underline to another renderer. */
function mayBelongToContainer({ parent, previous, touchesPrevious, outer }: Place): boolean {
  if (previous) return touchesPrevious && lastLeafOf(edgeOf(previous, -1)).type === "container";
  return parent.type === "container" || (parent.type === "blockquote" && mayBelongToContainer(outer!));
}

/** A generator may take dashes for front matter on the first line, even with no end, and for more of a block above. */
function mayBeMisread({ parent, previous, touchesPrevious }: Place): boolean {
  return previous ? touchesPrevious : parent.type === "root";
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
  visitor({ options, dialect }) {
    let columnsAt: number | undefined;
    return {
      root: () => void (columnsAt = dialect.extended ? undefined : -1),
      thematicBreak(node, place) {
        const { source } = place.page;
        const written = source.slice(startOf(node), endOf(node)).trim();
        const rule = options.thematicBreak === "keep" ? written : options.thematicBreak;
        columnsAt ??= source.search(TABLE_COLUMNS);
        const isBelowColumns = columnsAt !== -1 && columnsAt < startOf(node);
        const couldCloseTable = isBelowColumns && rule[0] === "-" && !CLOSES_TABLE.test(written);
        const isDoubtful = dialect.containers.length > 0 && mayBeMisread(place);
        node.marker = couldCloseTable || isDoubtful || mayBelongToContainer(place) ? written : markerAt(rule, place);
      },
    };
  },
};
