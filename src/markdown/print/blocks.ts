import type { Nodes } from "mdast";
import { withoutFinalNewlines } from "../source/positions.js";
import { printBlockquote, printFootnote } from "./flow.js";
import { printCode, printHeading, printParagraph, printThematicBreak } from "./leaves.js";
import { printList } from "./list.js";
import type { Print } from "./printer.js";
import { printTable } from "./table.js";

/** Inline nodes are not printed: they are copied with their block's `phrasing`. The commonest types come first. */
export const printBlock: Print<Nodes> = (node, place, printer) => {
  switch (node.type) {
    case "paragraph":
      return printParagraph(node, place, printer);
    case "heading":
      return printHeading(node, place, printer);
    case "list":
      return printList(node, place, printer);
    case "code":
      return printCode(node, place, printer);
    case "definition":
    case "yaml":
    case "toml":
    case "json":
      return node.written!;
    case "blockquote":
      return printBlockquote(node, place, printer);
    case "footnoteDefinition":
      return printFootnote(node, place, printer);
    case "thematicBreak":
      return printThematicBreak(node, place, printer);
    case "table":
      return printTable(node, place, printer);
    case "html":
      return withoutFinalNewlines(node.value);
    case "kept":
      return node.value;
    default:
      throw new Error(`a ${node.type} node was neither printed nor kept as written`);
  }
};
