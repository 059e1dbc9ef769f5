// Tells from its source whether a table is aligned as the printer would align it.
import type { AlignType } from "mdast";
import { displayWidth, isOneColumnEach } from "../../prose/width.js";
import type { Dialect } from "../ast/dialect.js";
import { delimiterOf, NARROWEST, spacesBefore } from "../print/table.js";
import { type Grammar, grammarOf } from "../syntax/grammar.js";

/** Its pipes are not in a cell, but the space beside each is. */
function cellsOf(row: string): string[] {
  return row.slice(1, -1).split("|");
}

function alignOf(delimiter: string): AlignType {
  if (delimiter.endsWith(":")) return delimiter[0] === ":" ? "center" : "right";
  return delimiter[0] === ":" ? "left" : null;
}

function isAligned(rows: readonly string[][], delimiter: string, column: number, areEven: boolean): boolean {
  const dashes = delimiter.trim();
  const [align, width] = [alignOf(dashes), dashes.length];
  if (width < NARROWEST || delimiter !== ` ${delimiterOf(align, width)} `) return false;
  let isFilled = width === NARROWEST;
  for (let row = 0; row < rows.length; row += 1) {
    const cell = rows[row]![column]!;
    const text = cell.trim();
    const spaces = width - (areEven ? text.length : displayWidth(text));
    if (spaces < 0 || cell.length !== text.length + spaces + 2) return false;
    if (!cell.startsWith(text, 1 + spacesBefore(align, spaces))) return false;
    isFilled ||= spaces === 0;
  }
  return isFilled;
}

/** Such a table is kept as written. */
function mayCrossCells(table: string, grammar: Grammar): boolean {
  const { trigger } = grammar;
  trigger.lastIndex = 0;
  for (let hit; (hit = trigger.exec(table)); trigger.lastIndex = hit.index + 1) {
    for (const { pattern, closing } of grammar.inlineRulesFor(hit[0])) {
      pattern.lastIndex = hit.index;
      const match = pattern.exec(table);
      if (match && (closing !== undefined || match[0].includes("|"))) return true;
    }
  }
  return false;
}

/**
 * Whether nothing of a table would be kept as written, and with `mindsAlignment` whether it is in style. `table` is its
 * lines, each with a pipe at both ends and no white space but spaces, and without the last line ending.
 */
export function isPlainTable(table: string, dialect: Dialect, mindsAlignment: boolean): boolean {
  if (table.includes("\\|")) return false;
  const rows = table.split("\n").map(cellsOf);
  const delimiters = rows.splice(1, 1)[0]!;
  if (rows.some(({ length }) => length !== delimiters.length)) return false;
  const areEven = isOneColumnEach(table);
  const isInStyle = (delimiter: string, column: number): boolean => isAligned(rows, delimiter, column, areEven);
  return (!mindsAlignment || delimiters.every(isInStyle)) && !mayCrossCells(table, grammarOf(dialect));
}
