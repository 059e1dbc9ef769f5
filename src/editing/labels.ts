// A block is read back on its own, so it needs the definitions that decide which of its brackets are links.
import type { Nodes } from "mdast";

const BRACKETED = /\[((?:\\.|[^[\]\\]){1,999})\]/g;

/** The labels that a node and those below it define or use, a footnote's with its `^`. */
export function labelsIn(node: Nodes, labels = new Set<string>()): Set<string> {
  if ("identifier" in node) labels.add((node.type.startsWith("footnote") ? "^" : "") + node.identifier);
  if ("children" in node) for (const child of node.children) labelsIn(child, labels);
  return labels;
}

/** For the node's own references, and for any other brackets in its `text` that hold one of the `known` labels. */
export function definitionsFor(node: Nodes, text: string, known: ReadonlySet<string>): string[] {
  const labels = labelsIn(node);
  for (const [, written] of text.matchAll(BRACKETED)) {
    const label = written!.replace(/\s+/g, " ").trim().toLowerCase();
    if (known.has(label)) labels.add(label);
  }
  return [...labels].map((label) => `[${label}]: x`);
}
