import { NEWLINE, SPACE } from "./characters.js";
import { allowsCjkBreak } from "./cjk.js";
import { rankBoundaries, strongestBoundaries } from "./clauses.js";
import { breakEvenText, isEven } from "./even-text.js";
import { ALWAYS_BREAK, ALWAYS_NOTHING, isSpace, MOSTLY_NOTHING, NOTHING_OR_BREAK } from "./gaps.js";
import { withNarrowGaps } from "./narrow-gaps.js";
import { findSentenceEnds } from "./sentences.js";
import { strandsMark } from "./spaced-marks.js";
import { spanAt } from "./spans.js";
import type { Layout, LineRules, Prose } from "./types.js";
import { splitWords, type Words } from "./words.js";

/** In semantic mode, a line shorter than this takes the next sentence too. */
const SHORT_LINE = 20;

interface Paragraph {
  prose: Prose;
  words: Words;
  layout: Layout;
  rules: LineRules;
}

/** How long a line must be for a sentence end to end it. */
function shortLineOf({ mode, width, sentenceRules }: Layout): number {
  if (mode !== "semantic") return mode === "fill" ? Infinity : 0;
  // With no width, flowmark makes one line of a paragraph even in semantic mode.
  return sentenceRules === "flowmark" && width === Infinity ? Infinity : SHORT_LINE;
}

function joinsAsFlowmark({ mode, width, sentenceRules, clauses }: Layout): boolean {
  return mode === "semantic" && !clauses && sentenceRules === "flowmark" && width !== Infinity;
}

/** `firmest` is the last kind of gap that gives way. */
function canBreakAfter(word: number, { prose, words, layout, rules }: Paragraph, firmest = NOTHING_OR_BREAK): boolean {
  const end = words.ends[word]!;
  const next = words.starts[word + 1]!;
  if (words.gaps[word]! > firmest || strandsMark(prose.text, end, next, layout.lang)) return false;
  return rules.canBreak?.(prose.text, end, next) ?? true;
}

function roomAt(first: number, { layout, rules }: Paragraph): number {
  return layout.width - (first === 0 ? rules.firstIndent : rules.indent);
}

/** The last word of the line that starts with the word `first` and has `room` columns. */
function fillLine(first: number, room: number, shortLine: number, paragraph: Paragraph): number {
  const { count, startColumns, endColumns, gaps, endsSentence } = paragraph.words;
  const origin = startColumns[first]!;
  let firstUntried = first;
  for (let word = first; ; word += 1) {
    const used = endColumns[word]! - origin;
    if (used > room) {
      for (let last = word - 1; last >= firstUntried; last -= 1) {
        if (canBreakAfter(last, paragraph)) return last;
      }
      firstUntried = word;
    }
    if (word === count - 1 || gaps[word] === ALWAYS_BREAK) return word;
    if (endsSentence[word] === 1 && used >= shortLine && canBreakAfter(word, paragraph, MOSTLY_NOTHING)) return word;
  }
}

/**
 * flowmark fills a sentence that follows a short line as if no space came between them, and only then sees whether
 * the two fit on one line, not counting the indent.
 */
function fillLineAsFlowmark(first: number, room: number, paragraph: Paragraph): number[] {
  const { words, layout } = paragraph;
  const widthUpTo = (word: number): number => words.endColumns[word]! - words.startColumns[first]!;
  let last = fillLine(first, room, 0, paragraph);
  while (words.endsSentence[last] === 1 && words.gaps[last] !== ALWAYS_BREAK && widthUpTo(last) < SHORT_LINE) {
    const joined = fillLine(last + 1, room - widthUpTo(last), 0, paragraph);
    if (widthUpTo(joined) > layout.width) return [last, joined];
    last = joined;
  }
  return [last];
}

