// Where a line may break in Chinese and Japanese, which put no spaces between words.
import { codePointBefore, isBlank, isCjk, isOneOf } from "./characters.js";

export const CJK_STOPS = "。｡．！？";
export const CJK_CLOSERS = "」』）】〕〉》｣］〗〙〛｝〞〟”’";
export const CJK_OPENERS = "「『（【〔〈《｢［〖〘〚｛〝“‘";

// These are the strict rules of Unicode's line-breaking algorithm (UAX #14), which are called kinsoku in Japanese.
const SMALL_KANA = "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰㇱㇲㇳㇴㇵㇶㇷㇸㇹㇺㇻㇼㇽㇾㇿｧｨｩｪｫｬｭｮｯ";
const LENGTHENERS = "ーｰ〜～゠々〻ゝゞヽヾ゛゜ﾞﾟ\u3099\u309a";
const NEVER_STARTS_LINE = `${CJK_STOPS}${CJK_CLOSERS}、､，：；・･％￠／－｠${SMALL_KANA}${LENGTHENERS}\u3000`;
const NEVER_ENDS_LINE = `${CJK_OPENERS}｟￥＄￡＃＋－\u3000`;
const FULL_WIDTH_WORD = /^[０-９Ａ-Ｚａ-ｚ．，：][０-９Ａ-Ｚａ-ｚ]$/;
const FIRST_IDEOGRAPH_VARIANT = 0xe0100;
const MOST_CLOSERS = 8;

export function isCjkAt(text: string, offset: number): boolean {
  return isCjk(text.codePointAt(offset) ?? 0);
}

export function isCjkBefore(text: string, offset: number): boolean {
  return isCjk(codePointBefore(text, offset) || 0);
}

/** Whether a line that is being filled may end at `end`, and the next begin at `start`. */
export function allowsCjkBreak(text: string, end: number, start: number): boolean {
  if (!isCjkBefore(text, end) || !isCjkAt(text, start)) return false;
  const [last, first] = [text[end - 1]!, text[start]!];
  if (NEVER_ENDS_LINE.includes(last) || NEVER_STARTS_LINE.includes(first)) return false;
  return text.codePointAt(start)! < FIRST_IDEOGRAPH_VARIANT && !FULL_WIDTH_WORD.test(last + first);
}

/** Where the quotes, brackets and half-width marks that end at `end` begin. */
export function startOfClosers(text: string, end: number): number {
  let start = end;
  for (let count = 0; count < MOST_CLOSERS && isOneOf(text.charAt(start - 1), `${CJK_CLOSERS}!?`); count += 1) {
    start -= 1;
    // A line break before one is about to go.
    while (isBlank(text.charCodeAt(start - 1))) start -= 1;
  }
  return start;
}

/** Whether nothing but closing marks, curled or not, come between `end` and a CJK character or the text's start. */
export function endsInCjk(text: string, end: number): boolean {
  let start = end;
  while (end - start < MOST_CLOSERS && isOneOf(text.charAt(start - 1), `”’"'!?)`)) start -= 1;
  return start === 0 || isCjkBefore(text, start);
}

/**
 * Whether the gap from `end` to `start` is one where these languages have no space, so that a line break there stands
 * for nothing: between two of their characters, or after the end of one of their sentences.
 */
export function isUnspacedGap(text: string, end: number, start: number): boolean {
  const beforeCjk = isCjkAt(text, start) || isOneOf(text.charAt(start), CJK_OPENERS);
  if (isCjkBefore(text, end) && isCjkAt(text, start)) return true;
  const closers = startOfClosers(text, end);
  if (isOneOf(text.charAt(closers - 1), CJK_STOPS)) return true;
  return beforeCjk && isCjkBefore(text, closers) && /[!?]/.test(text.slice(closers, end));
}
