import type { Definition, FootnoteDefinition, Nodes } from "mdast";
import { isContainer } from "../markdown/ast/walk.js";
import { keyOf, keysMentionedIn } from "../editing/labels.js";
import type { Verbatim } from "../editing/verbatim.js";
import type { Container } from "../markdown/ast/nodes.js";
import { walk } from "./walk.js";

export type AnyDefinition = Definition | FootnoteDefinition;

export function isDefinition(node: Nodes): node is AnyDefinition {
  return node.type === "definition" || node.type === "footnoteDefinition";
}

function unparsedTextOf(node: Verbatim | Container): string {
  return node.type === "verbatim" ? node.value : `${node.opening}\n${node.literalBody ?? ""}`;
}

/** The keys of the references in some blocks, and of all that may be one in their verbatim parts. */
export function keysUsedIn(blocks: readonly Nodes[]): Set<string> {
  const keys = new Set<string>();
  for (const block of blocks) {
    walk(block, (node) => {
      if (node.type === "verbatim" || isContainer(node))
        keysMentionedIn(unparsedTextOf(node)).forEach((key) => keys.add(key));
      else if (node.type.endsWith("Reference")) keys.add(keyOf(node)!);
    });
  }
  return keys;
}
