// Finds the lines that open and close containers, and pairs them, before any parser has seen the page.
import { CODE_INDENT } from "../../ast/limits.js";
import type { Range } from "../../ast/nodes.js";
import { longPattern } from "../../source/patterns.js";
import { lineEndAt, lineStartAt, rangeAround, skipSpaces, skipSpacesBack } from "../../source/positions.js";
import { columnAt } from "../../source/prefix.js";
import type { ContainerRule } from "../../syntax/containers.js";
import { containerPatternOf, type Grammar } from "../../syntax/grammar.js";

export interface Mark extends Range {
  rule: ContainerRule;
  closes: boolean;
  /** The same for an opening and its closing. */
  key: string;
  /** Of an opening. */
  closing?: Mark;
  isLiteral?: boolean;
}

interface Fence extends Range {
  rule: undefined;
}

const LINE_PREFIX = String.raw`^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?=[ \t])){0,400}`;
const FENCE = String.raw`\x60{3,}(?![^\n]*\x60)|~{3,}`;
const FENCE_AHEAD = new RegExp(FENCE, "y");
/** Each search for an end that is not there reads far ahead. */
const MOST_UNCLOSED = 50;

const stickyPatterns = new WeakMap<RegExp, RegExp>();
const lineSearches = new WeakMap<Grammar, RegExp>();

function matchAt(pattern: RegExp | undefined, source: string, offset: number): RegExpExecArray | null {
  if (!pattern) return null;
  let sticky = stickyPatterns.get(pattern);
  if (!sticky) stickyPatterns.set(pattern, (sticky = new RegExp(pattern.source, "my")));
  sticky.lastIndex = offset;
  return sticky.exec(source);
}

function markAt(source: string, start: number, grammar: Grammar): Mark | undefined {
  for (const rule of grammar.containersFor(source.charAt(start))) {
    const closing = matchAt(rule.closing, source, start);
    const match = closing ?? matchAt(rule.opening, source, start);
    if (!match) continue;
    const reach = rule.end ? rule.end(source, start) : start + match[0].length;
    if (reach === -1) continue;
    const end = rule.shape === "beside" ? reach : lineEndAt(source, reach);
    return {
      rule,
      closes: closing !== null,
      key: `${rule.closing?.source ?? rule.kind} ${match[1] ?? ""}`,
      start,
      end,
    };
  }
  return undefined;
}

function quoteDepthOf(line: string): number {
  return /^[^A-Za-z:/]*/.exec(line)![0].split(">").length;
}

/** A quote that starts below the opening is a part of the body. */
function headerLengthOf(source: string, { rule, start, end }: Mark): number {
  const header = matchAt(rule.header, source, end)?.[0];
  if (!header) return 0;
  const depth = quoteDepthOf(source.slice(lineStartAt(source, start), start));
  return quoteDepthOf(header.slice(1, lineEndAt(header, 1))) === depth ? header.length : 0;
}

function candidateAt(source: string, start: number, grammar: Grammar): Mark | Fence | undefined {
  if (grammar.isPluginLine(source, start)) return undefined;
  FENCE_AHEAD.lastIndex = start;
  if (!FENCE_AHEAD.test(source)) return markAt(source, start, grammar);
  const end = FENCE_AHEAD.lastIndex;
  return (source[end] === "{" ? markAt(source, start, grammar) : undefined) ?? { rule: undefined, start, end };
}

/** All that looks like a mark or a code fence, wherever it is. */
function candidatesIn(source: string, from: number, grammar: Grammar): (Mark | Fence)[] {
  let search = lineSearches.get(grammar);
  if (!search) {
    search = longPattern(`${LINE_PREFIX}(?=${FENCE}|${containerPatternOf(grammar.containers)})`, "gm");
    lineSearches.set(grammar, search);
  }
  const found: (Mark | Fence)[] = [];
  let unclosed = 0;
  for (search.lastIndex = from; search.test(source);) {
    const start = search.lastIndex;
    const candidate = candidateAt(source, start, grammar);
    if (candidate) found.push(candidate);
    else if (!source.slice(start, lineEndAt(source, start)).includes(">") && ++unclosed > MOST_UNCLOSED) break;
    const beside =
      candidate?.rule?.shape === "beside" ? candidateAt(source, skipSpaces(source, candidate.end), grammar) : undefined;
    if (beside) found.push(beside);
    search.lastIndex = lineEndAt(source, start) + 1;
  }
  return found;
}

function runAt(source: string, start: number): number {
  let end = start;
  while (source[end] === source[start]) end += 1;
  return end - start;
}

/** A fence of any character ends only at one that is as long, and not much further in. */
function mayClose(source: string, opening: Range, closing: Range): boolean {
  return (
    source[closing.start] === source[opening.start] &&
    runAt(source, closing.start) >= runAt(source, opening.start) &&
    columnAt(source, closing.start) < columnAt(source, opening.start) + CODE_INDENT
  );
}

