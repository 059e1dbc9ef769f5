import type { Nodes } from "mdast";
import { isContainer } from "../../markdown/ast/walk.js";
import type { Place } from "../../diagnostics.js";
import { endOf, firstIndexWhere, startOf } from "../../markdown/source/positions.js";

/** A node's text as written, and the place in the document of each index in it. */
export function placesIn(node: Nodes, text: string): { written: string; placeOf(index: number): Place } {
  // A container's children speak for themselves.
  const firstChild = isContainer(node) ? node.children[0] : undefined;
  const written = text.slice(startOf(node), firstChild ? startOf(firstChild) : endOf(node));
  const { line, column } = node.position!.start;
  let newlines: number[] | undefined;
  function placeOf(index: number): Place {
    newlines ??= [...written.matchAll(/\n/g)].map((found) => found.index);
    const above = firstIndexWhere(newlines, (offset) => offset >= index);
    return { line: line + above, column: above === 0 ? column + index : index - newlines[above - 1]! };
  }
  return { written, placeOf };
}
