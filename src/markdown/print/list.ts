import type { List, ListItem, Nodes } from "mdast";
import { spaces } from "../source/positions.js";
import { printFlow } from "./flow.js";
import { NESTING, widthForKeptBlocks } from "./nesting.js";
import { type Place, prefixLines, type Print, type Printer } from "./printer.js";

const BULLETS = ["-", "*", "+"];
const DELIMITERS = [".", ")"];

export function isLoose({ spread, children }: List): boolean {
  if (spread === true) return true;
  for (let index = 0; index < children.length; index += 1) if (children[index]!.spread) return true;
  return false;
}

/** A list beside another with the same marker would merge with it. */
function markerAbove(previous: Nodes | undefined): string | undefined {
  const block = previous?.type === "kept" ? previous.blocks.at(-1) : previous;
  return block?.type === "list" ? block.marker : undefined;
}

function keptMarkerBelow(next: Nodes | undefined): string | undefined {
  const block = next?.type === "kept" ? next.blocks[0] : undefined;
  return block?.type === "list" ? block.marker : undefined;
}

/** `- --` is a thematic break, and so are three empty lists within each other. */
function makesRule(bullet: string, contents: readonly string[]): boolean {
  for (let index = 0; index < contents.length; index += 1) {
    const content = contents[index]!;
    if (content[0] === bullet && /^([-*])(?:[ \t]*\1)+[ \t]*(?:\n|$)/.test(content)) return true;
  }
  return false;
}

function chooseMarker(list: List, contents: readonly string[], place: Place, { options }: Printer): string {
  const above = markerAbove(place.previous);
  const below = keptMarkerBelow(place.next);
  const isFree = (marker: string): boolean => marker !== above && marker !== below && !makesRule(marker, contents);
  const preferred = list.ordered ? "." : options.bullet === "keep" ? list.marker! : options.bullet;
  return isFree(preferred) ? preferred : ((list.ordered ? DELIMITERS : BULLETS).find(isFree) ?? list.marker!);
}

/** A block below that keeps its indent would fall into the last item, unless the items are wider than that. */
function leastWidthAbove(next: Nodes | undefined): number {
  if (next?.type !== "html" && next?.type !== "kept") return 0;
  return /^ */.exec(next.value.replace(/^ {0,3}\t/, "    "))![0].length + 1;
}

function checkboxOf({ checked, children }: ListItem): string {
  if (typeof checked !== "boolean" || children[0]?.type === "kept") return "";
  return checked ? "[x] " : "[ ] ";
}

function widthOf({ number }: ListItem, leastWidth: number): number {
  const width = number === undefined ? 2 : number.length + 2;
  return width < leastWidth ? leastWidth : width;
}

/** The items without their markers, which depend on the content of them all. */
function printContents(list: List, tight: boolean, leastWidth: number, place: Place, printer: Printer): string[] {
  const { firstIndent, indent, touchesNext } = place;
  const items = list.children;
  const contents: string[] = [];
  for (let index = 0, last = items.length - 1; index <= last; index += 1) {
    const item = items[index]!;
    const width = widthOf(item, leastWidth);
    const checkbox = checkboxOf(item);
    const inside = {
      tight,
      touchesNext: touchesNext && index === last,
      firstIndent: (index === 0 ? firstIndent : indent) + width + checkbox.length,
      indent: indent + width,
      laterIndent: width < NESTING ? NESTING - width : 0,
    };
    contents.push(checkbox + printFlow(item, inside, printer));
  }
  return contents;
}

export const printList: Print<List> = (list, place, printer) => {
  const tight = !isLoose(list);
  const keptWidth = printer.grammar.dialect.nestsByFour ? widthForKeptBlocks(list) : 0;
  const leastWidth = Math.max(leastWidthAbove(place.next), keptWidth);
  const contents = printContents(list, tight, leastWidth, place, printer);
  const marker = (list.marker = chooseMarker(list, contents, place, printer));

  let text = "";
  let firstPrefix = "";
  let prefix = "";
  for (let index = 0; index < contents.length; index += 1) {
    const item = list.children[index]!;
    const content = contents[index]!;
    if (index === 0 || item.number !== undefined) {
      firstPrefix = ((item.number ?? "") + marker).padEnd(widthOf(item, leastWidth));
      prefix = spaces(firstPrefix.length);
    }
    // Up to three spaces after the marker would widen the item instead of indenting its first block.
    const startsBelow = content[0] === " " && !content.startsWith("    ");
    if (index > 0) text += item.gap ?? (tight ? "\n" : "\n\n");
    text += prefixLines(startsBelow ? `\n${content}` : content, firstPrefix, prefix);
  }
  return text;
};
