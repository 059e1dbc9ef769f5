// A section leans on definitions and footnotes that may stand anywhere in its document.
import type { Nodes, Root, RootContent } from "mdast";
import { haveSameShape } from "../../editing/same-tree.js";
import { endOf, startOf } from "../../markdown/source/positions.js";
import { type Splice, spliced } from "../edits/splice.js";
import { keyOf, keysMentionedIn } from "../../editing/labels.js";
import { identifierOf } from "../../markdown/ast/queries.js";
import { type AnyDefinition, isDefinition, keysUsedIn } from "../labels.js";
import type { Page } from "../page.js";
import { walk } from "../walk.js";

/** By key. Of two with one key, the first counts. */
export function definitionsIn(blocks: readonly Nodes[]): Map<string, AnyDefinition> {
  const definitions = new Map<string, AnyDefinition>();
  for (const block of blocks)
    walk(block, (node) => isDefinition(node) && !definitions.has(keyOf(node)!) && definitions.set(keyOf(node)!, node));
  return definitions;
}

/** The definitions in `whole` that a part of it uses and does not hold, and those that their footnotes use in turn. */
export function definitionsNeeded(part: readonly Nodes[], whole: readonly Nodes[]): AnyDefinition[] {
  const [all, own] = [definitionsIn(whole), definitionsIn(part)];
  const keys = keysUsedIn(part);
  for (const key of keys) if (all.has(key)) keysUsedIn([all.get(key)!]).forEach((inner) => keys.add(inner));
  return [...all].flatMap(([key, node]) => (keys.has(key) && own.get(key) !== node ? [node] : []));
}

/** The label of a definition or reference gives way to another. `[text]` and `[text][]` keep their text. */
function relabelled(text: string, node: Nodes, label: string): Splice {
  const [start, end] = [startOf(node), endOf(node)];
  if ("referenceType" in node && node.referenceType === "shortcut") return { start: end, end, text: `[${label}]` };
  const written = text.slice(start, end);
  const found = ("referenceType" in node ? /(?<!\\)\[(?:[^[\]\\]|\\[^])*\]$/ : /\[(?:[^[\]\\]|\\[^])*\]/).exec(
    written,
  )!;
  return { start: start + found.index, end: start + found.index + found[0].length, text: `[${label}]` };
}

function saysTheSame(own: AnyDefinition, other: AnyDefinition | undefined): boolean {
  // Two notes that read alike are still two notes.
  return own.type === "definition" && !!other && haveSameShape([own], [other], new Set());
}

/** Renames the labels of a fragment that mean something else in the document that it will join, even plain text. */
export function withOwnLabels(fragment: Page, target: Root, targetText: string): string {
  const [own, theirs] = [definitionsIn(fragment.tree.children), definitionsIn(target.children)];
  const mentioned = keysMentionedIn(targetText);
  const taken = new Set([...mentioned, ...keysMentionedIn(fragment.text)]);
  const labels = new Map<string, string>();
  for (const [key, node] of own) {
    if (!mentioned.has(key) || saysTheSame(node, theirs.get(key))) continue;
    let count = 2;
    while (taken.has(`${key}-${count}`)) count += 1;
    taken.add(identifierOf(`${key}-${count}`));
    labels.set(key, `${key}-${count}`);
  }
  const splices: Splice[] = [];
  walk(fragment.tree, (node) => {
    const label = labels.get(keyOf(node) ?? "");
    if (label !== undefined) splices.push(relabelled(fragment.text, node, label));
  });
  return spliced(
    fragment.text,
    splices.sort((a, b) => a.start - b.start),
  );
}

export function withoutKnownDefinitions(blocks: RootContent[], target: Root): RootContent[] {
  const known = definitionsIn(target.children);
  return blocks.filter((block) => !isDefinition(block) || !saysTheSame(block, known.get(keyOf(block)!)));
}
