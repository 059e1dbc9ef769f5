import type { List, ListItem, Nodes } from "mdast";
import { edgeOf } from "../ast/walk.js";
import { writtenMarker } from "../source/spelling.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";

const BULLETS = ["-", "*", "+"];
const DELIMITERS = [".", ")"];
const LONGEST_CHAIN = 20;

/** What will follow an item's marker, where that could be marks like its own. */
function leadOf({ checked, children: [first] }: ListItem): string {
  if (!first || typeof checked === "boolean") return first ? "[" : "";
  if (first.type === "list") return `${first.children[0]!.number ?? ""}${first.marker} ${leadOf(first.children[0]!)}`;
  return first.type === "kept"
    ? first.value
    : (first.inline?.text && first.type === "heading" ? first.marker! : "") + (first.inline?.text ?? "x");
}

/** `- --` is a thematic break, and so are three empty lists within each other. */
function makesRule(bullet: string, { children }: List): boolean {
  for (let index = 0; index < children.length; index += 1) {
    const lead = leadOf(children[index]!);
    if (lead[0] === bullet && /^([-*])(?:[ \t]*\1)+[ \t]*(?:\n|$)/.test(lead)) return true;
  }
  return false;
}

/** One that is yet to be visited has none, and will then differ from this list's. */
function markerOf(source: string, neighbour: Nodes | undefined, edge: 0 | -1): string | undefined {
  const block = neighbour && edgeOf(neighbour, edge);
  if (block?.type !== "list") return undefined;
  return block === neighbour ? block.marker : writtenMarker(source, block);
}

/** With only two delimiters, a list that keeps its own settles those of all the lists directly above it. */
function leadsToKeptList({ parent: { children }, index }: Place): boolean {
  const below = children.slice(index + 1, index + LONGEST_CHAIN).find(({ type }) => type !== "list");
  return below !== undefined && below !== children[index + 1] && edgeOf(below, 0).type === "list";
}

/** `-` and `1.`, but not beside another list with the same marker, which would merge with it. */
export const listMarkers: Pass = {
  name: "listMarkers",
  childrenFirst: true,
  visitor: ({ options: { bullet, orderedDelimiter }, dialect: { keeps } }) => ({
    list(list, place) {
      const { previous, next } = place;
      const { source } = place.page;
      const above = markerOf(source, previous, -1);
      const below = markerOf(source, next, 0);
      const isFree = (marker: string): boolean => marker !== above && marker !== below && !makesRule(marker, list);
      const isKept = list.ordered
        ? orderedDelimiter === "keep" || keeps.listDelimiters !== undefined || leadsToKeptList(place)
        : bullet === "keep";
      const preferred = isKept ? writtenMarker(source, list) : list.ordered ? "." : bullet;
      list.marker = isFree(preferred)
        ? preferred
        : ((list.ordered ? DELIMITERS : BULLETS).find(isFree) ?? writtenMarker(source, list));
    },
  }),
};
