import type { Paragraph } from "mdast";
import { endsInCjk } from "../../../prose/cjk.js";
import { proseRules } from "../../../prose/rules.js";
import { spanAt } from "../../../prose/spans.js";
import type { Layout, Prose, Span } from "../../../prose/types.js";
import { allowsNormalising } from "../inline/rules.js";
import { lineEndAt, skipSpaces, skipSpacesBack } from "../../source/positions.js";
import type { Grammar } from "../../syntax/grammar.js";
import type { InlineSource, Range } from "../../ast/nodes.js";
import { canBreakIn, hasFragileStart, isMarkupLine } from "./break-rules.js";
import { escapeLineEdges } from "./line-escapes.js";
import type { Options } from "../../../options/formatting.js";
import type { Place } from "../place.js";
import { wrappedLinesOf } from "./wrapped-lines.js";

const SPACE_AT_LINE_EDGE = /[ \t]\n|\n[ \t]/;

/** The stretches between the line ends that must stay. */
function runsOf({ text, lineEnds }: InlineSource): Range[] {
  const runs: Range[] = [];
  let start = 0;
  let newline = -1;
  for (const lineEnd of lineEnds) {
    newline = text.indexOf("\n", newline + 1);
    if (lineEnd !== "hard" && lineEnd !== "kept") continue;
    runs.push({ start, end: newline });
    start = newline + 1;
  }
  runs.push({ start, end: text.length });
  return runs;
}

/** Cuts stretches out of a paragraph, from left to right. */
export function slicerOf({ text, spans }: Prose): (start: number, end: number) => Prose {
  let first = 0;
  return (start, end) => {
    if (start === 0 && end === text.length) return { text, spans };
    while (first < spans.length && spans[first]!.end <= start) first += 1;
    const inside: Span[] = [];
    for (let index = first; index < spans.length && spans[index]!.start < end; index += 1) {
      const span = spans[index]!;
      inside.push({
        start: Math.max(span.start, start) - start,
        end: Math.min(span.end, end) - start,
        kind: span.kind,
      });
    }
    return { text: text.slice(start, end), spans: inside };
  };
}

/** The stretches between the line ends that are outside spans. */
function linesOf({ text, spans }: Prose): Range[] {
  const ends = [...text.matchAll(/\n/g)].flatMap(({ index }) => (spanAt(spans, index) ? [] : [index]));
  return [...ends, text.length].map((end, line) => ({ start: line === 0 ? 0 : ends[line - 1]! + 1, end }));
}

type IsMarkup = (line: string, isFirst: boolean) => boolean;

/** Only the few lines that do not start plainly need a look. */
function hasMarkupLine(text: string, opensParagraph: boolean, grammar: Grammar, isMarkup: IsMarkup): boolean {
  if (!grammar.startsPlainly(text, 0) && isMarkup(text.slice(0, lineEndAt(text, 0)), opensParagraph)) return true;
  for (let start = 0; (start = grammar.nextUnusualLine(text, start)) > 0;) {
    if (isMarkup(text.slice(start, lineEndAt(text, start)), false)) return true;
  }
  return false;
}

/** Joins each line that would read as markup to a neighbour. It is rare, and an overlong line does no harm. */
function withoutMarkupLines(
  lines: readonly string[],
  opensParagraph: boolean,
  isMarkup: IsMarkup,
  written: string,
): string[] {
  const result: string[] = [];
  // A Chinese or Japanese sentence may have ended with no space after it.
  const join = (first: string, second: string): string => {
    const [end, start] = [first.slice(-2), second.slice(0, 2)];
    return first + (endsInCjk(first, first.length) && written.includes(end + start) ? "" : " ") + second;
  };
  const endsInMarkup = (): boolean => isMarkup(result.at(-1)!, opensParagraph && result.length === 1);
  for (const line of lines) result.push(result.length > 0 && endsInMarkup() ? join(result.pop()!, line) : line);
  while (result.length > 1 && endsInMarkup()) result.splice(-2, 2, join(result.at(-2)!, result.at(-1)!));
  return result;
}

