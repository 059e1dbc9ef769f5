import type { Nodes } from "mdast";
import { plainReadingOf } from "../editing/parse-tree.js";

const UNSEEN = new Set(["attributes", "attributeLine", "mdxComment", "templateComment", "comment", "templateTag"]);

function writtenTextOf(node: Nodes): string {
  switch (node.type) {
    case "html":
      return "";
    case "break":
      return "\n";
    case "verbatim":
      if (UNSEEN.has(node.kind)) return "";
      return plainReadingOf(node)?.map(writtenTextOf).join("") ?? node.value;
    default:
      return "children" in node ? node.children.map(writtenTextOf).join("") : "value" in node ? node.value : "";
  }
}

/** What a reader sees of inline nodes, with their white space as it is: no markup, tags or images. */
export function textOf(nodes: readonly Nodes[]): string {
  return nodes.map(writtenTextOf).join("");
}

export function onOneLine(text: string): string {
  return text.replace(/[ \t\n]+/g, " ").trim();
}
