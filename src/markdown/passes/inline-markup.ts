import type { Root } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import { codePointBefore, isCjk } from "../../prose/characters.js";
import type { Edit } from "../../prose/types.js";
import { because } from "../ast/keep.js";
import type { TextBlock } from "../ast/nodes.js";
import { hasOpenPreformatted, identifierOf } from "../ast/queries.js";
import { onOneLine } from "../ast/tolerances.js";
import { nodesOf } from "../ast/walk.js";
import { Excerpt } from "../source/excerpt.js";
import { rangeAround } from "../source/positions.js";
import { inlineRangeOf } from "../source/spelling.js";
import { encodedDestination } from "./inline/destinations.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";
import { boldAround } from "./unbold-headings.js";
import { MarkupNormaliser } from "./inline/block.js";
import { hasBare, isAmbiguous } from "./inline/ambiguities.js";
import { asteriskEdits } from "./inline/emphasis.js";
import { mixedMarkerEdits } from "./inline/mixed-markers.js";
import { type SpellingRules, spellingRulesOf } from "./inline/rules.js";
import type { Collapse } from "./inline/text.js";

const AMBIGUOUS = because("parsersDisagree", "parsers could read another spelling differently");

/** The labels that are defined, however their punctuation is escaped. */
function labelsOf(tree: Root): Set<string> {
  const labels = new Set<string>();
  for (const node of nodesOf(tree))
    if (node.type === "definition")
      labels.add(identifierOf(node.identifier)).add(identifierOf(decodeString(node.identifier)));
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
  const { emphasis, strong = emphasis === "*" ? "*" : "keep" } = options;
  if (emphasis === "keep" && strong === "keep") return [];
  if (emphasis !== "*" || strong !== "*") return mixedMarkerEdits(text, normaliser, { emphasis, strong });
  if (hasBare(/(?<!\s)\*|\*(?!\s)/, normaliser.texts)) return [];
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

type Normalise = (block: TextBlock, place: Place) => void;

function normaliserFor(tree: Root, asked: SpellingRules): Normalise {
  const { options } = asked;
  const keepsSpaces = options.collapseSpaces && hasOpenPreformatted(tree);
  const rules = keepsSpaces ? { ...asked, options: { ...options, collapseSpaces: false } } : asked;
  let labels: Set<string> | undefined;
  const isLabel = (text: string): boolean => (labels ??= labelsOf(tree)).has(identifierOf(text));

  return (block, place) => {
    const { source } = place.page;
    const { start, end } = inlineRangeOf(source, block);
    const excerpt = new Excerpt(source, start, end, place.parent.prefix);
    const { text } = excerpt;
    const normaliser = new MarkupNormaliser(block, excerpt, collapseIn(block, text, rules), isLabel, rules);
    normaliser.visitChildren(block, 0, text.length);
    if (isAmbiguous(text, normaliser, rules)) return place.noteKept(AMBIGUOUS, "inlineMarkup");
    for (const change of normaliser.changes) change();
    block.needsLineEscapes = options.escapes === "mdformat";
    const markers = emphasisEdits(block, text, normaliser, rules);
    block.markupEdits =
      markers.length === 0 ? normaliser.edits : [...normaliser.edits, ...markers].sort((a, b) => a.start - b.start);
  };
}

/** Escapes, emphasis, code spans and links, where a style asks for another spelling than the writer's. */
export const inlineMarkup: Pass = {
  name: "inlineMarkup",
  allows: ({ codeSpans, collapseSpaces, linkDestinations, references }) => ({
    ...(codeSpans === "minimal" && { codeSpan: onOneLine }),
    ...(linkDestinations === "minimal" && { destination: encodedDestination }),
    spaceRuns: collapseSpaces,
    referenceForms: references !== "keep",
  }),
  visitor({ options, dialect }) {
    const rules = spellingRulesOf(options, dialect);
    if (!rules) return undefined;
    let normalise: Normalise;
    const visit: Normalise = (block, place) => normalise(block, place);
    return {
      root: (root) => void (normalise = normaliserFor(root, rules)),
      paragraph: visit,
      heading: visit,
      tableCell: visit,
    };
  },
};
