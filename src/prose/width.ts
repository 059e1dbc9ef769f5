import { eastAsianWidth } from "get-east-asian-width";

/** Every character before the combining marks takes one column. */
export const FIRST_UNEVEN_CODE = 0x300;

const ZERO_WIDTH_JOINER = 0x200d;
const EMOJI_PRESENTATION = 0xfe0f;
const UNEVEN = /[\u0300-\uffff]/;

let invisible: RegExp | undefined;
let emoji: RegExp | undefined;

/** Spares Greek, Cyrillic, punctuation, symbols, CJK and emoji the cost of compiling a Unicode property. */
function isSurelyVisible(code: number): boolean {
  if (code < 0x2010) return code < FIRST_UNEVEN_CODE || (code >= 0x370 && code <= 0x482);
  if (code < 0x3000) return code <= 0x2027 || (code >= 0x2100 && code <= 0x2bff);
  if (code < 0xa000) return code < 0x302a || code > 0x309a || (code >= 0x3030 && code < 0x3099);
  return (code >= 0xac00 && code <= 0xd7a3) || (code >= 0xff00 && code <= 0xffef) || isPictograph(code);
}

function isPictograph(code: number): boolean {
  return code >= 0x1f000 && code <= 0x1faff;
}

function isInvisible(code: number): boolean {
  if (isSurelyVisible(code)) return false;
  // The vowels and final consonants of decomposed Hangul share the block of their first consonant.
  invisible ??= new RegExp("[\\p{Mn}\\p{Me}\\p{Cf}\\u1160-\\u11ff\\ud7b0-\\ud7ff]", "u");
  return invisible.test(String.fromCodePoint(code));
}

function isEmoji(code: number): boolean {
  if (isPictograph(code) || (code >= 0x2600 && code <= 0x27bf)) return true;
  emoji ??= new RegExp("\\p{Emoji}", "u");
  return emoji.test(String.fromCodePoint(code));
}

function isSkinTone(code: number): boolean {
  return code >= 0x1f3fb && code <= 0x1f3ff;
}

/** The columns that a terminal gives to `text.slice(start, end)`. */
export function columnsBetween(text: string, start: number, end: number): number {
  let columns = 0;
  let base = 0;
  let baseColumns = 0;
  let previous = 0;
  for (let at = start; at < end; at += 1) {
    const code = text.codePointAt(at)!;
    if (code < FIRST_UNEVEN_CODE && previous !== ZERO_WIDTH_JOINER) {
      base = previous = code;
      baseColumns = 1;
      columns += 1;
      continue;
    }
    if (code > 0xffff) at += 1;
    const extendsEmoji =
      code === EMOJI_PRESENTATION || isSkinTone(code) || (previous === ZERO_WIDTH_JOINER && isEmoji(code));
    if (extendsEmoji && isEmoji(base)) {
      columns += 2 - baseColumns;
      baseColumns = 2;
    } else if (code !== EMOJI_PRESENTATION && code !== ZERO_WIDTH_JOINER && !isInvisible(code)) {
      base = code;
      baseColumns = code < FIRST_UNEVEN_CODE ? 1 : eastAsianWidth(code);
      columns += baseColumns;
    }
    previous = code;
  }
  return columns;
}

export function codePointsBetween(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count += 1;
  return count;
}

/** It counts UTF-16 units. */
export function isOneColumnEach(text: string): boolean {
  return !UNEVEN.test(text);
}

/** The columns that a terminal gives to one line of text. */
export function displayWidth(text: string): number {
  return isOneColumnEach(text) ? text.length : columnsBetween(text, 0, text.length);
}
