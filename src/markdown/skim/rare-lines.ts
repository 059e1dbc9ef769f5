// Tells by the syntax tables themselves whether lines that start in an unusual way are text all the same.
import { interruptsParagraph } from "../source/line-starts.js";
import { endOfMatch } from "../source/patterns.js";
import type { Grammar } from "../syntax/grammar.js";
import { FAR_INLINE_STARTS } from "../syntax/inline-table.js";

/** Syntax that keeps no more than its own line, and is no hint of a dialect. */
const HARMLESS_LINES = ["alert", "abbreviation", "inlineField"];
/** An item, a definition, a checkbox, or a row of the block table. */
const OTHER_BLOCK = /(?:[-+*]|\d+[.)])\s|\[(?:[^\]\\]|\\[^])*\]:|\[[ xX\n]\]|\(\w{1,4}\)\s|[IVX]{1,4}[.)]\s/y;
/** Attributes, and math that may run on. */
const INLINE_AS_BLOCK = /\{(?::|\s*(?:[.#]|[\w-]+\s*=))|\\\\?\[/y;
/** A backtick that may open no code, or that another count of them closes. */
const ODD_BACKTICK = /[\\`]`|<[A-Za-z/!?][^>`]*[`"']|\]\([^)]*[`"'(]|\]\[[^\]]*`|(?:\/\/|www\.)\S*`/i;
const FAR_STARTS = new RegExp(`[${FAR_INLINE_STARTS}]`, "g");

/** The same lines, with a letter for each mark in a code span that would open syntax anywhere else. */
export function withPlainCode(lines: string): string {
  return ODD_BACKTICK.test(lines) ? lines : lines.replace(/`[^`]+`/g, (code) => code.replace(FAR_STARTS, "x"));
}

/** No line of `text` is blank or indented. */
export function isParagraph(text: string, grammar: Grammar): boolean {
  if (endOfMatch(OTHER_BLOCK, text, 0) !== -1) return false;
  for (let line = 0; line < text.length; line = text.indexOf("\n", line) + 1) {
    if (grammar.startsPlainly(text, line)) continue;
    if (interruptsParagraph(text, line) || endOfMatch(INLINE_AS_BLOCK, text, line) !== -1) return false;
    const rule = grammar.lineRuleAt(text, line);
    if (rule && !HARMLESS_LINES.includes(rule.name)) return false;
  }
  return true;
}
