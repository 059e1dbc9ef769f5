import { editProse, offsetsAfter } from "./edit-prose.js";
import type { Edit, Prose, Typography } from "./types.js";
import { addFlowmarkEllipsisEdits, addFlowmarkQuoteEdits } from "./typography-rules/flowmark.js";
import { foldQuotes, quoteStyleOf } from "./typography-rules/quote-styles.js";
import { addQuoteEdits } from "./typography-rules/quotes.js";
import { addDashEdits, addEllipsisEdits, addSymbolEdits, SYMBOLS } from "./typography-rules/symbols.js";
import { viewOf } from "./typography-rules/view.js";

export { applyEdits } from "./edit-prose.js";

const SPELLINGS = Object.fromEntries(Object.entries(SYMBOLS).map(([spelling, sign]) => [sign, spelling]));

/** More rounds than real text needs, and few enough to stay linear. */
const MOST_ROUNDS = 6;

function findEdits(prose: Prose, typography: Typography): Edit[] {
  const { text } = prose;
  const quotes = typography.smartquotes && (text.includes("'") || text.includes('"'));
  const ellipses = typography.ellipses && text.includes("...");
  const dashes = typography.dashes && text.includes("--");
  const symbols = typography.symbols && /\((?:c|r|tm)\)|[13]\/[24]/i.test(text);
  if (!quotes && !ellipses && !dashes && !symbols) return [];

  const view = viewOf(prose);
  const isFlowmark = typography.typographyRules === "flowmark";
  const edits: Edit[] = [];
  if (quotes && isFlowmark) addFlowmarkQuoteEdits(view, edits);
  else if (quotes) addQuoteEdits(view, edits, quoteStyleOf(typography));
  if (ellipses) (isFlowmark ? addFlowmarkEllipsisEdits : addEllipsisEdits)(view, edits);
  if (dashes) addDashEdits(view, edits);
  if (symbols) addSymbolEdits(view, edits);
  return edits.sort((a, b) => a.start - b.start);
}

/** Edits of the edited text that put its offsets back. */
function undoing(edits: readonly Edit[]): Edit[] {
  const moved = offsetsAfter(edits);
  return edits.map(({ start, end }) => ({
    start: moved(start),
    end: moved(end),
    replacement: " ".repeat(end - start),
  }));
}

/**
 * The changes that `typography` asks for, in order. None touches an opaque or silent span.
 * One change can open the way for another, as in `(tm)(R)`, so this looks again until a second run would find nothing.
 */
export function typographyEdits(prose: Prose, typography: Typography): Edit[] {
  let edits = findEdits(prose, typography);
  for (let round = 1; edits.length > 0 && round < MOST_ROUNDS; round += 1) {
    const more = findEdits(editProse(prose, edits), typography);
    if (more.length === 0) break;
    const back = offsetsAfter(undoing(edits));
    const placed = more.map(({ start, end, replacement }) => ({ start: back(start), end: back(end), replacement }));
    edits = [...edits, ...placed].sort((a, b) => a.start - b.start);
  }
  return edits;
}

function withoutSpaceAroundDots(text: string): string {
  const parts = text.split("...");
  const last = parts.length - 1;
  return parts.map((part, i) => (i === 0 ? part.trimEnd() : i === last ? part.trimStart() : part.trim())).join("...");
}

/** Maps any fragment of text to the same string before and after the changes that `typography` asks for. */
export function foldTypography(text: string, typography: Typography): string {
  let folded = text;
  if (typography.smartquotes) folded = foldQuotes(folded, quoteStyleOf(typography));
  if (typography.dashes) folded = folded.replaceAll("–", "--").replaceAll("—", "---");
  if (typography.symbols) {
    folded = folded.replace(/[©®™¼½¾]|\((?:c|r|tm)\)/gi, (found) => SPELLINGS[found] ?? found.toLowerCase());
  }
  if (typography.ellipses) {
    folded = folded.replaceAll("…", "...");
    if (typography.typographyRules === "flowmark" && folded.includes("...")) folded = withoutSpaceAroundDots(folded);
  }
  return folded;
}
