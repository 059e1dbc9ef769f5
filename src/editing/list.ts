// Prints an edited list with the markers, indents and blank lines that it was written with.
import type { List, ListItem, Nodes } from "mdast";
import type { Handle, Info, State } from "mdast-util-to-markdown";
import { checkboxOf } from "../markdown/ast/style.js";
import { canTouch } from "../markdown/source/block-ends.js";
import { prefixLines } from "../markdown/print/prefix-lines.js";
import { type BlockLayout, originalOf, printBlocks, type Written, writtenGap } from "./flow.js";
import { hasSameChildren, keepsField, originOf } from "./origin.js";

/** A list counts up, unless its first two items had the same number. */
function numberAt(list: List, at: number): number {
  const numbers = originOf(list)
    ?.children.slice(0, 2)
    .map((item) => Number.parseInt(item?.opening ?? ""));
  return (list.start ?? 1) + (numbers && numbers[0] === numbers[1] ? 0 : at);
}

/** The items whose marker is still right where they now stand. */
export function itemsThatKeepTheirMarker(list: List): Set<Nodes> {
  const origin = originOf(list);
  if (!origin || !keepsField(list, "ordered") || !keepsField(list, "start")) return new Set();
  if (hasSameChildren(list, origin)) return new Set(list.children);
  const own = new Set(origin.children);
  const keeps = (item: ListItem, at: number): boolean =>
    own.has(originOf(item)) && (!list.ordered || Number.parseInt(originOf(item)!.opening!) === numberAt(list, at));
  return new Set(list.children.filter(keeps));
}

function checkboxAsWritten(item: ListItem): string {
  // Before any other block, a checkbox would make text of it.
  if (item.children.length > 0 && originalOf(item.children[0]!).type !== "paragraph") return "";
  const origin = originOf(item);
  const isCapital = /^\s*\S+\s+\[X\]/.test(origin?.source.body.slice(origin.start, origin.start + 24) ?? "");
  return isCapital ? checkboxOf(item).toUpperCase() : checkboxOf(item);
}

function printItem(item: ListItem, marker: string, layout: BlockLayout, state: State, info: Info): string {
  const exit = state.enter("listItem");
  const keepsSpacing = keepsField(item, "spread");
  const gapOf: BlockLayout["gapOf"] = (before, after) =>
    (keepsSpacing ? layout.gapOf(before, after) : undefined) ??
    (!item.spread && canTouch(originalOf(before), originalOf(after), after.type === "thematicBreak")
      ? "\n"
      : undefined);
  // remark-gfm would print the checkbox as well, but only before a paragraph that was edited.
  const content = printBlocks({ ...item, checked: null }, state, info, { ...layout, gapOf });
  exit();
  return prefixLines(checkboxAsWritten(item) + content, marker, " ".repeat(marker.length));
}

/** What stands above each item. One with a new neighbour keeps what it had, as long as a loose list stays loose. */
function gapsAbove(list: List, items: readonly ListItem[]): string[] {
  const usual = items.map((_item, at) => (at === 0 ? "" : list.spread ? "\n\n" : "\n"));
  if (!list.spread || !keepsField(list, "spread")) return usual;
  const gaps = items.map((item, at) => (at === 0 ? "" : (writtenGap(items[at - 1]!, item) ?? "\n\n")));
  return gaps.some((gap) => gap.length > 1) || items.some(({ spread }) => spread) ? gaps : usual;
}

/** `markerAbove` is that of the list which ends the text printed so far, if one does. */
export function createListHandler(layout: BlockLayout, markerAbove: () => string | undefined): Handle {
  // So that the next list can differ.
  const printedMarkers = new WeakMap<Nodes, string>();
  const markerOf = (list: Nodes): string | undefined =>
    printedMarkers.get(list) ?? originOf(originalOf(list))?.opening?.trimEnd().at(-1);

  return (node: List, parent, state, info) => {
    const above = (parent?.children as Nodes[] | undefined)?.[state.indexStack.at(-1)! - 1];
    const taken =
      parent?.type === "root"
        ? markerAbove()
        : above && originalOf(above).type === "list"
          ? markerOf(above)
          : undefined;
    const choices = node.ordered ? [".", ")"] : ["-", "*", "+"];
    const character = [markerOf(node) ?? "", ...choices].find(
      (choice) => choices.includes(choice) && choice !== taken,
    )!;
    printedMarkers.set(node, character);

    const items = node.children.map(originalOf) as ListItem[];
    const keepers = layout.keepsLayout ? itemsThatKeepTheirMarker({ ...node, children: items }) : new Set();
    const opening = originOf(node)?.opening ?? "";
    // Below another list, an indent would put the items within it.
    const model = layout.keepsLayout && !taken ? opening : opening.trimStart();
    const indent = " ".repeat(model.length - model.trimStart().length);
    const gaps = gapsAbove(node, items);
    const printed = node.children.map((item, at) => {
      const withMarker = (text: string): string => text.replace(/[-+*.)]/, character);
      if (item !== items[at]) return withMarker((item as unknown as Written).value);
      const marker =
        keepers.has(item) && model === opening
          ? withMarker(originOf(item)!.opening!)
          : `${indent}${node.ordered ? numberAt(node, at) : ""}${character} `.padEnd(model.length);
      return printItem(item, marker, layout, state, info);
    });
    return printed.map((item, at) => gaps[at]! + item).join("");
  };
}
