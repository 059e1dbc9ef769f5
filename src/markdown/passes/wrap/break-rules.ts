// Where a paragraph may not be broken, because the break would be read as markup.
import { interruptsParagraph, opensHtmlBlock } from "../../source/line-starts.js";
import { isEscaped } from "../../source/positions.js";
import type { Grammar } from "../../syntax/grammar.js";

function wordsLike(pattern: string): RegExp {
  return new RegExp(String.raw`${pattern}|\x60{3}|~~~|\\(?![^ \t\n])|\[[^\]\n]{1,200}\]:`, "y");
}

/** The words that no line may start with. */
const MARKUP_WORDS = {
  /** Wider than CommonMark needs: Python-Markdown reads `#1` as a heading, and kramdown `7.` as an item. */
  any: wordsLike(String.raw`[>#]|(?:\+|\d{1,9}[.)]|[-=_*:|]+)(?![^ \t\n])`),
  commonmark: wordsLike(String.raw`>|(?:[-+*]|#{1,6}|\d{1,9}[.)])(?![^ \t\n])`),
  /** The others get a backslash, which the next run takes off again before it measures the line. */
  unescapable: wordsLike(String.raw`>[^ \t\n]`),
};
const ONLY_RULE_MARKS = /^[-_* \t\n]+$/;
/** How much of the next line the syntax rules get to see. */
const LOOK_AHEAD = 240;

const FIELD_NAME = /:[a-zA-Z][\w-]{0,40}:\s/y;
const ANY_FIELD_NAME = /(?<!\S):[a-zA-Z][\w-]{0,40}:(?!\S)/;

/** Two lines that start with a word like `:tada:` are a list of fields. */
function mayFollowField(text: string, wordEnd: number, nextWordStart: number): boolean {
  FIELD_NAME.lastIndex = nextWordStart;
  return FIELD_NAME.test(text) && ANY_FIELD_NAME.test(text.slice(Math.max(0, wordEnd - LOOK_AHEAD), wordEnd));
}

/** A tag that is alone on the first line of a paragraph starts an HTML block. */
function isLoneTag(line: string): boolean {
  return line[0] === "<" && /^<\/?[A-Za-z][\w-]*(?:[ \t].*|\/)?>$/.test(line) && !/>[^]*</.test(line);
}

function mayEndLine(text: string, end: number, opensParagraph: boolean): boolean {
  const last = text[end - 1]!;
  if (last === "\\") return !isEscaped(text, end);
  if (end >= LOOK_AHEAD) return true;
  if (last === ">") return !(opensParagraph && isLoneTag(text.slice(0, end)));
  return !("-_*".includes(text[0]!) && ONLY_RULE_MARKS.test(text.slice(0, end)));
}

export function canBreakIn(
  grammar: Grammar,
  avoided: keyof typeof MARKUP_WORDS,
  opensParagraph: boolean,
): (text: string, wordEnd: number, nextWordStart: number) => boolean {
  const markupWord = MARKUP_WORDS[avoided];
  const { extended, neverStartsLine, itemMarker } = grammar.dialect;
  return (text, wordEnd, nextWordStart) => {
    if (grammar.isPlainGap(text, wordEnd)) return true;
    if (neverStartsLine?.includes(text[nextWordStart]!)) return false;
    if (grammar.dialect.keepsGapAfter?.includes(text[wordEnd - 1]!)) return false;
    if (!mayEndLine(text, wordEnd, opensParagraph)) return false;
    if (grammar.startsPlainly(text, nextWordStart)) return true;
    if (extended && mayFollowField(text, wordEnd, nextWordStart)) return false;
    // The rules must see the same words however the input was broken.
    const ahead = text.slice(nextWordStart, nextWordStart + LOOK_AHEAD).replace(/[ \t]*\n[ \t]*|[ \t]{2,}|\t/g, " ");
    if (itemMarker?.test(ahead)) return false;
    markupWord.lastIndex = nextWordStart;
    // Display math that starts a line may run on into later blocks.
    if (
      markupWord.test(text) ||
      opensHtmlBlock(text, nextWordStart) ||
      (extended && /^\\\\?\[[^\]]*$/.test(text.slice(nextWordStart, nextWordStart + LOOK_AHEAD)))
    )
      return false;
    return !grammar.lineRuleAt(ahead, 0);
  };
}

/** Whether a line that wrapping made, known only once both its ends are, would be read as more than prose. */
export function isMarkupLine(line: string, isFirst: boolean, grammar: Grammar): boolean {
  const { extended, families } = grammar.dialect;
  if (grammar.startsPlainly(line, 0)) return false;
  if (isFirst && isLoneTag(line)) return true;
  // Markdoc and MDX take a tag that is alone on its line for a block.
  if (extended && line[0] === "{" && /(?:\}|\$\$)$/.test(line) && !line.startsWith("{{")) return true;
  // A value may be empty, and its line then blank; and to MyST it is a block.
  if ((grammar.dialect.template === "liquid" || families.includes("myst")) && /^\{\{.*\}\}$/.test(line)) return true;
  if (families.includes("mdx") && "<{".includes(line[0]!) && /(?:[>}]|\$\$)$/.test(line)) return true;
  if (extended && line.startsWith("\\begin{")) return true;
  return grammar.lineRuleAt(line, 0) !== undefined || grammar.isContainerLine(line) || interruptsParagraph(line, 0);
}

/** Paragraphs that are one line break away from being a definition or a fence. */
export function hasFragileStart(text: string): boolean {
  return /^(?:```|\[(?:[^[\]\\]|\\[^])*\]:)/.test(text);
}
