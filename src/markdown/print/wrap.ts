import type { Paragraph } from "mdast";
import { breakLines } from "../../prose/break-lines.js";
import type { Layout, Prose, Span } from "../../prose/types.js";
import { allowsRespelling } from "../passes/respell/rules.js";
import { skipSpaces, skipSpacesBack } from "../source/positions.js";
import type { Grammar } from "../syntax/grammar.js";
import type { Phrasing, Range } from "../tree.js";
import { canBreakIn, hasFragileStart, isMarkupLine } from "./break-rules.js";
import { escapeLineEdges } from "./line-escapes.js";
import type { Place, Printer } from "./printer.js";
import { wrappedLinesOf } from "./wrapped-lines.js";

/** The stretches between the line ends that must stay. */
function runsOf({ text, lineEnds }: Phrasing): Range[] {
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

/** Then none of them can be markup, and they need no closer look. */
function linesStartPlainly(text: string, grammar: Grammar): boolean {
  let start = 0;
  do if (!grammar.startsPlainly(text, start)) return false;
  while ((start = text.indexOf("\n", start) + 1) > 0);
  return true;
}

/** Joins each line that would read as markup to a neighbour. It is rare, and an overlong line does no harm. */
function withoutMarkupLines(
  lines: readonly string[],
  opensParagraph: boolean,
  isMarkup: (line: string, isFirst: boolean) => boolean,
): string[] {
  const result: string[] = [];
  const endsInMarkup = (): boolean => isMarkup(result.at(-1)!, opensParagraph && result.length === 1);
  for (const line of lines) result.push(result.length > 0 && endsInMarkup() ? `${result.pop()} ${line}` : line);
  while (result.length > 1 && endsInMarkup()) result.push(result.splice(-2).join(" "));
  return result;
}

export function wrapParagraph(
  paragraph: Paragraph,
  layout: Layout,
  place: Place,
  { grammar, options }: Printer,
): string {
  const phrasing = paragraph.phrasing!;
  const { text, lineEnds } = phrasing;
  if (hasFragileStart(text)) return text;
  const slice = slicerOf(phrasing);
  const { needsLineEscapes } = paragraph;
  const readsAsCommonMark = options.escapes !== "keep" && allowsRespelling(grammar.dialect);
  const avoided = needsLineEscapes ? "unescapable" : readsAsCommonMark ? "commonmark" : "any";
  const isMarkup = (line: string, isFirst: boolean): boolean =>
    isMarkupLine(needsLineEscapes ? escapeLineEdges(line, grammar) : line, isFirst, grammar);
  const hasSpanOfLines = lineEnds.includes("inside");

  const wrapRun = (run: Range, index: number): string => {
    const start = skipSpaces(text, run.start);
    const end = skipSpacesBack(text, run.end, start);
    const prose = slice(start, end);
    const broken = breakLines(prose, layout, {
      firstIndent: index === 0 ? place.firstIndent : place.indent,
      indent: place.indent,
      canBreak: canBreakIn(grammar, avoided, index === 0),
    });
    if (broken === prose.text) return text.slice(run.start, run.end);
    if (!hasSpanOfLines && linesStartPlainly(broken, grammar)) return broken + text.slice(end, run.end);
    const lines = withoutMarkupLines(
      hasSpanOfLines ? wrappedLinesOf(prose, broken) : broken.split("\n"),
      index === 0,
      isMarkup,
    );
    // Joining can make markup too, as of `1.` and `Go`; then the lines stay as they are.
    if (isMarkup(lines[0]!, index === 0)) return text.slice(run.start, run.end);
    return lines.join("\n") + text.slice(end, run.end);
  };
  if (!lineEnds.includes("hard") && !lineEnds.includes("kept")) return wrapRun({ start: 0, end: text.length }, 0);
  return runsOf(phrasing).map(wrapRun).join("\n");
}
