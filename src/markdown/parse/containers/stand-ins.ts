// Neither parser knows containers. So each mark is replaced by CommonMark of the same length that gives the same
// blocks, and every offset stays true: by a list item where the body is indented, and otherwise by an empty heading,
// which ends any paragraph, list or table above it.
import type { Dialect } from "../../ast/dialect.js";
import { CODE_INDENT, MAX_NESTING } from "../../ast/limits.js";
import { lineEndAt, lineStartAt, skipSpaces } from "../../source/positions.js";
import { columnAt } from "../../source/prefix.js";
import type { Mark } from "./marks.js";

export interface StandIn {
  mark: Mark;
  /** What the parser sees at the mark's start. Spaces follow it, even in the place of line endings. */
  text: string;
  end: number;
  /** Where the lines of the body start, counted from the page's edge; 0 if they have no indent of their own. */
  bodyColumn: number;
}

export const STAND_IN_BULLET = "+";
/** With more than four spaces after its marker, an item starts with code. */
const WIDEST_ITEM = 5;

/** The least indent of the lines between an opening and its closing. */
function bodyColumnOf(source: string, opening: Mark): number {
  const quotes = /^.*>/.exec(source.slice(lineStartAt(source, opening.start), opening.start))?.[0] ?? "";
  const last = lineStartAt(source, opening.closing!.start);
  let least = Infinity;
  for (let line = opening.end + 1; line < last && least > 0; line = lineEndAt(source, line) + 1) {
    const text = skipSpaces(source, source.startsWith(quotes, line) ? line + quotes.length : line);
    if (source[text] !== "\n") least = Math.min(least, columnAt(source, text));
  }
  return least === Infinity ? 0 : least;
}

function asItem(mark: Mark, width: number, bodyColumn: number): StandIn | undefined {
  const text = `${STAND_IN_BULLET.padEnd(width)}#`;
  return text.length <= mark.end - mark.start ? { mark, text, end: mark.end, bodyColumn } : undefined;
}

function asHeading(mark: Mark, bodyColumn = 0, end = mark.end): StandIn {
  return { mark, text: "#", end, bodyColumn };
}

function forFencedBody(source: string, mark: Mark, column: number, dialect: Dialect): StandIn {
  const bodyColumn = bodyColumnOf(source, mark);
  const indent = bodyColumn - column;
  if (indent >= CODE_INDENT && !dialect.lacksIndentedCode) return asHeading(mark);
  const width = Math.min(indent, WIDEST_ITEM);
  const endsItem = width > 1 && !dialect.readsBodiesInPlace && columnAt(source, mark.closing!.start) < column + width;
  return (
    (endsItem ? asItem(mark, width, bodyColumn) : undefined) ?? asHeading(mark, indent < CODE_INDENT ? bodyColumn : 0)
  );
}

/** How much further in than the opening its body starts, as far as an item can stand for that. */
function firstIndentBelow(source: string, { start, end }: Mark): number {
  const prefixLength = start - lineStartAt(source, start);
  for (let line = end + 1; line < source.length; line = lineEndAt(source, line) + 1) {
    const text = skipSpaces(source, Math.min(line + prefixLength, lineEndAt(source, line)));
    const indent = columnAt(source, text) - columnAt(source, start);
    if (source[text] !== "\n") return indent > 1 && indent <= WIDEST_ITEM ? indent : CODE_INDENT;
  }
  return CODE_INDENT;
}

/** A closing at the margin, directly below a tag, with nothing but another closing directly below it. */
function endsHtml(source: string, { closes, rule, start, end }: Mark): boolean {
  const isAboveGap = ["\n", undefined, source[start]].includes(source[end + 1]);
  return closes && !rule.standsAlone && end - start > 1 && source.endsWith(">\n", start) && isAboveGap;
}

function standInFor(source: string, mark: Mark, dialect: Dialect): StandIn | undefined {
  if (mark.isLiteral) return asHeading(mark, 0, mark.closing!.end);
  // Only a blank line ends an HTML block.
  if (endsHtml(source, mark)) return { ...asHeading(mark), text: "\n#" };
  const column = columnAt(source, mark.start);
  if (mark.rule.shape === "indented") {
    const width = mark.rule.anyIndent ? firstIndentBelow(source, mark) : CODE_INDENT;
    return asItem(mark, width, column + width);
  }
  if (mark.rule.shape !== "beside")
    return mark.closing ? forFencedBody(source, mark, column, dialect) : asHeading(mark);
  const text = skipSpaces(source, mark.end);
  const bodyColumn = columnAt(source, text);
  const isItem = bodyColumn - column <= WIDEST_ITEM && source[text] !== "\n";
  return isItem ? { mark, text: STAND_IN_BULLET, end: mark.end, bodyColumn } : undefined;
}

export function standInsFor(source: string, marks: readonly Mark[], dialect: Dialect): StandIn[] {
  const closings: Mark[] = [];
  return marks.flatMap((mark) => {
    if (closings.at(-1) === mark) closings.pop();
    else if (mark.closing && !mark.isLiteral) closings.push(mark.closing);
    // The page will be refused, and each level would read its lines once more.
    return closings.length > MAX_NESTING ? asHeading(mark) : (standInFor(source, mark, dialect) ?? []);
  });
}

export function withStandIns(source: string, standIns: readonly StandIn[]): string {
  let [result, copied] = ["", 0];
  for (const { mark, text, end } of standIns) {
    result += source.slice(copied, mark.start) + text.padEnd(end - mark.start);
    copied = end;
  }
  return result + source.slice(copied);
}
