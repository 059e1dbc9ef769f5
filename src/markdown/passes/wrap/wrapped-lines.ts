import type { Prose } from "../../../prose/types.js";
import { rangeAround } from "../../source/positions.js";

function inkOf(text: string): number {
  return text.replace(/[ \t\n]+/g, "").length;
}

/**
 * Splits at the breaks that wrapping chose. One within a span is known by the count of visible
 * characters before it.
 */
export function wrappedLinesOf({ text, spans }: Prose, wrapped: string): string[] {
  const insideSpans = new Set<number>();
  let [ink, lineStart] = [0, 0];
  for (const line of text.split("\n")) {
    ink += inkOf(line);
    lineStart += line.length + 1;
    if (rangeAround(spans, lineStart - 1)) insideSpans.add(ink);
  }
  const lines: string[] = [];
  ink = 0;
  for (const line of wrapped.split("\n")) {
    lines.push(insideSpans.has(ink) ? `${lines.pop()}\n${line}` : line);
    ink += inkOf(line);
  }
  return lines;
}
