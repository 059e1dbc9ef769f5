import type { AlignType, Table } from "mdast";
import { displayWidth } from "../../prose/width.js";

export const NARROWEST = 3;
/** One huge cell would otherwise be paid for again in every row. */
const MOST_PADDING = 4_000_000;

export function delimiterOf(align: AlignType | undefined, width: number): string {
  const left = align === "left" || align === "center" ? ":" : "";
  const right = align === "right" || align === "center" ? ":" : "";
  return left + "-".repeat(width - left.length - right.length) + right;
}

/** flowmark's has three dashes besides its colons. */
function unpaddedDelimiterOf(align: AlignType | undefined, padding: Table["padding"]): string {
  const colons = padding !== "flowmark" || !align ? 0 : align === "center" ? 2 : 1;
  return delimiterOf(align, NARROWEST + colons);
}

/** How many of the spaces that pad a cell go before its text. */
export function spacesBefore(align: AlignType | undefined, spaces: number): number {
  return align === "right" ? spaces : align === "center" ? spaces >> 1 : 0;
}

function padded(text: string, align: AlignType | undefined, spaces: number): string {
  const before = spacesBefore(align, spaces);
  return " ".repeat(before) + text + " ".repeat(spaces - before);
}

function rowOf(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |`;
}

/** A dash, and its colons. */
function narrowestDelimiterOf(align: AlignType | undefined): number {
  return align === "center" ? 3 : align ? 2 : 1;
}

function alignedRows(rows: readonly string[][], align: readonly AlignType[], table: Table): string[][] | undefined {
  const cellWidths = rows.map((row) => row.map(displayWidth));
  const widths = rows[0]!.map((_, column) => Math.max(table.narrowestColumn!, narrowestDelimiterOf(align[column])));
  let used = 0;
  for (const row of cellWidths) {
    for (let column = 0; column < row.length; column += 1) {
      const width = row[column]!;
      used += width + NARROWEST;
      if (width > widths[column]!) widths[column] = width;
    }
  }
  const total = widths.reduce((sum, width) => sum + width, 0);
  const borders = 3 * widths.length + 1;
  if (rows.length * total > MOST_PADDING + 10 * used || total + borders > table.widest!) return undefined;
  const lines = rows.map((row, index) =>
    widths.map((width, column) => padded(row[column] ?? "", align[column], width - (cellWidths[index]![column] ?? 0))),
  );
  return lines.toSpliced(
    1,
    0,
    widths.map((width, column) => delimiterOf(align[column], width)),
  );
}

export function printTable(table: Table): string {
  const align = table.align ?? [];
  const rows = table.children.map((row) => row.children.map((cell) => cell.inline!.text));
  const aligned = table.padding === "aligned" ? alignedRows(rows, align, table) : undefined;
  const lines =
    aligned ??
    rows.toSpliced(
      1,
      0,
      rows[0]!.map((_, column) => unpaddedDelimiterOf(align[column], table.padding)),
    );
  return lines.map(rowOf).join("\n");
}
