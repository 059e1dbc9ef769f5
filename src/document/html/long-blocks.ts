// remark-rehype looks through a whole list for each item, and through a whole table for each row.
import type { Element } from "hast";
import type { List, ListItem, Parents, Root, Table, TableRow } from "mdast";
import { MdfmtError } from "../../diagnostics.js";
import type { HtmlHandlers } from "./handlers.js";
import { rehype } from "./rehype.js";

/** Short rows are filled up, so a few kilobytes could otherwise ask for millions of cells. */
const MOST_MISSING_CELLS = 100_000;

function isLoose({ spread, children }: List): boolean {
  return spread === true || children.some((item) => item.spread ?? item.children.length > 1);
}

/** Shows the handlers of items and rows a short parent that gives the same answers. */
export function withShortParents(handlers: HtmlHandlers): HtmlHandlers {
  const { listItem = rehype().defaultHandlers.listItem, tableRow = rehype().defaultHandlers.tableRow } = handlers;
  const shortParents = new Map<Parents, Parents>();
  const short = (parent: Parents | undefined): Parents | undefined => {
    if (parent?.type !== "list" && parent?.type !== "table") return parent;
    if (!shortParents.has(parent)) {
      const rest =
        parent.type === "list" ? { spread: isLoose(parent), children: [] } : { children: [parent.children[0]] };
      shortParents.set(parent, { ...parent, ...rest } as Parents);
    }
    return shortParents.get(parent);
  };
  let missingCells = 0;
  return {
    ...handlers,
    root: (state, node: Root) => {
      // Nothing reads positions in the HTML tree, and each copy of it would copy them too.
      state.patch = (): undefined => {};
      return rehype().defaultHandlers.root(state, node) as Element;
    },
    listItem: (state, node: ListItem, parent) => listItem(state, node, short(parent)),
    tableRow: (state, node: TableRow, parent) => {
      missingCells += Math.max(0, ((parent as Table | undefined)?.align?.length ?? 0) - node.children.length);
      if (missingCells <= MOST_MISSING_CELLS) return tableRow(state, node, short(parent));
      throw new MdfmtError(
        `short table rows lack more than the limit of ${MOST_MISSING_CELLS} cells`,
        node.position?.start,
      );
    },
  };
}
