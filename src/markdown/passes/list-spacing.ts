import type { Heading, ListItem } from "mdast";
import { canTouch, lastLeafOf } from "../source/block-ends.js";
import { inlineRangeOf } from "../source/spelling.js";
import type { Pass } from "./pass.js";

function hasOneLine(source: string, heading: Heading): boolean {
  const { start, end } = inlineRangeOf(source, heading);
  return !source.slice(start, end).includes("\n");
}

function canBeTight(source: string, { children }: ListItem): boolean {
  if (children.length > 0 && lastLeafOf(children.at(-1)!).type === "kept") return false;
  return children.every(
    (block, index) =>
      index === 0 || canTouch(children[index - 1]!, block, block.type === "heading" && !hasOneLine(source, block)),
  );
}

/** A list with an item of two paragraphs cannot be tight, and stays as it is. */
export const spaceLists: Pass = {
  name: "spaceLists",
  allows: ({ listSpacing }) => ({ listSpacing: listSpacing !== "preserve" }),
  visitor: ({ options: { listSpacing, listSpacingRules } }) =>
    listSpacing === "preserve"
      ? undefined
      : {
          list(list, { page }) {
            const isComplex = listSpacingRules === "flowmark" && list.children.some((item) => item.children.length > 1);
            if (listSpacing === "loose" || isComplex) list.spread ||= list.children.length > 1;
            else if (list.children.every((item) => canBeTight(page.source, item)))
              for (const node of [list, ...list.children]) node.spread = false;
          },
        },
};
