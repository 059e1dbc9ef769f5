import { edgeOf } from "../ast/walk.js";
import { lastLeafOf } from "../source/block-ends.js";
import { endOf, startOf } from "../source/positions.js";
import { TABLE_COLUMNS } from "../syntax/block-table.js";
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
  visitor({ options, dialect }) {
    let columnsAt: number | undefined;
    return {
      root: () => void (columnsAt = dialect.extended ? undefined : -1),
      thematicBreak(node, place) {
        const { source } = place.page;
        const written = source.slice(startOf(node), endOf(node)).trim();
        const rule = options.thematicBreak === "keep" ? written : options.thematicBreak;
        columnsAt ??= source.search(TABLE_COLUMNS);
        const couldCloseTable = columnsAt !== -1 && columnsAt < startOf(node) && rule[0] === "-" && written[0] !== "-";
        // To a generator, dashes on the first line open front matter even if nothing closes it.
        const couldOpenPage = dialect.containers.length > 0 && place.parent.type === "root" && place.index === 0;
        node.marker = couldCloseTable || couldOpenPage || mayBelongToContainer(place) ? written : markerAt(rule, place);
      },
    };
  },
};
