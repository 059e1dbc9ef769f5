// What may become of the gap after a word.
import { isAlphanumeric, isOneOf } from "./characters.js";
import { allowsCjkBreak, CJK_OPENERS, isCjkAt, isCjkBefore, isUnspacedGap } from "./cjk.js";
import { spanAt, visibleEnd, visibleStart } from "./spans.js";
import type { Layout, Prose } from "./types.js";

export const SPACE_OR_BREAK = 0;
export const NOTHING_OR_BREAK = 1;
/** These two take a break only to end a sentence. */
export const MOSTLY_SPACE = 2;
export const MOSTLY_NOTHING = 3;
export const ALWAYS_SPACE = 4;
export const ALWAYS_NOTHING = 5;
export const ALWAYS_BREAK = 6;

export function isSpace(gap: number): boolean {
  return gap === SPACE_OR_BREAK || gap === MOSTLY_SPACE || gap === ALWAYS_SPACE;
}

/** A CJK run that goes on from an address, a tag or a mention is part of it, up to the next punctuation. */
const IN_NAME = /(?<=(?::\/\/[!-~]{0,200}[/=#_-]|[#@])[\u3041-\u9fff]{1,40})[ \t\n]*[\u3041-\u9fff]/y;

function isInName(text: string, end: number): boolean {
  IN_NAME.lastIndex = end;
  return IN_NAME.test(text);
}

/** Whether filling may end a line at `end` and begin the next at `start`, with nothing or a line break between. */
export function fillsWithoutSpace({ text, spans }: Prose, end: number, start: number): boolean {
  return allowsCjkBreak(text, end, start) && !spanAt(spans, end - 1) && !spanAt(spans, start) && !isInName(text, end);
}

/** Markup may need the white space beside it: `**好。**好` is not bold, and a bare URL runs on to the next space. */
function needsNoSpace({ text, spans }: Prose, end: number, start: number): boolean {
  if (spanAt(spans, end - 1) || !isUnspacedGap(text, end, start) || isInName(text, end)) return false;
  const first = text.charAt(start);
  if (spanAt(spans, start)) return isOneOf(first, "`[");
  return isAlphanumeric(first) || isCjkAt(text, start) || isOneOf(first, CJK_OPENERS);
}

/**
 * The gap from `end` to `start`, in text that may be Chinese or Japanese. A browser may show a break between their
 * characters as a space or as nothing, so neither can replace it unless the layout says so.
 */
export function gapInCjk(prose: Prose, end: number, start: number, { breaksWithoutSpace }: Layout): number {
  const { text, spans } = prose;
  const isBetweenCjk = isCjkBefore(text, visibleEnd(spans, end)) && isCjkAt(text, visibleStart(spans, start));
  if (!isBetweenCjk && !breaksWithoutSpace) return end === start ? ALWAYS_NOTHING : SPACE_OR_BREAK;
  const isBreak = text.slice(end, start).includes("\n");
  if (isBetweenCjk && end < start && !isBreak) return ALWAYS_SPACE;
  if (breaksWithoutSpace && (end === start || needsNoSpace(prose, end, start))) {
    // A space here must outlast filling, since the next run would take the break for nothing.
    if (end < start && !isBreak) return MOSTLY_SPACE;
    return fillsWithoutSpace(prose, end, start) ? NOTHING_OR_BREAK : MOSTLY_NOTHING;
  }
  if (end === start) return ALWAYS_NOTHING;
  return isBetweenCjk ? ALWAYS_BREAK : SPACE_OR_BREAK;
}
