import { isBlank } from "./characters.js";
import type { Prose, Span } from "./types.js";

/** The span that holds the character at `offset`. */
export function spanAt(spans: readonly Span[], offset: number): Span | undefined {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const span = spans[middle]!;
    if (offset < span.start) high = middle;
    else if (offset >= span.end) low = middle + 1;
    else return span;
  }
  return undefined;
}

export function hasBreakInSpan({ text, spans }: Prose): boolean {
  let newline = spans.length === 0 ? -1 : text.indexOf("\n");
  for (let index = 0; newline !== -1 && index < spans.length; index += 1) {
    const { start, end } = spans[index]!;
    if (newline < start) newline = text.indexOf("\n", start);
    if (newline !== -1 && newline < end) return true;
  }
  return false;
}

/** The offset of the first character from `start` on that the reader sees. */
export function visibleStart(spans: readonly Span[], start: number): number {
  let at = start;
  for (let span = spanAt(spans, at); span?.kind === "silent"; span = spanAt(spans, at)) at = span.end;
  return at;
}

/** The offset just after the last character before `end` that the reader sees. */
export function visibleEnd(spans: readonly Span[], end: number): number {
  let at = end;
  for (let span = spanAt(spans, at - 1); span?.kind === "silent"; span = spanAt(spans, at - 1)) at = span.start;
  return at;
}

/** Skips the white space from `start` on, as far as it is outside spans. */
export function endOfGap({ text, spans }: Prose, start: number): number {
  let at = start;
  while (at < text.length && isBlank(text.charCodeAt(at)) && !spanAt(spans, at)) at += 1;
  return at;
}
