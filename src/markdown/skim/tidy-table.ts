// Tells from its source whether a table is aligned as the printer would align it.
import type { AlignType } from "mdast";
import { printAlignedRows } from "../print/table.js";
import type { Grammar } from "../syntax/grammar.js";

function cellsOf(row: string): string[] {
  return row
    .slice(1, -1)
    .split("|")
    .map((cell) => cell.trim());
}

function alignOf(delimiter: string): AlignType {
  if (delimiter.endsWith(":")) return delimiter[0] === ":" ? "center" : "right";
  return delimiter[0] === ":" ? "left" : null;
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
 * lines, each with a pipe at both ends, and without the last line ending.
 */
export function isPlainTable(table: string, grammar: Grammar, mindsAlignment: boolean): boolean {
  if (table.includes("\\|")) return false;
  const rows = table.split("\n").map(cellsOf);
  const align = rows.splice(1, 1)[0]!.map(alignOf);
  if (rows.some(({ length }) => length !== align.length)) return false;
  return (!mindsAlignment || printAlignedRows(rows, align) === table) && !mayCrossCells(table, grammar);
}
