// Which link definitions `--definitions sorted` moves to the end, and which it drops. The others stay.
import type { Definition, List, Nodes, Parents, Root, RootContent } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { Dialect } from "../ast/dialect.js";
import { NEXT_LINE_COMMENT } from "../source/spelling.js";
import { endOf } from "../source/positions.js";
import type { ExtensionSyntax } from "../ast/nodes.js";
import { nodesOf } from "../ast/walk.js";
import { allowsNormalising } from "./inline/rules.js";

export interface DefinitionPlan {
  moved: Set<Definition>;
  dropped: Set<Definition>;
}

/** To some parsers `[label][` starts with a link. */
const DISPUTED_LINK = /\[([^[\]]+)\](?=\[(?![^[\]]*\]))/g;
const RUNS_TO_THE_END = new Set(["ignoredRange", "ignoredBlock", "extension"]);

export function identifierOf(label: string): string {
  return label
    .replace(/[ \t\n]+/g, " ")
    .trim()
    .toLowerCase()
    .toUpperCase()
    .toLowerCase();
}

/** `[//]: # (text)` is how a comment is written. */
export function isComment({ url }: Definition): boolean {
  return url === "#" || url === "";
}

/** The labels in text that CommonMark does not read but another renderer may, such as an admonition's body. */
export function hiddenLabelsIn(nodes: readonly Nodes[]): Set<string> {
  const labels = new Set<string>();
  for (const node of nodes) {
    const texts = node.syntax?.map(({ value }) => value) ?? [];
    if (node.type === "html" || (node.type === "code" && (!node.lang || node.lang[0] === "{"))) texts.push(node.value);
    for (const [, label] of texts.join("\n").matchAll(/\[((?:[^[\]\\]|\\[^]){1,999})\]/g))
      labels.add(identifierOf(label!));
  }
  return labels;
}

/** What is included may hold references, and a template may choose between definitions. */
function changesThePage({ name, value }: ExtensionSyntax): boolean {
  return /^(?:templateTag|include|snippets?)$/.test(name) || /^(?:\{\{|<!--)\W*include\b/.test(value);
}

/** Whether what is put below the last block would become a part of it. */
function endsOpen(tree: Root, nodes: readonly Nodes[]): boolean {
  const last = tree.children.at(-1);
  if (tree.ending !== undefined) return true;
  if (last?.type !== "kept") return false;
  return nodes.some((node) => node.syntax?.some(({ name, end }) => RUNS_TO_THE_END.has(name) && end >= endOf(last)));
}

/** A list is loose by its blank lines, and in a tight one a definition may be all that parts two blocks. */
function staysLoose({ children: items, spread }: List): boolean {
  if (!spread && !items.some((item) => item.spread)) return false;
  return items.length > 1 || items[0]!.children.filter(({ type }) => type !== "definition").length > 1;
}

function touch(above: Nodes, below: Nodes): boolean {
  return above.position!.end.line + 1 >= below.position!.start.line;
}

/** Finds the definitions whose neighbours read the same without them. */
function findRemovable(parent: Parents, mayLoseBlocks: boolean, found: Set<Nodes>): Set<Nodes> {
  const blocks = parent.children as RootContent[];
  for (let start = 0, end = 0; start < blocks.length; start = end) {
    while (blocks[end]?.type === "definition") end += 1;
    if (end === start) {
      const block = blocks[end++]!;
      if (block.type === "list") for (const item of block.children) findRemovable(item, staysLoose(block), found);
      else if (block.prefix) findRemovable(block as Parents, true, found);
      continue;
    }
    const [before, after] = [blocks[start - 1], blocks[end]];
    // A linter's comment must stay above the line that it is about.
    const isCommented =
      before?.type === "html" && NEXT_LINE_COMMENT.test(before.value) && touch(before, blocks[start]!);
    const opensItem = !before && parent.type !== "root" && parent.type !== "blockquote";
    const guardsKept = after?.type === "kept" && (before !== undefined || touch(blocks[end - 1]!, after));
    if (!mayLoseBlocks || opensItem || isCommented || guardsKept) continue;
    for (const definition of blocks.slice(start, end)) found.add(definition);
  }
  return found;
}

export function planDefinitions(tree: Root, options: Options, dialect: Dialect): DefinitionPlan | undefined {
  if (options.definitions === "keep" || options.range !== undefined || !allowsNormalising(dialect)) return undefined;
  const nodes = nodesOf(tree);
  const definitions = nodes.filter((node) => node.type === "definition");
  if (definitions.length === 0 || endsOpen(tree, nodes) || nodes.some((node) => node.syntax?.some(changesThePage)))
    return undefined;

  const used = dialect.extended ? hiddenLabelsIn(nodes) : new Set<string>();
  for (const node of nodes) {
    if ("referenceType" in node) used.add(node.identifier);
    else if (node.type === "text")
      for (const [, label] of node.value.matchAll(DISPUTED_LINK)) used.add(identifierOf(label!));
  }
  const removable = findRemovable(tree, true, new Set());
  const stays = (node: Definition): boolean =>
    !removable.has(node) || (dialect.extended && isComment(node) && !used.has(node.identifier));
  // The first definition of a label counts, so it must not move past one that stays.
  const pinned = new Set(definitions.filter(stays).map(({ identifier }) => identifier));

  const plan: DefinitionPlan = { moved: new Set(), dropped: new Set() };
  const seen = new Set<string>();
  for (const definition of definitions) {
    const { identifier } = definition;
    const isNeeded = used.has(identifier) && !seen.has(identifier);
    seen.add(identifier);
    if (pinned.has(identifier)) continue;
    (isNeeded ? plan.moved : plan.dropped).add(definition);
  }
  return plan;
}
