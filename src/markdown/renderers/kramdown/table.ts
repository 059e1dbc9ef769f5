// To kramdown any block with a pipe on each of its lines is a table.
import { alignmentOf, cellsOf, withoutCode, type ProseReader } from "../inline-text.js";
import { exact, type Token } from "../model.js";
import { type Lines, PATTERNS } from "./patterns.js";

export const ROW = /(?:\||[^\n]*?[^\\\n]\|)[^\n]*\n/y;
const SEPARATOR = /^[+|: \t]*(?:-[-+|: \t]*|=[=+|: \t]*)$/;

function rowTokens(row: string, hasBorder: boolean, textTokens: ProseReader): Token[] {
  if (SEPARATOR.test(row)) return [exact((row.match(/:?-+:?|=/g) ?? []).map(alignmentOf).join("|"))];
  const cells = cellsOf(row);
  if (hasBorder && cells[0]!.trim() === "") cells.shift();
  if (cells.at(-1)?.trim() === "") cells.pop();
  return [exact(`row of ${cells.length}`), ...cells.flatMap(textTokens)];
}

/** Takes nothing if there is no table. */
export function takeTable(lines: Lines, textTokens: ProseReader): Token[] | undefined {
  const start = lines.offset;
  while (lines.take(ROW));
  const text = lines.text.slice(start, lines.offset);
  const outsideCode = withoutCode(text).split("\n").slice(0, -1);
  const withPipe = outsideCode.filter((row) => /(?<!\\)\|/.test(row));
  if (withPipe.length === 0 || !lines.peek(PATTERNS.boundary)) {
    lines.offset = start;
    return undefined;
  }
  const rows = text.split("\n").slice(0, -1);
  const hasBorder = (row: string): boolean => row.trimStart().startsWith("|");
  // A pipe within HTML may not count, and a table needs a body.
  const isInDoubt =
    withPipe.length < rows.length ||
    (text.includes("<") && !rows.every(hasBorder)) ||
    /<code[^\n]*\||\\\\\||\\`/.test(text) ||
    SEPARATOR.test(rows.at(-1)!);
  return isInDoubt ? [exact(text)] : rows.flatMap((row) => rowTokens(row, hasBorder(rows[0]!), textTokens));
}
