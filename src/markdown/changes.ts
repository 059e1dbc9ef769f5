// Tells whether formatting would change a page, from a skim and from the chunks that it could not pass. It gives no
// text, so whatever is written has been parsed and verified whole.
import type { Options } from "../options/formatting.js";
import { layoutOf } from "../options/prose-settings.js";
import type { Range } from "./ast/nodes.js";
import { endOfChunk } from "./skim/chunks.js";
import { skimFor } from "./skim/skim.js";

/** In characters: enough to hold a paragraph that gets new lines, on a page that was never wrapped so. */
const HEAD_LENGTH = 600;
/**
 * Chinese and Japanese, where a withheld break has to be told of. The gaps leave out emoji, which are pairs
 * from U+D83C to U+D83E and U+DC00 to U+DFFF, with U+FE0F.
 */
const CJK = /[\u2e80-\ud83b\ud83f-\udbff\uf900-\ufdff\ufe10-\uffef]/;

export interface Verdict {
  changes: boolean;
  /** How many stretches are kept as written unasked. It is missing if none is kept at all. */
  keptCount?: number;
}

/** What a skim leaves to `formatChunks`. It is plain data, so that another thread can take it up. */
export interface Doubt {
  source: string;
  chunks: readonly Range[];
  /** Whether they stay, whether they change, or only whether anything in them is kept. */
  question: "stays" | "changes" | "keeps";
}

function headOf(source: string): Range {
  let end = 0;
  while (end < Math.min(HEAD_LENGTH, source.length)) end = endOfChunk(source, end);
  return { start: 0, end };
}

/** What `formatMarkdown` would do to a page. Without `mayAnswerYes` it spends no time on a page that changes. */
export function changesMarkdown(source: string, options: Options, mayAnswerYes: boolean): Verdict | Doubt | undefined {
  const skim = skimFor(options);
  const rewraps = layoutOf(options) !== undefined;
  // No skim can tell that a paragraph has its breaks in the right places.
  if (!skim || (rewraps && (!mayAnswerYes || CJK.test(source)))) return undefined;
  const skimmed = skim.read(source, mayAnswerYes);
  if (!skimmed) return undefined;
  const { isChanged, chunks } = skimmed;

  if (rewraps && !isChanged) {
    const head = headOf(source);
    const below = chunks.filter(({ end }) => end > head.end);
    if ((below[0]?.start ?? head.end) < head.end) return undefined;
    return { source, chunks: [head, ...skim.withoutSimple(source, below)], question: "changes" };
  }
  if (chunks.length === 0) return { changes: isChanged };
  return { source, chunks, question: isChanged ? "keeps" : mayAnswerYes ? "changes" : "stays" };
}
