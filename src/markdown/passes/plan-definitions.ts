// Which link definitions `--definitions sorted` moves to the end, and which it drops. The others stay.
import type { Definition, List, Nodes, Parents, Root, RootContent } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { Dialect } from "../ast/dialect.js";
import { hiddenLabelsIn, identifierOf, isAboutNextLine, isComment, isLoose } from "../ast/queries.js";
import { touch } from "../source/block-ends.js";
import { endOf } from "../source/positions.js";
import type { ExtensionSyntax } from "../ast/nodes.js";
import { holdsBlocks, nodesOf } from "../ast/walk.js";
import { allowsNormalising } from "./inline/rules.js";

export interface DefinitionPlan {
  moved: Set<Definition>;
  dropped: Set<Definition>;
}

/** To some parsers `[label][` starts with a link. */
const DISPUTED_LINK = /\[([^[\]]+)\](?=\[(?![^[\]]*\]))/g;
const RUNS_TO_THE_END = new Set(["ignoredRange", "ignoredBlock", "extension"]);

/** What is included may hold references, and a template may choose between definitions. */
function changesThePage(node: Nodes): boolean {
  return node.type === "container" ? node.kind === "templateBlock" : node.syntax?.some(includesOrChooses) === true;
}

function includesOrChooses({ name, value }: ExtensionSyntax): boolean {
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
function staysLoose(list: List): boolean {
  const items = list.children;
  if (!isLoose(list)) return false;
  return items.length > 1 || items[0]!.children.filter(({ type }) => type !== "definition").length > 1;
}

/** Finds the definitions whose neighbours read the same without them. */
function findRemovable(source: string, parent: Parents, mayLoseBlocks: boolean, found: Set<Nodes>): Set<Nodes> {
  const blocks = parent.children as RootContent[];
  for (let start = 0, end = 0; start < blocks.length; start = end) {
    while (blocks[end]?.type === "definition") end += 1;
    if (end === start) {
      const block = blocks[end++]!;
      if (block.type === "list")
        for (const item of block.children) findRemovable(source, item, staysLoose(block), found);
      else if (holdsBlocks(block)) findRemovable(source, block, block.type !== "container", found);
      continue;
    }
    const [before, after] = [blocks[start - 1], blocks[end]];
    // A linter's comment must stay above the line that it is about.
    const isCommented = isAboutNextLine(before) && touch(source, before!, blocks[start]!);
    const opensItem = !before && parent.type !== "root" && parent.type !== "blockquote";
    const guardsKept =
      (after?.type === "kept" || after?.type === "container") &&
      (before !== undefined || touch(source, blocks[end - 1]!, after));
    if (!mayLoseBlocks || opensItem || isCommented || guardsKept) continue;
    for (const definition of blocks.slice(start, end)) found.add(definition);
  }
  return found;
}

export function planDefinitions(
  tree: Root,
  source: string,
  options: Options,
  dialect: Dialect,
): DefinitionPlan | undefined {
  if (options.definitions === "keep" || options.range !== undefined || !allowsNormalising(dialect)) return undefined;
  const nodes = nodesOf(tree);
  const definitions = nodes.filter((node) => node.type === "definition");
  if (definitions.length === 0 || endsOpen(tree, nodes) || nodes.some(changesThePage)) return undefined;

  const used = dialect.extended ? hiddenLabelsIn(nodes) : new Set<string>();
  for (const node of nodes) {
    if ("referenceType" in node) used.add(node.identifier);
    else if (node.type === "text")
      for (const [, label] of node.value.matchAll(DISPUTED_LINK)) used.add(identifierOf(label!));
  }
  const removable = findRemovable(source, tree, true, new Set());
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
