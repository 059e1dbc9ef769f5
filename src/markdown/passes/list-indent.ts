import type { ListItem, Nodes } from "mdast";
import { CODE_INDENT } from "../ast/limits.js";
import type { Container } from "../ast/nodes.js";
import { edgeOf } from "../ast/walk.js";
import { lineStartAt, startOf } from "../source/positions.js";
import { contentAt, indentAt, type Prefix } from "../source/prefix.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";

/**
 * Python-Markdown takes a block to be within an item only if it is four columns in, where CommonMark is content with
 * the width of the marker. Since CommonMark allows up to three more, both can be served.
 */
const NESTING = 4;

function indentOf(text: string): number {
  return /^ */.exec(text.replace(/^ {0,3}\t/, "    "))![0].length;
}

/** Of a block that is printed with the indent that it was written with. */
export function ownIndentOf(node: Nodes): number | undefined {
  if (node.type === "html" || node.type === "kept") return indentOf(node.value);
  return node.type === "container" ? indentOf(node.opening) : undefined;
}

function isKeptCode(node: Nodes): boolean {
  return (ownIndentOf(node) ?? 0) >= CODE_INDENT;
}

/** A line below that keeps its indent would fall into the last item, unless the items are wider than that. */
function leastWidthAt({ next, parent }: Place): number {
  if (next) return (ownIndentOf(next) ?? -1) + 1;
  return parent.type === "container" && parent.closing ? indentOf(parent.closing) - parent.bodyIndent + 1 : 0;
}

/**
 * The later blocks that were written four columns or more to the right of the marker. The indent of an outermost
 * list's markers counts for nothing, and goes.
 */
function nestedBlocksOf(source: string, { prefix, children }: ListItem | Container, isOutermost = false): Nodes[] {
  if (children.length < 2) return [];
  const columnOn = (line: number, around: Prefix | undefined): number => {
    const content = contentAt(source, around, line);
    return content.column + indentAt(source, content);
  };
  const { firstLine, parent } = prefix!;
  const markerColumn = isOutermost ? contentAt(source, parent, firstLine).column : columnOn(firstLine, parent);
  const nested: Nodes[] = [];
  children.slice(1).forEach((block, index) => {
    const above = children[index]!;
    // It would fall into a list above it that is further to the left.
    if (edgeOf(above, -1).type === "list" && nested.at(-1) !== above) return;
    if (columnOn(lineStartAt(source, startOf(block)), prefix) - markerColumn >= NESTING) nested.push(block);
  });
  return nested;
}

export function isImmovable({ type }: Nodes): boolean {
  return type === "html" || type === "kept";
}

function shiftToNest(blocks: readonly Nodes[], width: number): void {
  for (const block of blocks)
    if (!isImmovable(block)) block.shift = Math.max(0, NESTING - width - (ownIndentOf(block) ?? 0));
}

/** One space follows a marker, and an item's later lines are as far in as its text. */
export const listIndent: Pass = {
  name: "listIndent",
  visitor: ({ dialect }) => ({
    list({ children: items }, place) {
      const nested = dialect.keeps.nesting
        ? items.map((item) => nestedBlocksOf(place.page.source, item, place.parent.type !== "listItem"))
        : undefined;
      // A block that cannot move lands in the right column only if the marker is just so wide.
      const immovable = nested?.flat().find(isImmovable);
      const leastWidth = Math.max(leastWidthAt(place), immovable ? NESTING - (ownIndentOf(immovable)! % NESTING) : 0);
      for (let index = 0; index < items.length; index += 1) {
        const item = items[index]!;
        // More spaces after the marker would become a part of indented code.
        const startsWithCode = leastWidth > 0 && item.children.slice(0, 1).some(isKeptCode);
        item.width = Math.max((item.number?.length ?? 0) + 2, startsWithCode ? 0 : leastWidth);
        if (nested) shiftToNest(nested[index]!, item.width);
      }
    },
    // Most renderers of definitions want their later blocks four columns in.
    container(container, { page }) {
      if (container.shape === "beside") shiftToNest(nestedBlocksOf(page.source, container), container.bodyIndent);
    },
  }),
};
