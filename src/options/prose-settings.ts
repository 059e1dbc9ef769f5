import { breaksWithoutSpace } from "../prose/languages/tags.js";
import type { Layout, Typography } from "../prose/types.js";
import type { Options } from "./formatting.js";

const SEMANTIC_WIDTH = 88;
const CLAUSES_WIDTH = 80;

/** How paragraphs are to be broken into lines; nothing when they keep their breaks. */
export function layoutOf(options: Options): Layout | undefined {
  const { wrap, semantic, sentences, clauses, keepBreaks, lang, abbreviations, sentenceRules, widthUnit } = options;
  const mode = sentences ? "sentences" : semantic ? "semantic" : clauses ? "sentences" : "fill";
  if (mode === "fill" && wrap === "keep") return undefined;
  const unsetWidth = mode === "semantic" ? SEMANTIC_WIDTH : clauses ? CLAUSES_WIDTH : Infinity;
  const width = wrap === "keep" ? unsetWidth : wrap === "no" ? Infinity : wrap;
  // Plain text is shown as it is, so no break in it can turn into a space.
  const isFree = breaksWithoutSpace(lang) || (options.format === "plaintext" && lang === "auto");
  const rules = { lang, abbreviations, sentenceRules };
  return { mode, width, widthUnit, clauses, keepBreaks, breaksWithoutSpace: isFree, ...rules };
}

/** The typographic changes that were asked for; nothing when there are none. */
export function typographyOf({
  smartquotes,
  ellipses,
  dashes,
  symbols,
  typographyRules,
  lang,
}: Options): Typography | undefined {
  if (!smartquotes && !ellipses && !dashes && !symbols) return undefined;
  return { smartquotes, ellipses, dashes, symbols, typographyRules, lang };
}
