// The labels that tie references and footnote marks to their definitions.
import type { Nodes } from "mdast";
import { identifierOf } from "../markdown/ast/queries.js";
import { nodesOf } from "../markdown/ast/walk.js";

const BRACKETED = /\[((?:[^[\]\\]|\\[^]){1,999})\]/g;

/** The key of a definition, reference or footnote mark. A footnote's starts with `^`, as its label does. */
export function keyOf(node: Nodes): string | undefined {
  if (!("identifier" in node)) return undefined;
  return identifierOf(node.type.startsWith("footnote") ? `^${node.identifier}` : node.identifier);
}

/** The keys that a text would use, if they were defined. */
export function keysMentionedIn(text: string): Set<string> {
  return new Set([...text.matchAll(BRACKETED)].map(([, label]) => identifierOf(label!.replace(/\n[ \t>]*/g, " "))));
}

/** The keys that a node and those below it define or use. */
export function keysIn(node: Nodes): Set<string> {
  return new Set(nodesOf(node).flatMap((inner) => keyOf(inner) ?? []));
}

/**
 * A block is read back on its own, so it needs the definitions that decide which of its brackets are links: for its own
 * references, and for any other brackets in its `text` that hold one of the `known` keys.
 */
export function definitionsFor(node: Nodes, text: string, known: ReadonlySet<string>): string[] {
  const keys = new Set([...keysIn(node), ...[...keysMentionedIn(text)].filter((key) => known.has(key))]);
  return [...keys].map((key) => `[${key}]: x`);
}
