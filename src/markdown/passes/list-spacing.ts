import type { List, ListItem, Nodes } from "mdast";
import type { Options } from "../../options/formatting.js";
import { canTouch, lastLeafOf, touch } from "../source/block-ends.js";
import { takesBlankLines } from "../source/unclosed.js";
import { isIndentedCode } from "../source/spelling.js";
import { keepsUnderline } from "./atx-headings.js";
import type { Pass } from "./pass.js";

function canBeTight(source: string, { children }: ListItem, { headings, indentedCode }: Options): boolean {
  if (children.length > 0 && lastLeafOf(children.at(-1)!).type === "kept") return false;
  return children.every((block, index) => {
    if (index === 0) return true;
    if (indentedCode === "keep" && isIndentedCode(source, block)) return false;
    const hasUnderline = block.type === "heading" && keepsUnderline(source, block, headings);
    return canTouch(children[index - 1]!, block, hasUnderline);
  });
}

/** The blank lines below a fence that is never closed are its content. */
function hasNoGap(source: string, before: Nodes, after: Nodes): boolean {
  return touch(source, before, after) || takesBlankLines(source, before);
}

/**
 * Each gap stays as it is. Prettier, though, spaces an item that has a blank line within or below it throughout, but
 * for the gaps above sublists and HTML.
 */
function keepGaps(source: string, { children: items }: List, spreadsItems: boolean): void {
  let isLooseAbove = false;
  items.forEach((item, index) => {
    const blocks = item.children;
    const touches = blocks.map((block, at) => at === 0 || hasNoGap(source, blocks[at - 1]!, block));
    if (index > 0) item.gap ??= isLooseAbove ? "\n\n" : "\n";
    const next = items[index + 1];
    isLooseAbove = (next !== undefined && !hasNoGap(source, item, next)) || (spreadsItems && touches.includes(false));
    for (let at = 1; at < blocks.length; at += 1) {
      const { type } = blocks[at]!;
      const isSpread = spreadsItems && isLooseAbove && type !== "list" && type !== "html";
      blocks[at]!.gap ??= touches[at] && !isSpread ? "\n" : "\n\n";
    }
  });
}

export function changesLooseness({ listSpacing }: Options): boolean {
  return listSpacing === "loose" || listSpacing === "tight";
}

/**
 * The printer spaces a loose list throughout, which is the default. A list with an item of two paragraphs cannot be
 * tight, and stays as it is.
 */
export const spaceLists: Pass = {
  name: "spaceLists",
  allows: (options) => ({ listSpacing: changesLooseness(options) }),
  visitor({ options }) {
    const { listSpacing, listSpacingRules: rules } = options;
    // What flowmark calls preserving is our default.
    if (listSpacing === "preserve" && rules !== "flowmark")
      return { list: (list, { page }) => keepGaps(page.source, list, rules === "prettier") };
    if (!changesLooseness(options)) return undefined;
    return {
      list(list, { page }) {
        const isComplex = rules === "flowmark" && list.children.some((item) => item.children.length > 1);
        if (listSpacing === "loose" || isComplex) list.spread ||= list.children.length > 1;
        else if (list.children.every((item) => canBeTight(page.source, item, options)))
          for (const node of [list, ...list.children]) node.spread = false;
      },
    };
  },
};