/** The index of the fence that closes the one at `first`, or -1. */
function closingFenceOf(source: string, candidates: readonly (Mark | Fence)[], first: number): number {
  const opening = candidates[first]!;
  for (let index = first + 1; index < candidates.length; index += 1) {
    const fence = candidates[index]!;
    const isBare = !fence.rule && skipSpacesBack(source, lineEndAt(source, fence.end)) === fence.end;
    if (isBare && mayClose(source, opening, fence)) return index;
  }
  return -1;
}

/** Within a literal body nothing counts but a closing, and an opening of the same name. */
function literalClosingOf(source: string, candidates: readonly (Mark | Fence)[], first: number): Mark | undefined {
  const opening = candidates[first] as Mark;
  const isNamed = !opening.key.endsWith(" ");
  for (let index = first + 1, depth = 0; index < candidates.length; index += 1) {
    const mark = candidates[index]!;
    if (!mark.rule || mark.key !== opening.key || mark.start < opening.end) continue;
    if (isNamed) depth += mark.closes ? -1 : 1;
    if (isNamed ? depth < 0 : mark.closes && mayClose(source, opening, mark)) return mark;
  }
  return undefined;
}

/** The openings that wait for their closing. */
class OpenMarks {
  private readonly stack: Mark[] = [];
  private readonly counts = new Map<string, number>();

  get isEmpty(): boolean {
    return this.stack.length === 0;
  }

  push(opening: Mark): void {
    this.stack.push(opening);
    this.counts.set(opening.key, (this.counts.get(opening.key) ?? 0) + 1);
  }

  /** Those within it that are still open have no partner. */
  close(closing: Mark): boolean {
    if (!this.counts.get(closing.key)) return false;
    for (;;) {
      const opening = this.stack.pop()!;
      this.counts.set(opening.key, this.counts.get(opening.key)! - 1);
      if (opening.key !== closing.key) continue;
      opening.closing = closing;
      return true;
    }
  }
}

export interface Marks {
  /** In order. */
  marks: Mark[];
  /** Where those start that were taken to be within fenced code. */
  skipped: number[];
}

/** Looks from an offset on. Until a parser has told where the fenced code is, that is guessed. */
export function findMarks(source: string, from: number, grammar: Grammar, code?: readonly Range[]): Marks {
  const candidates = candidatesIn(source, from, grammar);
  const closedKeys = new Set(candidates.map((mark) => mark.rule && mark.closes && mark.key));
  const open = new OpenMarks();
  const marks: Mark[] = [];
  const skipped: number[] = [];
  let [codeEnd, skipUntil, unclosed] = [0, 0, 0];
  candidates.forEach((mark, index) => {
    if (mark.start < skipUntil) return;
    if (code ? rangeAround(code, mark.start) : mark.start < codeEnd)
      return void (mark.rule && skipped.push(mark.start));
    if (!mark.rule)
      return void (codeEnd = code ? 0 : (candidates[closingFenceOf(source, candidates, index)]?.end ?? source.length));
    const { rule, start } = mark;
    if (mark.closes) {
      if (open.close(mark) || rule.standsAlone === true) marks.push(mark);
      return;
    }
    if (rule.needsParent && open.isEmpty) return;
    if (rule.isCodeFence) {
      const at = closingFenceOf(source, candidates, index);
      // Unless its closing is in the same quote or item, it is code.
      const marginOf = (offset: number): string =>
        source.slice(lineStartAt(source, offset), offset).replace(/[^>]/g, " ");
      if (at === -1 || marginOf(start) !== marginOf(candidates[at]!.start))
        return void (codeEnd = code ? 0 : (candidates[at]?.end ?? source.length));
      candidates[at] = { ...candidates[at]!, rule, closes: true, key: mark.key };
    }
    const takesClosing =
      rule.isCodeFence ?? (rule.closing !== undefined && !rule.selfClosing?.test(source.slice(start, mark.end)));
    mark.end += headerLengthOf(source, mark);
    if (rule.shape !== "beside") mark.end = lineEndAt(source, mark.end);
    if (takesClosing && matchAt(rule.literal, source, start)) {
      if (!closedKeys.has(mark.key) || unclosed > MOST_UNCLOSED) return;
      mark.closing = literalClosingOf(source, candidates, index);
      if (!mark.closing) return void (unclosed += 1);
      mark.isLiteral = true;
    } else if (takesClosing) open.push(mark);
    marks.push(mark);
    skipUntil = (mark.closing ?? mark).end;
  });
  return {
    marks: marks.filter(
      ({ rule, closes, closing }) => !(rule.closing ?? rule.isCodeFence) || closes || closing || rule.standsAlone,
    ),
    skipped,
  };
}
