// Blocks in which a rewriting that is right on its own could change how something else is read.
import { applyEdits } from "../../../prose/edit-prose.js";
import type { MarkupNormaliser } from "./block.js";
import type { SpellingRules } from "./rules.js";

/** Parsers disagree on how long the run of markers in `\***a*b*` is, and so on what is emphasis and what is text. */
const ESCAPE_BEFORE_MARKER = /\\([*_])\1/;

/** `*£*a` is text since CommonMark 0.31, and emphasis on GitHub. */
function hasMarkerBesideSymbol(text: string): boolean {
  return /(?<!\\)[*_](?![\0-\x7f])\p{S}|(?![\0-\x7f])\p{S}[*_]/u.test(text);
}

/** Whether a text matches once its escapes are set aside. */
export function hasBare(pattern: RegExp, texts: readonly string[]): boolean {
  return texts.some((text) => pattern.test(text) && pattern.test(text.replace(/\\[^]/g, "x")));
}

export function isAmbiguous(text: string, { texts, edits, emphases }: MarkupNormaliser, rules: SpellingRules): boolean {
  // A stray backtick could pair up with one that was rewritten.
  const { codeSpans, escapes } = rules.options;
  if ((codeSpans !== "keep" || escapes !== "keep") && hasBare(/`/, texts)) return true;
  if (escapes !== "mdformat") return false;
  // Brackets that stay bare may be one escape short of a link, as in `[a](b \"c\")`.
  if (hasBare(/\][(:]/, texts) || ESCAPE_BEFORE_MARKER.test(text)) return true;
  if (hasMarkerBesideSymbol(text) && texts.some((piece) => /\\[*_]/.test(piece))) return true;
  const hasSeveralEmphases = emphases.length > 1 || (emphases[0]?.length ?? 0) > 2;
  return hasSeveralEmphases && ESCAPE_BEFORE_MARKER.test(applyEdits(text, edits));
}
