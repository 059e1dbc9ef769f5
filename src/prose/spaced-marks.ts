import { looksEnglish } from "./languages/guess.js";
import { isEnglishTag } from "./languages/tags.js";

const SPACED_MARK = /(?![;:]\))[;:?!»›]+[.,;)\]»"”*_…]*(?![^ \t\n])|(?<=(?:^|[\s(['’*_])[«‹][ \t\n]+)/y;

let lastText = "";
let wasEnglish = false;

/**
 * Whether a break in the gap would part French `; : ? ! »` from the word before, or `«` from the word after. In
 * English such a mark is a word of its own, as in "the ? operator".
 */
export function strandsMark(text: string, wordEnd: number, nextWordStart: number, lang: string): boolean {
  SPACED_MARK.lastIndex = nextWordStart;
  if (!SPACED_MARK.test(text)) return false;
  if (lang !== "auto") return !isEnglishTag(lang);
  if (text !== lastText) [lastText, wasEnglish] = [text, looksEnglish(text)];
  return !wasEnglish;
}
