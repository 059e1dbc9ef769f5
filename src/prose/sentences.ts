import { CJK_STOPS } from "./cjk.js";
import { closingSpans, isCjkStop, readCjkStop } from "./sentence-rules/cjk.js";
import { findFlowmarkSentenceEnds } from "./sentence-rules/flowmark.js";
import { Judge } from "./sentence-rules/judge.js";
import { MARKS, readStop } from "./sentence-rules/stop.js";
import { endOfGap, spanAt } from "./spans.js";
import type { Prose, SentenceRules, Span } from "./types.js";

const MARK = new RegExp(`[${MARKS}](?![A-Za-z\\d,:/]|[)*_"]{0,4}$)|[${CJK_STOPS}]`, "g");
const NO_ENDS: readonly number[] = [];

/** The offset after each sentence but the last, in order. */
export function findSentenceEnds(prose: Prose, rules: SentenceRules): readonly number[] {
  if (rules.sentenceRules === "flowmark") return findFlowmarkSentenceEnds(prose);
  const { text, spans } = prose;
  MARK.lastIndex = 0;
  if (!MARK.test(text)) return NO_ENDS;
  const ends: number[] = [];
  const judge = new Judge(prose, rules);
  let closing: Set<Span> | undefined;
  do {
    const start = MARK.lastIndex - 1;
    const span = spans.length > 0 ? spanAt(spans, start) : undefined;
    if (span && span.kind !== "unbroken") {
      MARK.lastIndex = span.end;
      continue;
    }
    let end: number;
    let endsSentence: boolean;
    if (judge.isPlainEnd(start)) {
      end = start + 1;
      endsSentence = true;
    } else if (judge.isPlainlyNoEnd(start)) {
      continue;
    } else if (isCjkStop(prose, start)) {
      ({ end, endsSentence } = readCjkStop(prose, start, (closing ??= closingSpans(prose))));
    } else if (text[start] === "．") {
      continue;
    } else {
      const stop = readStop(prose, start);
      end = stop.end;
      const next = endOfGap(prose, end);
      endsSentence = next > end && next < text.length && judge.endsSentence(stop, next);
    }
    MARK.lastIndex = end;
    if (!endsSentence) continue;
    ends.push(end);
    judge.beginSentence(end);
  } while (MARK.test(text));
  return ends;
}

/** Where each sentence starts and ends, without the white space between them. */
export function sentenceRangesOf(prose: Prose, rules: SentenceRules): { start: number; end: number }[] {
  let next = endOfGap(prose, 0);
  const ranges = [...findSentenceEnds(prose, rules), prose.text.trimEnd().length].map((end) => {
    const start = next;
    next = endOfGap(prose, end);
    return { start, end };
  });
  return ranges.filter(({ start, end }) => start < end);
}
