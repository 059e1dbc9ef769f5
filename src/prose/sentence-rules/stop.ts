import {
  isAlphanumeric,
  isBlank,
  isCjk,
  isDigit,
  isLetter,
  isLowerCase,
  isOneOf,
  isUpperCase,
  SMALL_A,
  SMALL_Z,
} from "../characters.js";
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
  /** A dash comes first, as in dialogue. */
  isDashed: boolean;
}

/** The full stops and question marks of Arabic, Urdu, Indic scripts, Armenian, Ethiopic, Burmese and Khmer. */
export const SCRIPT_STOPS = "؟۔।॥։።፧။។";
export const MARKS = `.!?…‽‼⁇⁈⁉${SCRIPT_STOPS}`;
const CLOSING_QUOTES = "\"'”’“‘»«›‹";
const OPENERS = "\"'“‘„‚«»‹([{¿¡*_~\u00a0\u202f";
const LONGEST_WORD = 40;
const MOST_QUOTES = 100;

const ASCII_LETTERS = new RegExp(`[A-Za-z]{1,${LONGEST_WORD}}`, "y");
/** Nothing that follows this can cling to a stop. */
const PLAIN_GAP = /[ \n]+[A-Za-z(]/y;
const NOTE_MARK = /\[\^?[\w,–-]{1,12}\]|[¹²³⁰⁴-⁹†‡]/y;
/** Pandoc's `[see @lee, p. 3]` and MyST's role. */
const CITATION = /\[(?:[^[\]@]{0,40}[\s-])?@\w[^[\]]{0,200}\]|\{(?:foot)?cite[\w:]{0,8}\}`[^`]{1,200}`/y;
/** What may stand before a sentence with a space after it: an opening quote, a bullet, or brackets with no words. */
const SPACED_OPENER = /(?:[«‹„“"•]|,,|\[(?:\.{3}|…)\]|\((?:\.{3}|…)?\))[ \t\n]+|,,/y;
const DIALOGUE_DASH = /[—–―][ \t\n\u00a0]*|--?[ \t\n]+/y;
/** A raised note mark, whose tags are silent but whose number is not. */
const RAISED_MARK = /<sup>[^\s<]{1,40}<\/sup>/y;
const SMILEY = "[:;=]-?[()DPp]+|<3|:[a-z_]{2,30}:";
const EMOJI = "(?:[\\u2600-\\u27bf]|\\ufe0f|\\u200d|[\\ud83c-\\ud83e][\\udc00-\\udfff]){1,40}";
/** Stays with the sentence before it even across a space: a closing quote, a citation, a smiley or an emoji. */
const TRAILER = new RegExp(`(?:[»›”][.!?]?|''|\\[\\d{1,3}\\]|${SMILEY}|${EMOJI})(?!\\S)`, "y");

function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Reads on from the mark at `start`. The stop may end a sentence only if a gap follows its `end`. */
export function readStop(prose: Prose, start: number): Stop {
  const { text, spans } = prose;
  let end = start + 1;
  PLAIN_GAP.lastIndex = end;
  if (PLAIN_GAP.test(text) && !spanAt(spans, end)) return { start, marks: text[start]!, closer: "none", end };
  while (isOneOf(text.charAt(end), MARKS) && spanAt(spans, end)?.kind !== "silent") end += 1;
  const stop: Stop = { start, marks: text.slice(start, end), closer: "none", end };
  for (;;) {
    const character = text.charAt(stop.end);
    const span = spanAt(spans, stop.end);
    end = character === "[" || character === "{" ? endOfMatch(CITATION, text, stop.end) : stop.end;
    if (end > stop.end) {
      if (stop.closer === "none") stop.closer = "markup";
    } else if (span?.kind === "opaque") {
      return stop;
    } else if (span?.kind === "silent" || isOneOf(character, "*_~")) {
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
      end = next === stop.end ? endOfMatch(NOTE_MARK, text, next) : endOfTrailer(prose, next);
      if (end === next) return stop;
      if (isOneOf(text.charAt(next), `»›”'"`)) stop.closer = "quote";
    }
    stop.end = end;
  }
}

