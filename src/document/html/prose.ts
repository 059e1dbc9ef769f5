// What is done to the text of each paragraph, heading, cell and caption, once the whole page has been read.
import type { Parents, Text } from "mdast";
import { typographyOf } from "../../options/prose-settings.js";
import type { Span, Typography } from "../../prose/types.js";
import { applyEdits, typographyEdits } from "../../prose/typography.js";
import { childrenOf, type Content, element, isProse, literal, text, visitParents } from "./nodes.js";
import type { HtmlPage } from "./page.js";
import { markReader } from "./marks.js";

const HOLDS_PROSE = new Set(["paragraph", "heading", "tableCell", "caption", "run"]);
const UNSEEN = new Set(["html", "footnoteReference"]);

/** Sees the block as one text, so that quotes pair across markup. */
function applyTypography(block: Parents, typography: Typography): void {
  const pieces: { node: Text; start: number }[] = [];
  const spans: Span[] = [];
  let whole = "";
  function add(node: Content): void {
    if (isProse(node)) {
      pieces.push({ node, start: whole.length });
      whole += node.value;
    } else if (node.type === "break") whole += "\n";
    else if ("children" in node) childrenOf(node).forEach(add);
    else {
      const start = whole.length;
      whole += "x";
      spans.push({ start, end: whole.length, kind: UNSEEN.has(node.type) ? "silent" : "opaque" });
    }
  }
  childrenOf(block).forEach(add);
  const edits = typographyEdits({ text: whole, spans }, typography).reverse();
  for (const { node, start } of pieces) {
    const end = start + node.value.length;
    const own = [];
    while (edits.length > 0 && edits.at(-1)!.start < end) {
      const edit = edits.pop()!;
      if (edit.start >= start && edit.end <= end)
        own.push({ ...edit, start: edit.start - start, end: edit.end - start });
    }
    node.value = applyEdits(node.value, own);
  }
}

/** Puts the node that `nodeFor` makes in the place of each match. The pattern is one group. */
function replaceInProse(block: Parents, pattern: RegExp, nodeFor: (found: string) => Content): void {
  const split = ({ value }: Text): Content[] =>
    value.split(pattern).flatMap((part, at) => (at % 2 === 1 ? [nodeFor(part)] : part ? [text(part)] : []));
  visitParents(block, (parent) => {
    parent.children = childrenOf(parent).flatMap((node) =>
      isProse(node) ? split(node) : [node],
    ) as Parents["children"];
  });
}

function patternOfTerms(terms: string[]): RegExp {
  const choices = terms.sort((a, b) => b.length - a.length).map((term) => term.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  // Chinese and Japanese put no space around a word.
  const letter = String.raw`(?![\u2e80-\uffff])[\p{L}\p{N}_]`;
  return new RegExp(`(?<!${letter})(${choices.join("|")})(?!${letter})`, "u");
}

export function proseFinisher(page: HtmlPage, hardWrap: boolean): (parent: Parents) => void {
  const { abbreviations } = page;
  const withMarks = markReader(page);
  const typography = typographyOf(page.setup.options);
  const terms = abbreviations.size > 0 && patternOfTerms([...abbreviations.keys()]);
  const abbreviation = (term: string): Content =>
    element("abbreviation", "abbr", { title: abbreviations.get(term) || undefined }, [literal(term)]);
  return (block) => {
    if (!HOLDS_PROSE.has(block.type)) return;
    visitParents(block, (parent) => {
      // The text nodes may be the caller's own.
      const nodes = childrenOf(parent).map((node) => (node.type === "text" ? { ...node } : node));
      parent.children = withMarks(nodes) as Parents["children"];
    });
    if (terms) replaceInProse(block, terms, abbreviation);
    if (typography) applyTypography(block, typography);
    if (hardWrap) replaceInProse(block, /(\n)/, () => ({ type: "break" }));
  };
}
