// Other indents for lists than the least one, which `listIndent` has set.
import type { List, ListItem, Nodes } from "mdast";
import { edgeOf, nodesOf } from "../ast/walk.js";
import { endOf, lineStartAt, startOf } from "../source/positions.js";
import { contentAt, indentAt, markerLengthAt, type Prefix } from "../source/prefix.js";
import { isIndentedCode } from "../source/spelling.js";
import { holdsContainer } from "./blank-lines.js";
import { isImmovable, ownIndentOf } from "./list-indent.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";

const TAB_STOP = 4;
/** With more spaces before it, a block is code; so is the text of an item with more after its marker. */
const MOST_INDENT = 3;
const MOST_PADDING = 4;
const CHECKBOX = "[ ] ".length;

function markerLengthOf({ number }: ListItem): number {
  return (number?.length ?? 0) + 1;
}

/** The columns between a container's margin and a block within it, as written. */
function writtenIndentOf(source: string, node: Nodes, margin: Prefix | undefined): number {
  return indentAt(source, contentAt(source, margin, lineStartAt(source, startOf(node))));
}

/** Indented code has to start one space after the marker. */
function widen(source: string, item: ListItem, width: number): void {
  const least = (item.lead ?? 0) + markerLengthOf(item) + 1;
  const [first] = item.children;
  const canPad = first !== undefined && !isIndentedCode(source, first) && !ownIndentOf(first);
  item.width = Math.max(item.width!, least, canPad ? Math.min(width, least - 1 + MOST_PADDING) : 0);
}

/** A tab in the indent of HTML or of a span's later line could become a part of it, and on GitHub of code too. */
function takesTabs(source: string, item: ListItem): boolean {
  return nodesOf(item).every((node) => {
    if (node.type === "kept" || node.type === "container" || node.type === "code") return false;
    const keepsIndent = node.type !== "text" && node.type !== "break" && !("children" in node);
    return !keepsIndent || !source.slice(startOf(node), endOf(node)).includes("\n");
  });
}

/** The later lines of an opening are exact, with their indent. */
function hasLongOpening(block: Nodes): boolean {
  return block.type === "container" && block.opening.includes("\n");
}

function layOutAsWritten(source: string, item: ListItem): void {
  const { prefix, children } = item;
  item.lead = Math.min(writtenIndentOf(source, item, prefix!.parent), MOST_INDENT);
  widen(source, item, prefix!.indent);
  for (const block of children.slice(1)) {
    // The items of a list have their own.
    const keepsOwn =
      block.type === "list" || block.type === "container" || isImmovable(block) || isIndentedCode(source, block);
    block.shift = keepsOwn ? 0 : Math.min(writtenIndentOf(source, block, prefix), MOST_INDENT);
  }
}

function indentLaterBlocks({ children, width }: ListItem, indent: number, staysPut: (block: Nodes) => boolean): void {
  const shift = Math.min(indent - width!, MOST_INDENT);
  for (let index = 1; index < children.length && shift > 0; index += 1) {
    const [above, block] = [children[index - 1]!, children[index]!];
    // It would fall into a list above it that is further to the left.
    const isBelowList = edgeOf(above, -1).type === "list" && !above.shift;
    if (!staysPut(block) && !isBelowList) block.shift = Math.max(0, shift - (ownIndentOf(block) ?? 0));
  }
}

/** A tab reaches the next stop, so it is four columns only in a list that starts at one. */
function startsAtTabStop({ parent, index }: Place, { shift = 0 }: List): boolean {
  if (parent.type !== "listItem") return parent.type === "root";
  return parent.hasTabs === true && index > 0 && (parent.width! + shift) % TAB_STOP === 0;
}

/** Its later lines have tabs, or are about to get them from the item around it. */
function hasTabs(list: List, { parent, page }: Place): boolean {
  const margin = parent.type === "listItem" && parent.hasTabs ? /\n[ \t]+\S/ : /\n\t/;
  return margin.test(page.source.slice(startOf(list), endOf(list)));
}

/** Code that stays indented is outside the list above it only while the items are as wide as they were. */
function isAboveIndentedCode({ next, page }: Place): boolean {
  return next !== undefined && isIndentedCode(page.source, next);
}

