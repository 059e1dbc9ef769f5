import { isBlank, isLetter, isOneOf } from "../characters.js";
import { CJK_CLOSERS, CJK_OPENERS, CJK_STOPS, isCjkAt, isCjkBefore } from "../cjk.js";
import { endOfGap, spanAt, visibleStart } from "../spans.js";
import type { Prose, Span } from "../types.js";

/** Japanese particles that tie a quotation, or a title that ends in a mark, to the rest of its sentence. */
const AFTER_QUOTATION = /^[とっをのがはにでもやなへかみだ]/;
/** The same, less what may as well begin a sentence, as `とても` and `でも` do. */
const AFTER_MARK =
  /^(?:と(?!ても|っても|ころ|にかく|りあえず|くに|もかく|はいえ|きどき|なり)|って|を|など|[のがはにでもや][^ぁ-ん、])/;
const OPENING_SIGNS = "※★☆●○■□◆◇▲△▼▽→＊＜(";
const NUMERAL = /[\d０-９〇①-⑳Ⅰ-Ⅻ]/;
const LONGEST_TITLE = 30;

/** The silent spans that end something, such as a link or emphasis, and so stay with the stop before them. */
export function closingSpans({ text, spans }: Prose): Set<Span> {
  const open = new Set<string>();
  return new Set(
    spans.filter(({ start, end, kind }) => {
      if (kind !== "silent") return false;
      const marker = text.slice(start, end);
      if (/[[{]$|^<[^/]/.test(marker)) return false;
      if (/[\])}>]$/.test(marker) || open.delete(marker)) return true;
      open.add(marker);
      return false;
    }),
  );
}

/** The next characters, as they would be with no line broken. */
function peek(text: string, start: number, length: number): string {
  let ahead = "";
  for (let at = start; at < text.length && ahead.length < length; at += 1) {
    if (!isBlank(text.charCodeAt(at))) ahead += text[at];
  }
  return ahead;
}

/** Whether the mark at `start` belongs to Chinese or Japanese text, where `!` and `?` are often half-width. */
export function isCjkStop(prose: Prose, start: number): boolean {
  const { text } = prose;
  const mark = text[start]!;
  if (mark === "．") return isCjkBefore(text, start) && !/[０-９Ａ-Ｚａ-ｚ]/.test(text[start - 1]!);
  if (mark !== "!" && mark !== "?") return CJK_STOPS.includes(mark);
  if (!isCjkBefore(text, start)) return false;
  let end = start + 1;
  while (isOneOf(text.charAt(end), "!?")) end += 1;
  const next = endOfGap(prose, end);
  return isCjkAt(text, next) || isOneOf(text.charAt(next), CJK_OPENERS + CJK_CLOSERS);
}

/** Whether a bracket closes soon, with no full stop before it or just inside it, as in `《你好！李焕英》`. */
function isInTitle(text: string, start: number): boolean {
  return /^[^。「『（《〈【]*[^。！？!?「『（《〈【][」』）》〉】]/.test(peek(text, start, LONGEST_TITLE));
}

/** Reads on from the full stop at `start`. No white space need follow. */
export function readCjkStop(prose: Prose, start: number, closing: Set<Span>): { end: number; endsSentence: boolean } {
  const { text, spans } = prose;
  let end = start + 1;
  let isQuoted = false;
  for (;;) {
    const next = endOfGap(prose, end);
    const span = spanAt(spans, next);
    if (span && closing.has(span)) end = span.end;
    else if (
      span?.kind !== "opaque" &&
      isOneOf(text.charAt(next), CJK_STOPS + CJK_CLOSERS + (next === end ? "!?)" : ""))
    ) {
      isQuoted = isOneOf(text.charAt(next), `${CJK_CLOSERS})`);
      end = next + 1;
    } else break;
  }
  const next = visibleStart(spans, endOfGap(prose, end));
  const first = text.charAt(next);
  const isWord = isLetter(first) || NUMERAL.test(first) || (text.codePointAt(next)! > 0xffff && isCjkAt(text, next));
  const opens = isWord || isOneOf(first, CJK_OPENERS + OPENING_SIGNS) || spanAt(spans, next)?.kind === "opaque";
  const span = spanAt(spans, end);
  const isInSpan = span !== undefined && (span.start < end || isBlank(text.charCodeAt(end)));
  if (!opens || isInSpan) return { end, endsSentence: false };
  // 「はい。」と言った is one sentence.
  if (isQuoted) return { end, endsSentence: !AFTER_QUOTATION.test(first) };
  const isFullStop = isOneOf(text[start]!, "。｡．");
  return { end, endsSentence: isFullStop || !(AFTER_MARK.test(peek(text, next, 6)) || isInTitle(text, next)) };
}
