// Inline content is rewritten as it is read, while its nodes' positions still hold.
import type { Root } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import type { Options } from "../../options/formatting.js";
import { codePointBefore, isCjk } from "../../prose/characters.js";
import type { Edit } from "../../prose/types.js";
import type { Dialect } from "../ast/dialect.js";
import type { Excerpt } from "../source/excerpt.js";
import { rangeAround } from "../parse/scan/finder.js";
import type { TextBlock } from "../ast/nodes.js";
import { hasOpenPreformatted, nodesOf } from "../ast/walk.js";
import { identifierOf, planDefinitions } from "./plan-definitions.js";
import { boldAround } from "./unbold-headings.js";
import { MarkupNormaliser } from "./inline/block.js";
import { hasBare, isAmbiguous } from "./inline/ambiguities.js";
import { asteriskEdits } from "./inline/emphasis.js";
import { type SpellingRules, spellingRulesOf } from "./inline/rules.js";
import type { Collapse } from "./inline/text.js";

/** Gives sorted edits of the excerpt. */
export type Respell = (block: TextBlock, excerpt: Excerpt) => Edit[];

/** The labels that will be defined, however their punctuation is escaped. */
function labelsOf(tree: Root, { options, dialect }: SpellingRules): Set<string> {
  const dropped = planDefinitions(tree, options, dialect)?.dropped;
  const labels = new Set<string>();
  for (const node of nodesOf(tree)) {
    if (node.type !== "definition" || dropped?.has(node)) continue;
    labels.add(identifierOf(node.identifier)).add(identifierOf(decodeString(node.identifier)));
  }
  return labels;
}

function hasBreakInCjk(text: string): boolean {
  return [...text.matchAll(/\n/g)].some(({ index }) => isCjk(codePointBefore(text, index)));
}

/** A heading's anchor is made of its white space too, wherever there are anchors. */
function collapseIn(block: TextBlock, text: string, { options, dialect }: SpellingRules): Collapse {
  if (!options.collapseSpaces) return "none";
  if (block.type !== "heading") return "spaces";
  return dialect.extended ? "none" : hasBreakInCjk(text) ? "spaces" : "line";
}

function emphasisEdits(
  block: TextBlock,
  text: string,
  normaliser: MarkupNormaliser,
  { options }: SpellingRules,
): Edit[] {
  if (options.emphasis === "keep" || hasBare(/(?<!\s)\*|\*(?!\s)/, normaliser.texts)) return [];
  // The markers that `--cleanups` takes away are in nobody's way.
  const bold = options.cleanups && block.type === "heading" ? 2 * boldAround(block) : 0;
  const within = { start: bold, end: text.length - bold };
  return normaliser.emphases.flatMap((all) => {
    const markers = all.filter(({ start, end }) => start >= within.start && end <= within.end);
    const isFixed = markers.some(
      ({ start, end }) =>
        text[start] === "_" && (normaliser.syntaxIn(start, end) ?? rangeAround(normaliser.labels, start)),
    );
    return isFixed ? [] : asteriskEdits(text, markers, within);
  });
}

/** Nothing where the options call for no rewriting. */
export function respellerFor(tree: Root, options: Options, dialect: Dialect): Respell | undefined {
  let rules = spellingRulesOf(options, dialect);
  if (!rules) return undefined;
  if (options.collapseSpaces && hasOpenPreformatted(tree))
    rules = { ...rules, options: { ...options, collapseSpaces: false } };
  let labels: Set<string> | undefined;
  const isLabel = (text: string): boolean => (labels ??= labelsOf(tree, rules)).has(identifierOf(text));

  return (block, excerpt) => {
    const { text } = excerpt;
    const normaliser = new MarkupNormaliser(block, excerpt, collapseIn(block, text, rules), isLabel, rules);
    normaliser.visitChildren(block, 0, text.length);
    if (isAmbiguous(text, normaliser, rules)) return [];
    for (const change of normaliser.changes) change();
    block.needsLineEscapes = options.escapes === "mdformat";
    const markers = emphasisEdits(block, text, normaliser, rules);
    return markers.length === 0
      ? normaliser.edits
      : [...normaliser.edits, ...markers].sort((a, b) => a.start - b.start);
  };
}