/** Ends a line after each sentence, and cuts those that are too wide until each part fits or is one clause. */
function breakAtClauses(paragraph: Paragraph): void {
  const { prose, words, layout } = paragraph;
  let ranks: Uint8Array | undefined;
  const rankAfter = (word: number): number => {
    const rank = (ranks ??= rankBoundaries(prose, words, layout))[word]!;
    return rank > 0 && canBreakAfter(word, paragraph) ? rank : 0;
  };
  const cut = (first: number, last: number): void => {
    words.gaps[last] = ALWAYS_BREAK;
    if (words.endColumns[last]! - words.startColumns[first]! <= roomAt(first, paragraph)) return;
    const boundaries = strongestBoundaries(first, last, words, rankAfter);
    if (boundaries.length === 0) return;
    for (const [index, end] of [...boundaries, last].entries()) cut(index ? boundaries[index - 1]! + 1 : first, end);
  };
  for (let first = 0; first < words.count;) {
    const last = fillLine(first, Infinity, shortLineOf(layout), paragraph);
    cut(first, last);
    first = last + 1;
  }
}

function hasCjkBreak({ text, spans }: Prose, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at += 1) if (allowsCjkBreak(text, at, at) && !spanAt(spans, at)) return true;
  return false;
}

/** Whether the line would have ended elsewhere if breaks without a space were allowed. */
function isHeldBack(first: number, last: number, paragraph: Paragraph): boolean {
  const { prose, words } = paragraph;
  for (let word = first; word < last; word += 1) if (words.gaps[word] === ALWAYS_NOTHING) return true;
  const isTooWide = words.endColumns[last]! - words.startColumns[first]! > roomAt(first, paragraph);
  return isTooWide && hasCjkBreak(prose, words.starts[first]!, words.ends[last]!);
}

/** Turns the gaps at which lines end into `ALWAYS_BREAK`. */
function chooseBreaks(paragraph: Paragraph): void {
  const { words, layout, rules } = paragraph;
  if (layout.clauses) breakAtClauses(paragraph);
  const shortLine = layout.clauses ? Infinity : shortLineOf(layout);
  let first = 0;
  const endLineAt = (last: number): void => {
    if (rules.onWithheldBreak && !layout.breaksWithoutSpace && isHeldBack(first, last, paragraph))
      rules.onWithheldBreak();
    words.gaps[last] = ALWAYS_BREAK;
    first = last + 1;
  };
  while (first < words.count) {
    const room = roomAt(first, paragraph);
    if (joinsAsFlowmark(layout)) for (const last of fillLineAsFlowmark(first, room, paragraph)) endLineAt(last);
    else endLineAt(fillLine(first, room, shortLine, paragraph));
  }
}

/** Copies the text in as few pieces as it can, as most gaps are right already. */
function joinWords({ count, starts, ends, gaps }: Words, text: string): string {
  let result = "";
  let copied = 0;
  for (let word = 0; word < count - 1; word += 1) {
    const gap = gaps[word]!;
    const start = ends[word]!;
    const end = starts[word + 1]!;
    const wanted = isSpace(gap) ? SPACE : gap === ALWAYS_BREAK ? NEWLINE : 0;
    if (end - start === 1 && wanted !== 0 && text.charCodeAt(start) === wanted) continue;
    result += text.slice(copied, start) + (wanted === SPACE ? " " : wanted === NEWLINE ? "\n" : "");
    copied = end;
  }
  return result + text.slice(copied);
}

/** Anything but ASCII words with one space between them, and any mark at which a sentence might end. */
const MAY_CHANGE = /[^ -~]| {2}|[.!?](?![A-Za-z\d]|$)/;

/** Whether `breakLines` would leave the text as it is, whatever its spans. Many list items are this short. */
export function staysOneLine(text: string, room: number): boolean {
  return text.length <= room && !MAY_CHANGE.test(text);
}

/**
 * Chooses the line breaks of a paragraph that has no prefixes. Each run of white space outside spans becomes one
 * space or one `\n`, wherever the breaks were before, unless the layout keeps those.
 */
export function breakLines(prose: Prose, layout: Layout, rules: LineRules): string {
  const sentenceEnds = layout.mode === "fill" ? [] : findSentenceEnds(prose, layout);
  if (!layout.keepBreaks && !layout.clauses && !joinsAsFlowmark(layout) && isEven(prose)) {
    const even = withNarrowGaps(prose, sentenceEnds, rules);
    if (!even) return breakEvenText(prose, sentenceEnds, layout, shortLineOf(layout), rules);
    return breakEvenText(even.prose, even.sentenceEnds, layout, shortLineOf(layout), even.rules);
  }
  const words = splitWords(prose, layout, sentenceEnds);
  chooseBreaks({ prose, words, layout, rules });
  return joinWords(words, prose.text);
}
