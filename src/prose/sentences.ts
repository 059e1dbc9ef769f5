import { isOneOf } from "./characters.js";
import { CJK_STOPS, closingSpans, readCjkStop } from "./sentence-rules/cjk.js";
import { findFlowmarkSentenceEnds } from "./sentence-rules/flowmark.js";
import { Judge } from "./sentence-rules/judge.js";
import { lexiconOf } from "./sentence-rules/lexicon.js";
import { readStop } from "./sentence-rules/stop.js";
import { endOfGap, spanAt } from "./spans.js";
import type { Prose, SentenceRules, Span } from "./types.js";
import { breaksWithoutSpace } from "./words.js";

const MARK = /[.!?…‽؟।](?![A-Za-z\d,:]|$)/g;
const MARK_OR_CJK_STOP = new RegExp(`${MARK.source}|[${CJK_STOPS}]`, "g");

/** The offset after each sentence but the last, in order. */
export function findSentenceEnds(prose: Prose, rules: SentenceRules): number[] {
  if (rules.sentenceRules === "flowmark") return findFlowmarkSentenceEnds(prose);
  const { text, spans } = prose;
  const mark = breaksWithoutSpace(rules.lang) ? MARK_OR_CJK_STOP : MARK;
  const ends: number[] = [];
  let judge: Judge | undefined;
  let closing: Set<Span> | undefined;
  for (mark.lastIndex = 0; mark.test(text);) {
    const start = mark.lastIndex - 1;
    const span = spanAt(spans, start);
    if (span && span.kind !== "unbroken") {
      mark.lastIndex = span.end;
      continue;
    }
    judge ??= new Judge(prose, lexiconOf(rules));
    let end: number;
    let endsSentence: boolean;
    if (judge.isPlainEnd(start)) {
      end = start + 1;
      endsSentence = true;
    } else if (judge.isPlainlyNoEnd(start)) {
      continue;
    } else if (isOneOf(text.charAt(start), CJK_STOPS)) {
      ({ end, endsSentence } = readCjkStop(prose, start, (closing ??= closingSpans(prose))));
    } else {
      const stop = readStop(prose, start);
      end = stop.end;
      const next = endOfGap(prose, end);
      endsSentence = next > end && next < text.length && judge.endsSentence(stop, next);
    }
    mark.lastIndex = end;
    if (!endsSentence) continue;
    ends.push(end);
    judge.beginSentence(end);
  }
  return ends;
}

/** The sentences as they are written, without the white space between them. */
export function sentencesOf(prose: Prose, rules: SentenceRules): string[] {
  let start = endOfGap(prose, 0);
  const sentences = findSentenceEnds(prose, rules).map((end) => {
    const sentence = prose.text.slice(start, end);
    start = endOfGap(prose, end);
    return sentence;
  });
  const last = prose.text.slice(start).trimEnd();
  return last === "" ? sentences : [...sentences, last];
}
