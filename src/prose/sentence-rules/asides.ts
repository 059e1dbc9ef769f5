// What a stop's place in brackets says of it. Distances leave out white space, which depends on the line breaks.
import { isBlank, isOneOf, isUpperCase } from "../characters.js";
import { endOfGap, spanAt } from "../spans.js";
import type { Prose } from "../types.js";

const LONGEST_ASIDE = 200;

/** The nearest bracket from `from` on, in the direction of `step`, that has no partner on the way. */
function findUnpaired({ text, spans }: Prose, from: number, step: 1 | -1, wanted: string, partner: string): number {
  let depth = 0;
  for (let at = from, seen = 0; at >= 0 && at < text.length && seen < LONGEST_ASIDE; at += step) {
    const character = text[at]!;
    if (!isBlank(text.charCodeAt(at))) seen += 1;
    if ((character !== wanted && character !== partner) || spanAt(spans, at)) continue;
    depth += character === partner ? 1 : -1;
    if (depth < 0) return at;
  }
  return -1;
}

/** Whether the mark is in round brackets that the sentence around them goes on from. */
export function isInInnerAside(prose: Prose, mark: number, sentenceStart: number): boolean {
  const { text } = prose;
  if (!text.slice(Math.max(sentenceStart, mark - LONGEST_ASIDE * 4), mark).includes("(")) return false;
  if (findUnpaired(prose, mark, -1, "(", ")") <= sentenceStart) return false;
  const close = findUnpaired(prose, mark, 1, ")", "(");
  if (close === -1) return false;
  const next = text.charAt(endOfGap(prose, close + 1));
  return next !== "" && !isUpperCase(next);
}

/** A credit or reference that ends the paragraph, such as `(#123)` or `— Ann Lee`, is no sentence. */
export function isFinalAside(text: string, start: number): boolean {
  const isCredit = text[start] === "(" ? text.endsWith(")") : isOneOf(text.charAt(start), "—–-");
  if (!isCredit || text.length - start > LONGEST_ASIDE * 4) return false;
  const aside = text.slice(start).replace(/[ \t\n]+/g, " ");
  return aside.length <= LONGEST_ASIDE && !/[.!?…][)"”»*_]*(?: |$)/.test(aside);
}