/** Whether the straight quote at `at` has a space on each side, and closes one. */
function isSpacedClosingQuote(text: string, at: number): boolean {
  if (text[at] !== '"' || /\S/.test(text.charAt(at + 1))) return false;
  let quotes = 0;
  for (let from = at; from > 0 && quotes < MOST_QUOTES && (from = text.lastIndexOf('"', from - 1)) !== -1;) quotes += 1;
  return quotes % 2 === 1;
}

function endOfTrailer({ text, spans }: Prose, start: number): number {
  const afterMarkup = visibleStart(spans, start);
  if (isSpacedClosingQuote(text, start) && !spanAt(spans, start)) return start + 1;
  if (afterMarkup === start) return spanAt(spans, start) ? start : endOfMatch(TRAILER, text, start);
  return afterMarkup === text.length || isBlank(text.charCodeAt(afterMarkup)) ? afterMarkup : start;
}

export function readOpening({ text, spans }: Prose, start: number): Opening {
  let at = visibleStart(spans, start);
  let isBracketed = false;
  let isDashed = false;
  while (!isAlphanumeric(text.charAt(at)) && spanAt(spans, at)?.kind !== "opaque") {
    let end = endOfMatch(SPACED_OPENER, text, at);
    if (end === at && isOneOf(text.charAt(at), OPENERS)) {
      isBracketed ||= isOneOf(text.charAt(at), "([");
      end += 1;
    } else if (end === at) {
      if (isDashed || (end = endOfMatch(DIALOGUE_DASH, text, at)) === at) break;
      isDashed = true;
    }
    at = visibleStart(spans, end);
  }
  if (spanAt(spans, at)?.kind === "opaque") return { kind: "code", word: "", end: at, isBracketed, isDashed };
  let end = endOfMatch(ASCII_LETTERS, text, at);
  while (end - at < LONGEST_WORD && isWordLetter(text, end)) end += 1;
  const word = text.slice(at, end);
  return { kind: kindOfOpening(text, at, word), word, end, isBracketed, isDashed };
}

function isWordLetter(text: string, at: number): boolean {
  return !isCjk(text.charCodeAt(at) || 0) && isLetter(text.charAt(at));
}

function kindOfOpening(text: string, at: number, word: string): Opening["kind"] {
  const first = text.charAt(at);
  if (isUpperCase(first)) return "capital";
  // Georgian has capitals, but starts no sentence with one.
  if (isLowerCase(first) && !(first >= "ა" && first <= "ჿ")) {
    const after = at + word.length;
    const isIdentifier = isDigit(text.charAt(after)) || (text[after] === "_" && isLetter(text.charAt(after + 1)));
    return isIdentifier || word !== word.toLowerCase() ? "name" : "lower";
  }
  if (isDigit(first) || isOneOf(first, "§№") || (first === "#" && isDigit(text.charAt(at + 1)))) return "digit";
  if (isLetter(first) || (text.codePointAt(at) ?? 0) > 0xffff) return "caseless";
  if (isOneOf(first, "/&") && isBlank(text.charCodeAt(at + 1))) return "punctuation";
  const isSign =
    isOneOf(first, "$€£¥#@&/\\<`※") || (isOneOf(first, ".-+") && /^-?\/?\w/.test(text.slice(at + 1, at + 4)));
  return isSign ? "sign" : "punctuation";
}

/** Where the word that ends at `end` starts. Dots and hyphens inside it count: `U.S`, `c.-à-d`, `v1.2`. */
export function startOfWord({ text, spans }: Prose, end: number): number {
  let start = end;
  // Most of a word is lower-case ASCII, which takes no calls to tell.
  for (let code; end - start < LONGEST_WORD && (code = text.charCodeAt(start - 1)) >= SMALL_A && code <= SMALL_Z;) {
    start -= 1;
  }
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
