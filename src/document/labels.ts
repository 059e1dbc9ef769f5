// The labels that tie references and footnote marks to their definitions.
import type { Definition, FootnoteDefinition, Nodes } from "mdast";
import { isContainer } from "../markdown/ast/walk.js";
import type { Verbatim } from "../editing/verbatim.js";
import type { Container } from "../markdown/ast/nodes.js";
import { walk } from "./walk.js";

export type AnyDefinition = Definition | FootnoteDefinition;

const BRACKETED = /\[((?:[^[\]\\]|\\[^]){1,999})\]/g;

export function isDefinition(node: Nodes): node is AnyDefinition {
  return node.type === "definition" || node.type === "footnoteDefinition";
}

/** Labels match whatever their case and spacing. A footnote's key starts with `^`, as its label does. */
export function keyOfLabel(label: string): string {
  return label
    .replace(/[ \t\n]+/g, " ")
    .trim()
    .toUpperCase()
    .toLowerCase();
}

/** The key of a definition, reference or footnote mark. */
export function keyOf(node: Nodes): string | undefined {
  if (!("identifier" in node)) return undefined;
  return keyOfLabel(node.type.startsWith("footnote") ? `^${node.identifier}` : node.identifier);
}

/** The keys that a text would use, if they were defined. */
export function keysMentionedIn(text: string): Set<string> {
  return new Set([...text.matchAll(BRACKETED)].map((found) => keyOfLabel(found[1]!)));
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
