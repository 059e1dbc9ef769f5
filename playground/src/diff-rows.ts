import { changedRanges } from "../../src/run/line-diff.js";

export interface DiffRow {
  kind: "place" | "same" | "removed" | "added";
  text: string;
}

const CONTEXT_LINES = 1;
/** More would only make the page slow. */
const MOST_ROWS = 5000;

/** With their endings, so that a change of those shows. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function shown(line: string): string {
  return line.endsWith("\n") ? line.slice(0, -1).replace(/\r$/, "␍") : `${line} (no line ending)`;
}

export function diffRows(before: string, after: string): DiffRow[] {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const rows: DiffRow[] = [];
  const add = (kind: DiffRow["kind"], lines: string[]): void =>
    lines.forEach((line) => rows.push({ kind, text: shown(line) }));
  const ranges = changedRanges(oldLines, newLines);
  let shownUpTo = 0;
  ranges.forEach(({ oldStart, oldEnd, newStart, newEnd }, index) => {
    const start = Math.max(shownUpTo, oldStart - CONTEXT_LINES);
    if (start > shownUpTo) rows.push({ kind: "place", text: `line ${start + 1}` });
    add("same", oldLines.slice(start, oldStart));
    add("removed", oldLines.slice(oldStart, oldEnd));
    add("added", newLines.slice(newStart, newEnd));
    shownUpTo = Math.min(oldEnd + CONTEXT_LINES, ranges[index + 1]?.oldStart ?? Infinity);
    add("same", oldLines.slice(oldEnd, shownUpTo));
  });
  if (rows.length <= MOST_ROWS) return rows;
  return [...rows.slice(0, MOST_ROWS), { kind: "place", text: `and ${rows.length - MOST_ROWS} more lines` }];
}
