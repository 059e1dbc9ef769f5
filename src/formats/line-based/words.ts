import { isUnspacedGap } from "../../prose/cjk.js";
import type { LineRules, Prose } from "../../prose/types.js";
import { isSwitch } from "./switches.js";
import type { BreakRules, Stretch } from "./types.js";

/** No list marker, keyword or call, as `1.`, `CLOCK:` and `src_c{` are. */
const PLAIN_WORD = /[A-Za-z\d]+(?![A-Za-z\d:_]|[.)](?!\S))/y;

const LAST_ASCII = 0x7f;

/** The stretches between the white space that a wrapper may change. */
export function wordsOf({ text, spans }: Prose): Stretch[] {
  const words: Stretch[] = [];
  let start = 0;
  let nextSpan = 0;
  for (let at = 0; at <= text.length; at += 1) {
    while (spans[nextSpan]?.start === at) at = spans[nextSpan++]!.end;
    const character = text[at] ?? " ";
    if (character !== " " && character !== "\n" && character !== "\t") continue;
    if (at > start) words.push({ start, end: at });
    start = at + 1;
  }
  return words;
}

/**
 * In Chinese and Japanese, a line break may stand where there is no space. After their full stop it may also stand
 * before a plain Latin word; markup there could be text only for want of a space.
 */
export function takesBreakWithoutSpace(text: string, offset: number): boolean {
  if (!isUnspacedGap(text, offset, offset)) return false;
  if (text.charCodeAt(offset) > LAST_ASCII) return true;
  PLAIN_WORD.lastIndex = offset;
  return PLAIN_WORD.test(text);
}

/** Refuses the breaks after which the next reading would find new markup. */
export function breakGuard(prose: Prose, rules: BreakRules): NonNullable<LineRules["canBreak"]> {
  const allowed = new Map<number, boolean>();
  let next: { start: number; opensMarkup: boolean } | undefined;
  let onlyLonersFollow = true;
  for (const { start, end } of wordsOf(prose).reverse()) {
    const word = prose.text.slice(start, end);
    const isLoner = isSwitch(word) || (rules.standsAlone?.(word) ?? false);
    const opensMarkup = rules.opensMarkup?.(word.split(/[ \t\n]/, 1)[0]!) ?? false;
    if (next) {
      // `*` or `-v` is text at the start of a paragraph only thanks to what follows it on the line.
      const needsCompany = isLoner || rules.closesLine?.(word) || (start === 0 && opensMarkup);
      allowed.set(next.start, !(needsCompany || onlyLonersFollow || next.opensMarkup));
    }
    onlyLonersFollow &&= isLoner;
    next = { start, opensMarkup };
  }
  return (text, _wordEnd, nextWordStart) => allowed.get(nextWordStart) ?? takesBreakWithoutSpace(text, nextWordStart);
}
