import type { Position, Range, TextEdit } from "vscode-languageserver";
import { changedRanges } from "../run/line-diff.js";

/** Lines count from 0, and the last is included. */
export interface Lines {
  first: number;
  last: number;
}

interface Words {
  words: string[];
  /** One more than the words: the last is the end of the text. */
  starts: number[];
}

/** Whether an offset is inside `\r\n` or a surrogate pair, where no edit may start or end. */
function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && (text.startsWith("\r\n", offset - 1) || text.codePointAt(offset - 1)! > 0xffff);
}

function wordsOf(text: string): Words {
  const words: string[] = [];
  const starts: number[] = [];
  for (const match of text.matchAll(/[^ \t\r\n]+/g)) {
    words.push(match[0]);
    starts.push(match.index);
  }
  starts.push(text.length);
  return { words, starts };
}

/** Calls `pair` for each old word and the new one that it became, and last for the two ends. */
function alignWords(before: string[], after: string[], pair: (oldIndex: number, newIndex: number) => void): void {
  let [oldIndex, newIndex] = [0, 0];
  for (const { oldStart, oldEnd, newStart, newEnd } of changedRanges(before, after)) {
    // As many words on both sides are most likely rewritten one by one, as bullets and quotes are.
    if (oldEnd - oldStart === newEnd - newStart) continue;
    while (oldIndex < oldStart) pair(oldIndex++, newIndex++);
    [oldIndex, newIndex] = [oldEnd, newEnd];
  }
  while (oldIndex <= before.length) pair(oldIndex++, newIndex++);
}

/** Gives the positions of rising offsets, in one pass over the text. */
function positionFinder(text: string): (offset: number) => Position {
  const ending = /\r\n?|\n/g;
  let [line, lineStart] = [0, 0];
  let hasNextLine = ending.test(text);
  return (offset) => {
    for (; hasNextLine && ending.lastIndex <= offset; hasNextLine = ending.test(text)) {
      [line, lineStart] = [line + 1, ending.lastIndex];
    }
    return { line, character: offset - lineStart };
  };
}

/**
 * Small edits, in order, that turn one text into the other, so that the cursor, marks and folds stay where they are.
 * Formatting keeps nearly every word, so the words are aligned, and then what lies between them is compared.
 */
export function editsBetween(before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const edits: TextEdit[] = [];
  const positionAt = positionFinder(before);
  let [oldDone, newDone] = [0, 0];
  let lastEnd = -1;

  function compareUpTo(oldEnd: number, newEnd: number): void {
    let [oldStart, newStart] = [oldDone, newDone];
    [oldDone, newDone] = [oldEnd, newEnd];
    const isOpen = (): boolean => oldStart < oldEnd && newStart < newEnd;
    while (isOpen() && before[oldStart] === after[newStart]) [oldStart, newStart] = [oldStart + 1, newStart + 1];
    if (oldStart === oldEnd && newStart === newEnd) return;
    if (splitsPair(before, oldStart) || splitsPair(after, newStart))
      [oldStart, newStart] = [oldStart - 1, newStart - 1];
    while (isOpen() && before[oldEnd - 1] === after[newEnd - 1]) [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
    if (splitsPair(before, oldEnd) || splitsPair(after, newEnd)) [oldEnd, newEnd] = [oldEnd + 1, newEnd + 1];

    const range = { start: positionAt(oldStart), end: positionAt(oldEnd) };
    let newText = after.slice(newStart, newEnd);
    // Clients disagree on the order of edits that meet.
    const previous = oldStart === lastEnd ? edits.pop() : undefined;
    if (previous) [range.start, newText] = [previous.range.start, previous.newText + newText];
    edits.push({ range, newText });
    lastEnd = oldEnd;
  }

  const [old, fresh] = [wordsOf(before), wordsOf(after)];
  alignWords(old.words, fresh.words, (oldIndex, newIndex) => {
    compareUpTo(old.starts[oldIndex]!, fresh.starts[newIndex]!);
    compareUpTo(oldDone + (old.words[oldIndex]?.length ?? 0), newDone + (fresh.words[newIndex]?.length ?? 0));
  });
  return edits;
}

/** A range that ends at the start of a line does not touch that line. */
export function linesOf({ start, end }: Range): Lines {
  return { first: start.line, last: end.character === 0 && end.line > start.line ? end.line - 1 : end.line };
}

export function overlaps(a: Lines, b: Lines): boolean {
  return a.first <= b.last && b.first <= a.last;
}