export interface Wrapping {
  layout: Layout;
  grammar: Grammar;
  options: Options;
}

export interface Wrapped {
  text: string;
  /** No part kept its line breaks for fear of making markup. */
  isWhole: boolean;
}

/** `place` gives the columns that prefixes take on the first line, and on the others. */
export function wrapParagraph(
  paragraph: Paragraph,
  place: Pick<Place, "firstIndent" | "indent" | "page">,
  { layout, grammar, options }: Wrapping,
): Wrapped {
  const inline = paragraph.inline!;
  const { text, lineEnds } = inline;
  const { firstIndent } = place;
  const { breakLines, staysOneLine } = proseRules();
  if (staysOneLine(text, layout.width - firstIndent)) return { text, isWhole: true };
  // Hugo drops one space after display math, so a second one shows.
  const mindsSpaces = grammar.dialect.keepsGapAfter?.includes("$") && text.includes("$$  ");
  if (mindsSpaces || hasFragileStart(text)) return { text, isWhole: false };
  let isWhole = true;
  const indent = place.indent + (paragraph.hang ?? 0);
  const { needsLineEscapes } = paragraph;
  const readsAsCommonMark = options.escapes !== "keep" && allowsNormalising(grammar.dialect);
  const avoided = needsLineEscapes ? "unescapable" : readsAsCommonMark ? "commonmark" : "any";
  const isMarkup: IsMarkup = (line, isFirst) =>
    isMarkupLine(needsLineEscapes ? escapeLineEdges(line, grammar) : line, isFirst, grammar);
  const hasSpanOfLines = lineEnds.includes("inside");

  const wrapRun = (prose: Prose, opensParagraph: boolean): string => {
    const broken = breakLines(prose, layout, {
      firstIndent: opensParagraph ? firstIndent : indent,
      indent,
      canBreak: canBreakIn(grammar, avoided, opensParagraph),
      onWithheldBreak: place.page.onWithheldBreak,
    });
    if (broken === prose.text) return broken;
    // Joining lines to be rid of markup might cost one of the writer's breaks, so then each line is taken alone.
    if (
      layout.keepBreaks &&
      (SPACE_AT_LINE_EDGE.test(prose.text) || hasMarkupLine(broken, opensParagraph, grammar, isMarkup))
    ) {
      const lines = linesOf(prose);
      if (lines.length > 1) return wrapRuns(prose, lines, opensParagraph);
    }
    if (!hasSpanOfLines && !hasMarkupLine(broken, opensParagraph, grammar, isMarkup)) return broken;
    const made = hasSpanOfLines ? wrappedLinesOf(prose, broken) : broken.split("\n");
    const lines = withoutMarkupLines(made, opensParagraph, isMarkup, prose.text);
    // Joining can make markup too, as of `1.` and `Go`; then the lines stay as they are.
    if (!isMarkup(lines[0]!, opensParagraph)) return lines.join("\n");
    isWhole = false;
    return prose.text;
  };
  const wrapRuns = (whole: Prose, runs: readonly Range[], opensParagraph: boolean): string => {
    const slice = slicerOf(whole);
    const wrappedRuns = runs.map((run, index) => {
      const start = skipSpaces(whole.text, run.start);
      const end = skipSpacesBack(whole.text, run.end, start);
      const prose = slice(start, end);
      const wrapped = wrapRun(prose, opensParagraph && index === 0);
      return wrapped === prose.text ? whole.text.slice(run.start, run.end) : wrapped + whole.text.slice(end, run.end);
    });
    return wrappedRuns.join("\n");
  };
  const isOneRun = lineEnds.length === 0 && text.trim() === text;
  const wrapped = isOneRun ? wrapRun({ text, spans: inline.spans }, true) : wrapRuns(inline, runsOf(inline), true);
  return { text: wrapped, isWhole };
}
