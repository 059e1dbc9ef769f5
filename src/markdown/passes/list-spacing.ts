import type { Heading, ListItem, RootContent } from "mdast";
import { lastLeafOf } from "../source/block-ends.js";
import { inlineRangeOf } from "../source/spelling.js";
import type { Pass } from "./pass.js";

function hasOneLine(source: string, heading: Heading): boolean {
  const { start, end } = inlineRangeOf(source, heading);
  return !source.slice(start, end).includes("\n");
}

function endsParagraph(source: string, node: RootContent): boolean {
  if (node.type === "list") return (node.start ?? 1) === 1 && node.children[0]!.children.length > 0;
  return (
    node.type === "code" ||
    node.type === "blockquote" ||
    node.type === "thematicBreak" ||
    (node.type === "heading" && hasOneLine(source, node))
  );
}

/** Whether two blocks stay two with no blank line between them. */
function canTouch(source: string, before: RootContent, after: RootContent): boolean {
  const { type } = lastLeafOf(before);
  if (type === "kept" || type === "html" || after.type === "kept" || before.type === "footnoteDefinition") return false;
  if (before.type === "container" || after.type === "container") return false;
  if (before.type === "blockquote" && after.type === "blockquote") return false;
  return (
    before.type === "code" ||
    before.type === "heading" ||
    before.type === "thematicBreak" ||
    endsParagraph(source, after)
  );
}

function canBeTight(source: string, { children }: ListItem): boolean {
  if (children.length > 0 && lastLeafOf(children.at(-1)!).type === "kept") return false;
  return children.every((block, index) => index === 0 || canTouch(source, children[index - 1]!, block));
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
