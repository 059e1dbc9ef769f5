// Tells by the syntax tables themselves whether lines that start in an unusual way are text all the same.
import { interruptsParagraph } from "../source/line-starts.js";
import { endOfMatch } from "../source/patterns.js";
import type { Grammar } from "../syntax/grammar.js";

/** Syntax that keeps no more than its own line, and is no hint of a dialect. */
const HARMLESS_LINES = ["alert", "abbreviation", "inlineField"];
/** An item, a definition, a checkbox, or a row of the block table. */
const OTHER_BLOCK = /(?:[-+*]|\d+[.)])\s|\[(?:[^\]\\]|\\[^])*\]:|\[[ xX\n]\]|\(\w{1,4}\)\s|[IVX]{1,4}[.)]\s/y;
/** Attributes, and math that may run on. */
const INLINE_AS_BLOCK = /\{|\\\\?\[/y;

/** From `start` to `end` are lines with no indent, and no blank one among them. */
export function isParagraph(text: string, start: number, end: number, grammar: Grammar): boolean {
  if (endOfMatch(OTHER_BLOCK, text, start) !== -1) return false;
  for (let line = start; line < end; line = text.indexOf("\n", line) + 1) {
    if (grammar.startsPlainly(text, line)) continue;
    if (interruptsParagraph(text, line) || endOfMatch(INLINE_AS_BLOCK, text, line) !== -1) return false;
    const rule = grammar.lineRuleAt(text, line);
    if (rule && !HARMLESS_LINES.includes(rule.name)) return false;
  }
  return true;
}
