import type { Paragraph } from "mdast";
import { breakLines, staysOneLine } from "../../prose/break-lines.js";
import type { Layout, LineRules, Prose, Span } from "../../prose/types.js";
import { allowsRespelling } from "../passes/respell/rules.js";
import { lineEndAt, skipSpaces, skipSpacesBack } from "../source/positions.js";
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
function withoutMarkupLines(lines: readonly string[], opensParagraph: boolean, isMarkup: IsMarkup): string[] {
  const result: string[] = [];
  const endsInMarkup = (): boolean => isMarkup(result.at(-1)!, opensParagraph && result.length === 1);
  for (const line of lines) result.push(result.length > 0 && endsInMarkup() ? `${result.pop()} ${line}` : line);
  while (result.length > 1 && endsInMarkup()) result.push(result.splice(-2).join(" "));
  return result;
}

/** What may stand at the edges of the lines in a stretch between line ends that stay. */
interface EdgeRules {
  grammar: Grammar;
  opensParagraph: boolean;
  canBreak: LineRules["canBreak"];
  isMarkup: IsMarkup;
}

function edgeRulesOf(printer: Printer, escapesLines: boolean, opensParagraph: boolean): EdgeRules {
  const { grammar, options } = printer;
  const readsAsCommonMark = options.escapes !== "keep" && allowsRespelling(grammar.dialect);
  const avoided = escapesLines ? "unescapable" : readsAsCommonMark ? "commonmark" : "any";
  return {
    grammar,
    opensParagraph,
    canBreak: canBreakIn(grammar, avoided, opensParagraph),
    isMarkup: (line, isFirst) => isMarkupLine(escapesLines ? escapeLineEdges(line, grammar) : line, isFirst, grammar),
  };
}

/** Gives the text as it is if its lines cannot be made safe. */
function wrapRun(
  prose: Prose,
  hasSpanOfLines: boolean,
  layout: Layout,
  place: Place,
  { grammar, opensParagraph, canBreak, isMarkup }: EdgeRules,
): string {
  const { indent } = place;
  const broken = breakLines(prose, layout, {
    firstIndent: opensParagraph ? place.firstIndent : indent,
    indent,
    canBreak,
  });
  if (broken === prose.text) return broken;
  if (!hasSpanOfLines && !hasMarkupLine(broken, opensParagraph, grammar, isMarkup)) return broken;
  const made = hasSpanOfLines ? wrappedLinesOf(prose, broken) : broken.split("\n");
  const lines = withoutMarkupLines(made, opensParagraph, isMarkup);
  // Joining can make markup too, as of `1.` and `Go`.
  return isMarkup(lines[0]!, opensParagraph) ? prose.text : lines.join("\n");
}

export function wrapParagraph(paragraph: Paragraph, layout: Layout, place: Place, printer: Printer): string {
  const phrasing = paragraph.phrasing!;
  const { text, lineEnds } = phrasing;
  if (staysOneLine(text, layout.width - place.firstIndent) || hasFragileStart(text)) return text;
  const escapesLines = paragraph.needsLineEscapes === true;
  if (lineEnds.length === 0 && text.trim() === text) {
    const prose = { text, spans: phrasing.spans };
    return wrapRun(prose, false, layout, place, edgeRulesOf(printer, escapesLines, true));
  }
  const slice = slicerOf(phrasing);
  const hasSpanOfLines = lineEnds.includes("inside");
  const runs = runsOf(phrasing).map((run, index) => {
    const start = skipSpaces(text, run.start);
    const end = skipSpacesBack(text, run.end, start);
    const prose = slice(start, end);
    const wrapped = wrapRun(prose, hasSpanOfLines, layout, place, edgeRulesOf(printer, escapesLines, index === 0));
    return wrapped === prose.text ? text.slice(run.start, run.end) : wrapped + text.slice(end, run.end);
  });
  return runs.join("\n");
}