/** `--list-indent`. Where a renderer counts the columns, a block stays on its side of the fourth. */
export const listLayout: Pass = {
  name: "listLayout",
  visitor({ options: { listIndent, indentedCode }, dialect }) {
    if (listIndent === "marker" && indentedCode === "fence") return undefined;
    const isFree = dialect.keeps.nesting === undefined;
    return {
      list(list, place) {
        const { source } = place.page;
        const staysPut = (block: Nodes): boolean =>
          isImmovable(block) || hasLongOpening(block) || (indentedCode === "keep" && isIndentedCode(source, block));
        const hadTabs = listIndent === "keep" && hasTabs(list, place);
        const asked = hadTabs && isFree ? "tab" : listIndent;
        // Some generators read a container by how far it is indented.
        const mindsIndent = asked !== "marker" && isFree && holdsContainer(list, place.page);
        const isAsWritten = asked === "keep" || mindsIndent || (indentedCode === "keep" && isAboveIndentedCode(place));
        if (isAsWritten) list.shift = 0;
        for (const item of list.children) {
          if (isAsWritten) layOutAsWritten(source, item);
          // A heading or a div has to stay at the margin, so that moves.
          else if (asked !== "marker" && dialect.keeps.indentedMarks)
            widen(source, item, asked === "tab" ? TAB_STOP : asked);
          else if (asked !== "marker" && isFree) {
            if (hadTabs) widen(source, item, item.prefix!.indent - writtenIndentOf(source, item, item.prefix!.parent));
            indentLaterBlocks(item, asked === "tab" ? TAB_STOP : asked, staysPut);
            item.hasTabs = asked === "tab" && startsAtTabStop(place, list) && takesTabs(source, item);
          }
        }
      },
    };
  },
};

/** Prettier's test of whether the writer set the text of an ordered list at a tab stop. */
function wasAligned(source: string, { children: [first, second] }: List, tabWidth: number): boolean {
  const isPadded = (item: ListItem): boolean =>
    item.children.length > 0 &&
    /^[ \t]{2}/.test(source.substr(startOf(item) + markerLengthAt(source, startOf(item)), 2));
  const columnOf = ({ children, prefix }: ListItem): number =>
    children.length > 0 ? prefix!.firstContent.column : NaN;
  if (isPadded(first!)) return true;
  if (!second) return columnOf(first!) % tabWidth === 0;
  return columnOf(first!) === columnOf(second) && (columnOf(first!) % tabWidth === 0 || isPadded(second));
}

/** `1.  text`, in a list that was written so. */
export const alignMarkers: Pass = {
  name: "alignMarkers",
  visitor({ options: { markerSpacing, listIndent }, dialect }) {
    if (markerSpacing === "one" || listIndent === "keep" || dialect.keeps.nesting) return undefined;
    const tabWidth = listIndent === "marker" ? 2 : listIndent === "tab" ? TAB_STOP : listIndent;
    const isAligned = (list: List, place: Place): boolean =>
      !isAboveIndentedCode(place) && (!list.ordered || wasAligned(place.page.source, list, tabWidth));
    const isWithinAligned = ({ parent, outer }: Place): boolean =>
      !outer || ((parent.type !== "list" || isAligned(parent, outer)) && isWithinAligned(outer));
    return {
      list(list, place) {
        if (!list.ordered || !isAligned(list, place) || !isWithinAligned(place)) return;
        for (const item of list.children) {
          const least = markerLengthOf(item) + 1;
          const width = Math.ceil(least / tabWidth) * tabWidth;
          if (width - least < MOST_PADDING) widen(place.page.source, item, width);
        }
      },
    };
  },
};

/** The later lines of a task start below its text, not below its checkbox. */
export const hangTasks: Pass = {
  name: "hangTasks",
  visitor: ({ options, dialect }) =>
    options.taskIndent === "checkbox" || dialect.keeps.nesting
      ? undefined
      : {
          listItem({ checked, children: [first] }) {
            if (typeof checked === "boolean" && first?.type === "paragraph") first.hang = CHECKBOX;
          },
        },
};
