import { isBlank, NEWLINE, SPACE } from "./characters.js";
import {
  ALWAYS_BREAK,
  ALWAYS_SPACE,
  fillsWithoutSpace,
  gapInCjk,
  isSpace,
  NOTHING_OR_BREAK,
  SPACE_OR_BREAK,
} from "./gaps.js";
import { endOfGap } from "./spans.js";
import type { Layout, Prose } from "./types.js";
import { codePointsBetween, columnsBetween, FIRST_UNEVEN_CODE } from "./width.js";

/** The curly quotes that may close a Chinese sentence are here, and all CJK characters beyond. */
const FIRST_CJK_PUNCTUATION = 0x2000;

/** A paragraph's words, as parallel arrays, since an object a word would cost more than all the rest. */
export class Words {
  count = 0;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Where each word would start and end if the paragraph were one line. */
  readonly startColumns: Int32Array;
  readonly endColumns: Int32Array;
  readonly gaps: Uint8Array;
  readonly endsSentence: Uint8Array;

  constructor(capacity: number) {
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.startColumns = new Int32Array(capacity);
    this.endColumns = new Int32Array(capacity);
    this.gaps = new Uint8Array(capacity);
    this.endsSentence = new Uint8Array(capacity);
  }
}

const SHARED_CAPACITY = 4096;
let shared: Words | undefined;

/**
 * Splits at white space outside spans, at line breaks inside them, at `sentenceEnds`, and wherever Chinese or
 * Japanese may be filled. The result is valid until the next call.
 */
export function splitWords(prose: Prose, layout: Layout, sentenceEnds: readonly number[]): Words {
  const { text, spans } = prose;
  const { length } = text;
  const words = length < SHARED_CAPACITY ? (shared ??= new Words(SHARED_CAPACITY)) : new Words(length + 1);
  const { starts, ends, startColumns, endColumns, gaps, endsSentence } = words;
  const measure = layout.widthUnit === "code-points" ? codePointsBetween : columnsBetween;
  const splitsCjk = layout.breaksWithoutSpace === true && layout.width !== Infinity;
  let count = 0;
  let column = 0;
  let spanIndex = 0;
  let spanStart = 0;
  let spanEnd = 0;
  let sentenceIndex = 0;
  let limit = sentenceEnds.length > 0 ? sentenceEnds[0]! : length;
  // Until some character is wide enough to be CJK, no gap needs a second look.
  let codesSoFar = 0;

  for (let start = 0; ; count += 1) {
    let end = start;
    let codes = 0;
    let isInSpan = false;
    for (; end < limit; end += 1) {
      const code = text.charCodeAt(end);
      if (splitsCjk && code >= FIRST_CJK_PUNCTUATION && end > start && fillsWithoutSpace(prose, end, end)) break;
      codes |= code;
      if (code > SPACE || !isBlank(code)) continue;
      for (; spanEnd <= end; spanIndex += 1) {
        spanStart = spanIndex < spans.length ? spans[spanIndex]!.start : length;
        spanEnd = spanIndex < spans.length ? spans[spanIndex]!.end : length;
      }
      if (end < spanStart) break;
      isInSpan = code === NEWLINE;
      if (isInSpan) break;
    }
    starts[count] = start;
    ends[count] = end;
    startColumns[count] = column;
    column += codes < FIRST_UNEVEN_CODE ? end - start : measure(text, start, end);
    endColumns[count] = column;
    if (end === length) break;

    codesSoFar |= codes;
    let next = end + 1;
    let gap = SPACE_OR_BREAK;
    if (isInSpan) gap = ALWAYS_BREAK;
    else {
      if (next === length || text.charCodeAt(end) > SPACE || text.charCodeAt(next) <= SPACE)
        next = endOfGap(prose, end);
      const isEdge = end === 0 || next === length;
      if ((isEdge || layout.keepBreaks) && text.slice(end, next).includes("\n")) gap = ALWAYS_BREAK;
      else if (isEdge) gap = ALWAYS_SPACE;
      else if (next === end && end !== limit) gap = NOTHING_OR_BREAK;
      else if (next === end || codesSoFar >= FIRST_CJK_PUNCTUATION) gap = gapInCjk(prose, end, next, layout);
    }
    endsSentence[count] = end === limit ? 1 : 0;
    if (end === limit) {
      sentenceIndex += 1;
      limit = sentenceIndex < sentenceEnds.length ? sentenceEnds[sentenceIndex]! : length;
    }
    gaps[count] = gap;
    if (isSpace(gap)) column += 1;
    start = next;
  }
  // The arrays still hold an earlier paragraph.
  gaps[count] = ALWAYS_BREAK;
  endsSentence[count] = 0;
  words.count = count + 1;
  return words;
}
