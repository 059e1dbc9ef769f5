import { CAPITAL_A, NEWLINE, SMALL_Z, SPACE } from "./characters.js";
import { strandsMark } from "./spaced-marks.js";
import { hasBreakInSpan, spanAt } from "./spans.js";
import type { Layout, LineRules, Prose } from "./types.js";

/** Anything but Latin, Greek and Cyrillic letters, punctuation, arrows and the signs of mathematics. */
const UNEVEN = /[\u0300-\u036f\u0483-\u200f\u2028-\u20ff\u2300-\uffff]/;

/** Whether each offset is one column and any gap may hold a break, as in most paragraphs. */
export function isEven(prose: Prose): boolean {
  const { text } = prose;
  if (!(text.charCodeAt(0) > SPACE && text.charCodeAt(text.length - 1) > SPACE)) return false;
  return !UNEVEN.test(text) && !text.includes("\t") && (prose.spans.length === 0 || !hasBreakInSpan(prose));
}

function allowsBreak(rules: LineRules, text: string, gap: number, lang: string): boolean {
  // Most lines start with a letter, and are spared the call.
  const next = text.charCodeAt(gap + 1);
  const isPlain = next >= CAPITAL_A && next <= SMALL_Z && text.charCodeAt(gap - 1) <= SMALL_Z;
  if (!isPlain && strandsMark(text, gap, gap + 1, lang)) return false;
  return rules.canBreak === undefined || rules.canBreak(text, gap, gap + 1);
}

const GAP = /[ \n]/g;

/** The last gap up to `limit` that may be a break, or else the first one after it, or else the text's end. */
function breakNear(limit: number, start: number, { text, spans }: Prose, rules: LineRules, lang: string): number {
  for (let at = limit; at > start; at -= 1) {
    const code = text.charCodeAt(at);
    if (code > SPACE) continue;
    if ((code === SPACE || code === NEWLINE) && !spanAt(spans, at) && allowsBreak(rules, text, at, lang)) return at;
  }
  for (GAP.lastIndex = limit + 1; GAP.test(text);) {
    const at = GAP.lastIndex - 1;
    if (!spanAt(spans, at) && allowsBreak(rules, text, at, lang)) return at;
  }
  return text.length;
}

/**
 * Gives even text with no wide gap the same lines as measuring each word would, but jumps from one line's end to
 * the next.
 */
export function breakEvenText(
  prose: Prose,
  sentenceEnds: readonly number[],
  { width, lang }: Layout,
  shortLine: number,
  rules: LineRules,
): string {
  const { text } = prose;
  const { length } = text;
  const sentenceCount = sentenceEnds.length;
  const laterRoom = Math.max(Math.min(width - rules.indent, length), 0);
  let limit = Math.max(Math.min(width - rules.firstIndent, length), 0);
  let result = "";
  let copied = 0;
  let oldBreak = text.indexOf("\n");
  let sentence = 0;
  for (let start = 0; ; limit = start + laterRoom) {
    let end = -1;
    for (; end === -1 && sentence < sentenceCount; sentence += 1) {
      const sentenceEnd = sentenceEnds[sentence]!;
      if (sentenceEnd > limit) break;
      if (sentenceEnd - start >= shortLine && allowsBreak(rules, text, sentenceEnd, lang)) end = sentenceEnd;
    }
    if (end === -1) end = limit >= length ? length : breakNear(limit, start, prose, rules, lang);
    for (; oldBreak !== -1 && oldBreak < end; oldBreak = text.indexOf("\n", copied)) {
      result += text.slice(copied, oldBreak) + " ";
      copied = oldBreak + 1;
    }
    if (end === length) return copied === 0 ? text : result + text.slice(copied);
    start = end + 1;
    if (end === oldBreak) oldBreak = text.indexOf("\n", start);
    else {
      result += text.slice(copied, end) + "\n";
      copied = start;
    }
  }
}
