import { isUnspacedGap } from "../../prose/cjk.js";
import type { Prose } from "../../prose/types.js";
import type { Paragraph, Stretch } from "./types.js";
import { takesBreakWithoutSpace, wordsOf } from "./words.js";

/** Whether `wrapped` is the same words, spans byte for byte, with one space or one line break between them. */
export function differsOnlyInSpace(prose: Prose, wrapped: string, breaksWithoutSpace: boolean): boolean {
  const { text } = prose;
  let at = 0;
  for (const { start, end } of wordsOf(prose)) {
    if (at > 0 && (wrapped[at] === " " || wrapped[at] === "\n")) at += 1;
    else if (at > 0 && !(breaksWithoutSpace && isUnspacedGap(wrapped, at, at))) return false;
    for (let offset = start; offset < end; offset += 1, at += 1) {
      if (wrapped[at] === text[offset]) continue;
      const isNewBreak = breaksWithoutSpace && wrapped[at] === "\n" && takesBreakWithoutSpace(text, offset);
      if (!isNewBreak || wrapped[++at] !== text[offset]) return false;
    }
  }
  return at === wrapped.length;
}

/** The words were compared before, so this only has to show that they are read as the same markup. */
function contentOf({ prefix, suffix, prose }: Paragraph): string {
  const pieces = [prose.text, ...prose.spans.map(({ start, end }) => prose.text.slice(start, end))];
  return JSON.stringify([prefix, suffix, ...pieces.map((piece) => piece.replace(/[ \t\n]+/g, ""))]);
}

export interface Printed extends Stretch {
  paragraph: Paragraph;
}

/**
 * Compares where each paragraph was printed with what a second reading finds there, and returns the indexes of those
 * that differ. Kept lines that turned into prose count against the paragraph before them.
 */
export function findMisread(printed: readonly Printed[], reread: readonly Paragraph[]): number[] {
  const misread = new Set<number>();
  let next = 0;
  for (const [index, { start, end, paragraph }] of printed.entries()) {
    for (; next < reread.length && reread[next]!.start < start; next += 1) misread.add(Math.max(index - 1, 0));
    const found = reread[next]?.start === start ? reread[next++] : undefined;
    if (found?.end !== end || contentOf(found) !== contentOf(paragraph)) misread.add(index);
  }
  if (next < reread.length) misread.add(printed.length - 1);
  return [...misread];
}
