import { codePointBefore, isBlank, isCjk, NEWLINE, SPACE } from "./characters.js";
import { endOfGap, visibleEnd, visibleStart } from "./spans.js";
import type { Language, Layout, Prose } from "./types.js";
import { codePointsBetween, columnsBetween, FIRST_UNEVEN_CODE } from "./width.js";

// What may become of the gap after a word.
export const SPACE_OR_BREAK = 0;
export const NOTHING_OR_BREAK = 1;
export const ALWAYS_SPACE = 2;
const ALWAYS_NOTHING = 3;
export const ALWAYS_BREAK = 4;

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

/** Whether a line break may stand where the text has no space. */
export function breaksWithoutSpace(lang: Language): boolean {
  return lang === "zh" || lang === "ja";
}

/** A browser may show a break between CJK characters as a space or as nothing, so neither can replace it. */
function gapBetween({ text, spans }: Prose, start: number, end: number, lang: Language): number {
  const before = visibleEnd(spans, start);
  if (!isCjk(codePointBefore(text, before) || 0)) return SPACE_OR_BREAK;
  const after = visibleStart(spans, end);
  if (!isCjk(text.codePointAt(after) ?? 0)) return SPACE_OR_BREAK;
  if (!text.slice(start, end).includes("\n")) return ALWAYS_SPACE;
  // Markup may need the white space beside it: `**好。**好` is not bold.
  return breaksWithoutSpace(lang) && before === start && after === end ? ALWAYS_NOTHING : ALWAYS_BREAK;
}

/**
 * Splits at white space outside spans, at line breaks inside them, and at `sentenceEnds`.
 * The result is valid until the next call.
 */
export function splitWords(prose: Prose, layout: Layout, sentenceEnds: readonly number[]): Words {
  const { text, spans } = prose;
  const { length } = text;
  const words = length < SHARED_CAPACITY ? (shared ??= new Words(SHARED_CAPACITY)) : new Words(length + 1);
  const { starts, ends, startColumns, endColumns, gaps, endsSentence } = words;
  const measure = layout.widthUnit === "code-points" ? codePointsBetween : columnsBetween;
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
      if (end === limit || next === length || text.charCodeAt(next) <= SPACE) next = endOfGap(prose, end);
      if (next === end) gap = NOTHING_OR_BREAK;
      else if (end === 0 || next === length) gap = text.slice(end, next).includes("\n") ? ALWAYS_BREAK : ALWAYS_SPACE;
      else if (codesSoFar >= 0x2000) gap = gapBetween(prose, end, next, layout.lang);
    }
    endsSentence[count] = end === limit ? 1 : 0;
    if (end === limit) {
      if (gap === ALWAYS_NOTHING) gap = NOTHING_OR_BREAK;
      sentenceIndex += 1;
      limit = sentenceIndex < sentenceEnds.length ? sentenceEnds[sentenceIndex]! : length;
    }
    gaps[count] = gap;
    if (gap === SPACE_OR_BREAK || gap === ALWAYS_SPACE) column += 1;
    start = next;
  }
  // The arrays still hold an earlier paragraph.
  gaps[count] = ALWAYS_BREAK;
  endsSentence[count] = 0;
  words.count = count + 1;
  return words;
}
