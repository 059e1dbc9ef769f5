import { NEWLINE, SPACE } from "./characters.js";
import { breakEvenText, isEven } from "./even-text.js";
import { withNarrowGaps } from "./narrow-gaps.js";
import { findSentenceEnds } from "./sentences.js";
import type { Layout, LineRules, Prose } from "./types.js";
import {
  ALWAYS_BREAK,
  ALWAYS_SPACE,
  breaksWithoutSpace,
  NOTHING_OR_BREAK,
  SPACE_OR_BREAK,
  splitWords,
  type Words,
} from "./words.js";

/** In semantic mode, a line shorter than this takes the next sentence too. */
const SHORT_LINE = 20;

interface Paragraph {
  text: string;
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

function joinsAsFlowmark({ mode, width, sentenceRules }: Layout): boolean {
  return mode === "semantic" && sentenceRules === "flowmark" && width !== Infinity;
}

function canBreakAfter(word: number, { text, words, rules }: Paragraph): boolean {
  if (words.gaps[word]! > NOTHING_OR_BREAK) return false;
  return rules.canBreak?.(text, words.ends[word]!, words.starts[word + 1]!) ?? true;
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
    if (endsSentence[word] === 1 && used >= shortLine && canBreakAfter(word, paragraph)) return word;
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

/** Turns the gaps at which lines end into `ALWAYS_BREAK`. */
function chooseBreaks(paragraph: Paragraph): void {
  const { words, layout, rules } = paragraph;
  let first = 0;
  const endLineAt = (last: number): void => {
    words.gaps[last] = ALWAYS_BREAK;
    first = last + 1;
  };
  while (first < words.count) {
    const room = layout.width - (first === 0 ? rules.firstIndent : rules.indent);
    if (joinsAsFlowmark(layout)) for (const last of fillLineAsFlowmark(first, room, paragraph)) endLineAt(last);
    else endLineAt(fillLine(first, room, shortLineOf(layout), paragraph));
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
    const wanted = gap === SPACE_OR_BREAK || gap === ALWAYS_SPACE ? SPACE : gap === ALWAYS_BREAK ? NEWLINE : 0;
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
 * space or one `\n`, wherever the breaks were before.
 */
export function breakLines(prose: Prose, layout: Layout, rules: LineRules): string {
  const needsSentences = layout.mode !== "fill" || breaksWithoutSpace(layout.lang);
  const sentenceEnds = needsSentences ? findSentenceEnds(prose, layout) : [];
  if (!joinsAsFlowmark(layout) && isEven(prose)) {
    const even = withNarrowGaps(prose, sentenceEnds, rules) ?? { prose, sentenceEnds, rules };
    return breakEvenText(even.prose, even.sentenceEnds, layout.width, shortLineOf(layout), even.rules);
  }
  const words = splitWords(prose, layout, sentenceEnds);
  chooseBreaks({ text: prose.text, words, layout, rules });
  return joinWords(words, prose.text);
}
