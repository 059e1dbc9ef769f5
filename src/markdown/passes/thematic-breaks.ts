import type { ThematicBreak } from "mdast";
import { edgeOf } from "../ast/walk.js";
import { lastLeafOf } from "../source/block-ends.js";
import { endOfMatch } from "../source/patterns.js";
import { endOf, lineStartAt, startOf } from "../source/positions.js";
import { TABLE_CLOSING, TABLE_COLUMNS } from "../syntax/block-table.js";
import type { Pass } from "./pass.js";
import type { PageState, Place } from "./place.js";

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

/** Whether its line may come to close a table of Pandoc's, by its new dashes, its margin or a blank line below. */
function mayBecomeClosing(node: ThematicBreak, place: Place): boolean {
  const { source } = place.page;
  const lineStart = lineStartAt(source, startOf(node));
  if (endOfMatch(TABLE_CLOSING, source, lineStart) !== -1) return false;
  const isQuoted = source.slice(lineStart, startOf(node)).includes(">");
  return !isQuoted && endOfMatch(TABLE_CLOSING, " ".repeat(place.indent) + node.marker!, 0) !== -1;
}

function startOfKeptTable({ source, keeps }: PageState): number {
  const tables = keeps.filter(({ start, end }) => TABLE_COLUMNS.test(source.slice(start, end)));
  return tables.reduce((first, { start }) => Math.min(first, start), Infinity);
}

export const thematicBreaks: Pass = {
  name: "thematicBreaks",
  visitor({ options, dialect }) {
    let columnsAt: number | undefined;
    let tableAt: number | undefined;
    return {
      root: () => void (columnsAt = tableAt = dialect.extended ? undefined : Infinity),
      thematicBreak(node, place) {
        const { source } = place.page;
        const written = source.slice(startOf(node), endOf(node)).trim();
        const rule = options.thematicBreak === "keep" ? written : options.thematicBreak;
        columnsAt ??= source.search(TABLE_COLUMNS);
        const couldCloseTable = columnsAt !== -1 && columnsAt < startOf(node) && rule[0] === "-" && written[0] !== "-";
        const isDoubtful = dialect.containers.length > 0 && mayBeMisread(place);
        node.marker = couldCloseTable || isDoubtful || mayBelongToContainer(place) ? written : markerAt(rule, place);
        if (columnsAt === -1 || !mayBecomeClosing(node, place)) return;
        if ((tableAt ??= startOfKeptTable(place.page)) < startOf(node)) node.marker = "___";
      },
    };
  },
};
