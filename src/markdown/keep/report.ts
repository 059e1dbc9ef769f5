import type { KeptStretch } from "../../diagnostics.js";
import type { Keep } from "../ast/keep.js";

const PARTS = {
  lineBreaks: "its line breaks, as ",
  inlineMarkup: "its inline markup, as ",
  gap: "the blank lines above it, as ",
};

/** In order, and without those that lie within a wholly kept one. */
export function stretchesOf(source: string, keeps: readonly Keep[]): KeptStretch[] {
  const stretches: KeptStretch[] = [];
  let [line, lineStart, keptUntil] = [1, 0, 0];
  const placed = keeps.map((keep) => (keep.only === "gap" ? { ...keep, start: keep.end } : keep));
  for (const { start, end, only, reason, detail } of placed.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < keptUntil) continue;
    if (!only) keptUntil = end;
    for (let at; (at = source.indexOf("\n", lineStart)) !== -1 && at < start; line += 1) lineStart = at + 1;
    let endLine = line;
    for (let at = start; (at = source.indexOf("\n", at) + 1) > 0 && at < end;) endLine += 1;
    stretches.push({
      line,
      column: start - lineStart + 1,
      endLine,
      reason,
      message: (only ? PARTS[only] : "") + detail,
    });
  }
  return stretches;
}
