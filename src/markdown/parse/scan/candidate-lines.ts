// Most blocks hold no syntax beyond CommonMark. Two searches of the source find the lines that may, so the
// tables are tried on those blocks alone.
import { type Arena, TypeNumber, Word } from "../native/arena.js";
import { endOfMatch } from "../../source/patterns.js";
import { lineEndAt, lineStartAt } from "../../source/positions.js";
import type { Range } from "../../ast/nodes.js";
import { opensFence } from "../../source/spelling.js";
import type { Grammar } from "../../syntax/grammar.js";
import { BLOCK_OPENING } from "../../syntax/block-table.js";
import { PLAIN_WORD } from "../../syntax/line-table.js";

/** Matches up to a line's first word, unless that is plain. Like the next, it stops before `>!` and `>>`. */
const CANDIDATE_LINE = new RegExp(String.raw`\n[ \t>]*?(?=>[!>]|(?![ \t\n>]|${PLAIN_WORD})[^])`, "g");
const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])[ \t][ \t>]*?(?=>[!>]|[^ \t>])/y;
/** A line with more list markers is a candidate anyway, as trying the rules after each would take quadratic time. */
const MOST_MARKERS = 3;
/** A row of the block table, a footnote's label, a task's checkbox, or that `>!` or `>>`. */
const OPENING = new RegExp(String.raw`${BLOCK_OPENING}|\[(?:\^|[^]\])|>`, "y");

function lineAt(source: string, offset: number): Range {
  return { start: lineStartAt(source, offset), end: lineEndAt(source, offset) };
}

/** Where the last line of a fenced block starts, since the block's range may run on into the next one's prefix. */
function lastLineOfFence(source: string, arena: Arena, node: number): number {
  const isFence = arena.typeOf(node) === "code" && opensFence(source, arena.startOf(node));
  return isFence ? lineStartAt(source, arena.endOf(node)) : 0;
}

/** Where a rule may match on a line, from `start` on and past any list markers; or -1. */
function candidateFrom(source: string, start: number, grammar: Grammar): number {
  for (let at = start, depth = 0; at !== -1 && !grammar.startsPlainly(source, at); depth += 1) {
    if (depth === MOST_MARKERS || endOfMatch(OPENING, source, at) !== -1 || grammar.lineRuleAt(source, at)) return at;
    at = endOfMatch(LIST_MARKER, source, at);
  }
  return -1;
}

function addLineCandidates(
  lines: Range[],
  source: string,
  arena: Arena,
  grammar: Grammar,
  { start, end }: Range,
): void {
  const [stretch, pattern] = [source.slice(start, end), CANDIDATE_LINE];
  for (pattern.lastIndex = 0; pattern.test(stretch);) {
    const offset = candidateFrom(source, start + pattern.lastIndex, grammar);
    if (offset === -1) continue;
    const node = arena.nodeAt(offset, "tableRow");
    const lastLine = lastLineOfFence(source, arena, node);
    if (offset < lastLine) pattern.lastIndex = lastLine - 1 - start;
    // A pipe opens a line block anywhere but in a table.
    else if (source[offset] !== "|" || arena.typeOf(node) !== "tableRow") lines.push(lineAt(source, offset));
  }
}

function addInlineCandidates(
  lines: Range[],
  source: string,
  arena: Arena,
  pattern: RegExp,
  { start, end }: Range,
): void {
  const stretch = source.slice(start, end);
  for (pattern.lastIndex = 0; pattern.test(stretch);) {
    const offset = start + pattern.lastIndex - 1;
    const node = arena.nodeAt(offset);
    let next = arena.typeOf(node) === "inlineCode" ? arena.endOf(node) : lastLineOfFence(source, arena, node);
    if (next <= offset) {
      const line = lineAt(source, offset);
      lines.push(line);
      next = line.end;
    }
    pattern.lastIndex = next - start;
  }
}

/** Code is full of what looks like syntax, so the searches leave out the fenced blocks at the top level. */
function stretchesBetweenFences(source: string, arena: Arena): Range[] {
  const { words } = arena;
  const stretches: Range[] = [];
  let start = 0;
  for (let at = arena.childListOf(0), last = at + arena.childCountOf(0); at < last; at += 1) {
    const record = Word.firstRecord + words[at]! * Word.recordSize;
    if (words[record + Word.type] !== TypeNumber.code) continue;
    const end = words[record + Word.startOffset]!;
    if (!opensFence(source, end)) continue;
    stretches.push({ start, end });
    start = words[record + Word.endOffset]! - 1;
  }
  stretches.push({ start, end: source.length });
  return stretches;
}

function candidateLinesIn(source: string, grammar: Grammar, arena: Arena | undefined, stretches?: Range[]): Range[] {
  if (!arena || !grammar.inlineCandidate) return [{ start: 0, end: source.length }];
  // No newline announces the first line.
  const lines = [lineAt(source, 0)];
  for (const stretch of stretches ?? stretchesBetweenFences(source, arena)) {
    addLineCandidates(lines, source, arena, grammar, stretch);
    addInlineCandidates(lines, source, arena, grammar.inlineCandidate, stretch);
  }
  return lines.sort((a, b) => a.start - b.start);
}

/** The lines on which a rule may match. Without an arena, or with a plugin's rules, that is all of them. */
export class CandidateLines {
  private readonly lines: Range[];
  private readonly length: number;
  private next = 0;
  /** The stretch without candidates that the last question led to. Blocks are mostly asked about in order. */
  private clearFrom = 0;
  private clearUntil = 0;

  /** If given `stretches`, it looks nowhere else. Each holds whole lines, and the newline before them. */
  constructor(source: string, grammar: Grammar, arena: Arena | undefined, stretches?: Range[]) {
    this.lines = candidateLinesIn(source, grammar, arena, stretches);
    this.length = source.length + 1;
  }

  touch(start: number, end: number): boolean {
    if (end <= this.clearUntil && start >= this.clearFrom) return false;
    const { lines } = this;
    while (this.next > 0 && lines[this.next - 1]!.end >= start) this.next -= 1;
    while (this.next < lines.length && lines[this.next]!.end < start) this.next += 1;
    this.clearFrom = start;
    this.clearUntil = this.next < lines.length ? lines[this.next]!.start : this.length;
    return end > this.clearUntil;
  }
}
