import { isAlphanumeric, isBlank, isCjk, isDigit, isLetter, isLowerCase, isOneOf, isUpperCase } from "../characters.js";
import { endOfGap, spanAt, visibleEnd, visibleStart } from "../spans.js";
import type { Prose } from "../types.js";

/** A run of `.`, `!` and `?` with all that clings to it, up to the white space where a sentence might end. */
export interface Stop {
  start: number;
  marks: string;
  /** The strongest thing that closes after the marks. */
  closer: "none" | "markup" | "quote" | "bracket";
  end: number;
}

/** How the text after a stop begins. `name` is a word like `macOS`, and `sign` one like `$5` or `--check`. */
export interface Opening {
  kind: "capital" | "lower" | "name" | "digit" | "code" | "sign" | "caseless" | "punctuation";
  /** Its leading letters. */
  word: string;
  end: number;
  isBracketed: boolean;
}

const MARKS = ".!?…‽؟।";
const CLOSING_QUOTES = "\"'”’“‘»«›‹";
const OPENERS = "\"'“‘„‚«»‹([{¿¡*_~\u00a0\u202f";
const LONGEST_WORD = 40;

const ASCII_LETTERS = new RegExp(`[A-Za-z]{1,${LONGEST_WORD}}`, "y");
const CITATION = /\[\^?[\w,–-]{1,12}\]|[¹²³⁰⁴-⁹†‡]/y;
/** A raised note mark, whose tags are silent but whose number is not. */
const RAISED_MARK = /<sup>[^\s<]{1,40}<\/sup>/y;
const SMILEY = "[:;=]-?[()DPp]+|<3|:[a-z_]{2,30}:";
const EMOJI = "(?:[\\u2600-\\u27bf]|\\ufe0f|\\u200d|[\\ud83c-\\ud83e][\\udc00-\\udfff]){1,40}";
/** Stays with the sentence before it even across a space: a French quote, a citation, a smiley or an emoji. */
const TRAILER = new RegExp(`(?:[»›][.!?]?|\\[\\d{1,3}\\]|${SMILEY}|${EMOJI})(?!\\S)`, "y");

function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Reads on from the mark at `start`. The stop may end a sentence only if a gap follows its `end`. */
export function readStop(prose: Prose, start: number): Stop {
  const { text, spans } = prose;
  let end = start + 1;
  while (isOneOf(text.charAt(end), MARKS) && spanAt(spans, end)?.kind !== "silent") end += 1;
  const stop: Stop = { start, marks: text.slice(start, end), closer: "none", end };
  for (;;) {
    const character = text.charAt(stop.end);
    const span = spanAt(spans, stop.end);
    if (span?.kind === "opaque") return stop;
    if (span?.kind === "silent" || isOneOf(character, "*_~")) {
      end = Math.max(span?.kind === "silent" ? span.end : stop.end + 1, endOfMatch(RAISED_MARK, text, stop.end));
      if (stop.closer === "none") stop.closer = "markup";
    } else if (isOneOf(character, CLOSING_QUOTES)) {
      end = stop.end + 1;
      if (stop.closer !== "bracket") stop.closer = "quote";
    } else if (isOneOf(character, ")]}")) {
      end = stop.end + 1;
      stop.closer = "bracket";
    } else {
      const next = isOneOf(character, "\u00a0\u202f") ? stop.end + 1 : endOfGap(prose, stop.end);
      if (isLetter(text.charAt(next))) return stop;
      end = next === stop.end ? endOfMatch(CITATION, text, next) : endOfTrailer(prose, next);
      if (end === next) return stop;
      if (isOneOf(text.charAt(next), "»›")) stop.closer = "quote";
    }
    stop.end = end;
  }
}

function endOfTrailer({ text, spans }: Prose, start: number): number {
  const afterMarkup = visibleStart(spans, start);
  if (afterMarkup === start) return spanAt(spans, start) ? start : endOfMatch(TRAILER, text, start);
  return afterMarkup === text.length || isBlank(text.charCodeAt(afterMarkup)) ? afterMarkup : start;
}

export function readOpening({ text, spans }: Prose, start: number): Opening {
  let at = visibleStart(spans, start);
  let isBracketed = false;
  const isOpener = (character: string): boolean => isOneOf(character, OPENERS) && spanAt(spans, at)?.kind !== "opaque";
  for (; isOpener(text.charAt(at)); at = visibleStart(spans, at + 1)) {
    isBracketed ||= isOneOf(text.charAt(at), "([");
    if (text[at] === "«") while (isBlank(text.charCodeAt(at + 1))) at += 1;
  }
  if (spanAt(spans, at)?.kind === "opaque") return { kind: "code", word: "", end: at, isBracketed };
  let end = endOfMatch(ASCII_LETTERS, text, at);
  while (end - at < LONGEST_WORD && isWordLetter(text, end)) end += 1;
  const word = text.slice(at, end);
  return { kind: kindOfOpening(text, at, word), word, end, isBracketed };
}

function isWordLetter(text: string, at: number): boolean {
  return !isCjk(text.charCodeAt(at) || 0) && isLetter(text.charAt(at));
}

function kindOfOpening(text: string, at: number, word: string): Opening["kind"] {
  const first = text.charAt(at);
  if (isUpperCase(first)) return "capital";
  if (isLowerCase(first)) {
    const after = at + word.length;
    const isIdentifier = isDigit(text.charAt(after)) || (text[after] === "_" && isLetter(text.charAt(after + 1)));
    return isIdentifier || word !== word.toLowerCase() ? "name" : "lower";
  }
  if (isDigit(first) || isOneOf(first, "§№") || (first === "#" && isDigit(text.charAt(at + 1)))) return "digit";
  if (isLetter(first) || (text.codePointAt(at) ?? 0) > 0xffff) return "caseless";
  const isSign =
    isOneOf(first, "$€£¥#@&/\\<`") || (isOneOf(first, ".-+") && /^-?\/?\w/.test(text.slice(at + 1, at + 4)));
  return isSign ? "sign" : "punctuation";
}

/** Where the word that ends at `end` starts. Dots and hyphens inside it count: `U.S`, `c.-à-d`, `v1.2`. */
export function startOfWord({ text, spans }: Prose, end: number): number {
  let start = end;
  while (end - start < LONGEST_WORD && isWordPart(text, start - 1)) start -= 1;
  for (let span = spanAt(spans, start); start < end; span = spanAt(spans, start)) {
    if (span && span.kind !== "unbroken") start = Math.min(span.end, end);
    else if (isOneOf(text.charAt(start), ".-")) start += 1;
    else break;
  }
  return start;
}

function isWordPart(text: string, at: number): boolean {
  const character = text.charAt(at);
  return character === "." || character === "-" || (!isCjk(text.charCodeAt(at) || 0) && isAlphanumeric(character));
}

/** Where the visible text before `offset` ends, white space aside. */
export function endOfPrevious({ text, spans }: Prose, offset: number): number {
  let at = visibleEnd(spans, offset);
  while (isBlank(text.charCodeAt(at - 1)) || isOneOf(text.charAt(at - 1), "\u00a0\u202f")) at -= 1;
  return visibleEnd(spans, at);
}
