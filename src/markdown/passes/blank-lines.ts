import type { List, Nodes } from "mdast";
import { isAboutNextLine, isComment, isWholeLine } from "../ast/queries.js";
import { type BlockParent, eachBlock, edgeOf } from "../ast/walk.js";
import { blockEndOf, contentEndOf, lastLeafOf, touch } from "../source/block-ends.js";
import { endOf, skipSpaces, startOf } from "../source/positions.js";
import { changesLooseness } from "./list-spacing.js";
import type { Pass } from "./pass.js";
import type { PageState, Place } from "./place.js";

/** By the value of `--separate-blocks`, the pairs of blocks that go on touching. */
const TOUCHING_PAIRS: Partial<Record<string, string[]>> = {
  prettier: ["html html", "paragraph html"],
  dprint: ["html html", "html definition"],
};

function isBesideFootnote(before: Nodes, after: Nodes): boolean {
  return isDefinition(before) && isDefinition(after) && [before.type, after.type].includes("footnoteDefinition");
}

/** One that serves as a comment needs its blank line under some renderers. */
function isPlainDefinition(node: Nodes): boolean {
  return node.type === "definition" && !isComment(node);
}

function isDefinition({ type }: Nodes): boolean {
  return type === "definition" || type === "footnoteDefinition";
}

/** Whether it matters that no blank line is between two blocks. */
function belongTogether(source: string, before: Nodes, after: Nodes): boolean {
  if ((isDefinition(before) && isDefinition(after)) || isAboutNextLine(before)) return true;
  const endsInSyntax = before.syntax?.some(
    (line) => isWholeLine(line) && skipSpaces(source, line.end) >= endOf(before),
  );
  return endsInSyntax || (after.syntax?.some((line) => isWholeLine(line) && line.start === startOf(after)) ?? false);
}

function isBesideContainer(before: Nodes, after: Nodes): boolean {
  const above = edgeOf(before, -1);
  return [above, lastLeafOf(above), edgeOf(after, 0)].some(({ type }) => type === "container");
}

/** To some renderers a blank line within a container makes the list around it loose, and to others not. */
export function holdsContainer(list: List, { hasContainers }: PageState): boolean {
  let isFound = false;
  if (hasContainers) eachBlock(list, (node) => void (isFound ||= edgeOf(node, 0).type === "container"));
  return isFound;
}

function holdsAny({ children: items }: List, types: readonly string[]): boolean {
  return items.some(({ children }) => children.some((block) => types.includes(edgeOf(block, 0).type)));
}

/** A definition or a lettered item, or a container within one. */
function isItem(node: Nodes, place: Place | undefined): boolean {
  return node.type === "container" && (node.shape === "beside" || (!!place && isItem(place.parent, place.outer)));
}

/** One blank line between blocks, but for those that must go on touching. In a tight list there are none. */
export const blankLines: Pass = {
  name: "blankLines",
  visitor({ options, dialect: { keeps, hidesGapAbove } }) {
    const separatesOnlyHeadings = options.separateBlocks === "headings";
    const touchingPairs = TOUCHING_PAIRS[options.separateBlocks] ?? [];
    const separatesFootnotes = touchingPairs.length > 0;

    function staysTouching(source: string, before: Nodes, after: Nodes): boolean {
      if (belongTogether(source, before, after) && !(separatesFootnotes && isBesideFootnote(before, after)))
        return true;
      // The two may be one list.
      if (keeps.blocksBelowText && edgeOf(before, -1).type === "list") return true;
      if (touchingPairs.includes(`${before.type} ${after.type}`)) return true;
      // Once wrapped, a quotation below a definition could read as its title.
      const couldBeTitle = before.type === "definition" && `"'(`.includes(source[startOf(after)]!);
      return separatesOnlyHeadings && before.type !== "heading" && !couldBeTitle;
    }

    function setGaps({ type, children }: BlockParent, { source, hasContainers }: PageState, keepsAll: boolean): void {
      const joinsDefinitions = options.separateBlocks === "prettier" && type === "root";
      for (let index = 1; index < children.length; index += 1) {
        const node = children[index]!;
        if (node.gap !== undefined) continue;
        const previous = children[index - 1]!;
        const start = startOf(node);
        if (hasContainers && isBesideContainer(previous, node))
          node.gap = touch(source, previous, node) ? "\n" : "\n\n";
        else if (joinsDefinitions && isPlainDefinition(previous) && isPlainDefinition(node)) node.gap = "\n";
        // Most blocks have an empty line above them, which is quick to tell.
        else if (source[start - 2] === "\n" && source[start - 1] === "\n") continue;
        else if ((keepsAll || staysTouching(source, previous, node)) && touch(source, previous, node)) node.gap = "\n";
      }
    }

    const keepsNestedGaps = keeps.nestedGaps !== undefined;
    const inNested = (parent: BlockParent, { page }: Place): void => setGaps(parent, page, keepsNestedGaps);
    return {
      root: (root, { page }) => setGaps(root, page, false),
      container: (container, place) =>
        setGaps(container, place.page, place.isNested || (keepsNestedGaps && isItem(container, place))),
      footnoteDefinition: inNested,
      blockquote(quote, place) {
        quote.closed = blockEndOf(place.page.source, quote) > contentEndOf(place.page.source, quote);
        inNested(quote, place);
      },
      list(list, { page }) {
        const isUneven = holdsContainer(list, page) || (hidesGapAbove !== undefined && holdsAny(list, hidesGapAbove));
        const items = list.children;
        const keepsItemGaps = (isUneven || keeps.itemGaps !== undefined) && !changesLooseness(options);
        for (let index = 0; index < items.length; index += 1) {
          const item = items[index]!;
          if (keepsItemGaps && index > 0 && touch(page.source, items[index - 1]!, item)) item.gap ??= "\n";
          if (item.children.length > 1) setGaps(item, page, keepsNestedGaps || isUneven);
        }
      },
    };
  },
};
