// Where a renderer counts columns, the blocks below an item's first paragraph may all be further in than its text.
import type { Dialect } from "../ast/dialect.js";
import { endOfMatch } from "../source/patterns.js";
import { type Grammar, grammarOf } from "../syntax/grammar.js";
import { LONGEST_RARE_BLOCK } from "./lines.js";
import { ODD_BACKTICK } from "./rare-lines.js";

/** Lines that open no other block, above a blank line or an indented item: either ends their paragraph. */
const ABOVE_SHIFTED = /(?!\d+\. |[<#>|!?=]|\[.*\]:)(?:(?![-+*>] |1\. |```)\S.*\n)+(?=\n | +(?:[-+*]|1\.) )/y;
const FENCED_CODE = /^(`{3,}).*\n[^]*?^\1\n/gm;
/** HTML, a definition, or a line of syntax. */
const KEEPS_INDENT = /\n(?:<|: |\*\[|\[!)|::\s/;
const LINE_ABOVE_LINE = /^\S.*\n(?=\S)/gm;

/** The lines of a paragraph that has a line end within a span do not move with it. */
function mayEndInSpan(line: string, { trigger }: Grammar): boolean {
  const prose = line.replace(/`[^`]+`/g, "x");
  return prose.includes("`") || prose.search(trigger) !== -1 || ODD_BACKTICK.test(line);
}

/** The body of an item without that shift, if the printer would put it back; or else as it is. */
export function unshifted(body: string, shift: number, dialect: Dialect): string {
  const end = body.length > LONGEST_RARE_BLOCK ? -1 : endOfMatch(ABOVE_SHIFTED, body, 0) - 1;
  if (end < 0) return body;
  const parts = body.slice(end).split(`\n${" ".repeat(shift)}`);
  const hasLineWithoutShift = parts.some((part) => /\n[^\n]/.test(part));
  const hasLineOfShiftAlone = parts.slice(1).some((part) => part === "" || part[0] === "\n");
  if (hasLineWithoutShift || hasLineOfShiftAlone) return body;
  const flush = parts.join("\n");
  const prose = flush.replace(FENCED_CODE, "");
  const staysPut =
    KEEPS_INDENT.test(prose) || prose.match(LINE_ABOVE_LINE)?.some((line) => mayEndInSpan(line, grammarOf(dialect)));
  return staysPut ? body : body.slice(0, end) + flush;
}
