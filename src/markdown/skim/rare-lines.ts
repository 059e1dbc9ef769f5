// The leaves that the usual pattern does not pass, told by the syntax tables and the rule for fences themselves.
import type { Dialect } from "../ast/dialect.js";
import { interruptsParagraph } from "../source/line-starts.js";
import { endOfMatch } from "../source/patterns.js";
import { fenceAround } from "../source/spelling.js";
import { grammarOf } from "../syntax/grammar.js";
import { FAR_INLINE_STARTS } from "../syntax/inline-table.js";
import { INFO_STRING } from "./lines.js";

/** Syntax that keeps no more than its own line, and is no hint of a dialect. */
const HARMLESS_LINES = ["alert", "abbreviation", "inlineField"];
/** An item, a definition, a checkbox, or a row of the block table. */
const OTHER_BLOCK = /(?:[-+*]|\d+[.)])\s|\[(?:[^\]\\]|\\[^])*\]:|\[[ xX\n]\]|\(\w{1,4}\)\s|[IVX]{1,4}[.)]\s/y;
/** Attributes, math that may run on, and a footnote with spaces in its label. */
const INLINE_AS_BLOCK = /\{(?::|\s*(?:[.#]|[\w-]+\s*=))|\\\\?\[|\[\^[^\]]*\]:/y;
/** A backtick that may open no code, or that another count of them closes. */
export const ODD_BACKTICK = /[\\`]`|<[A-Za-z/!?][^>`]*[`"']|\]\([^)]*[`"'(]|\]\[[^\]]*`|(?:\/\/|www\.)\S*`/i;
const FAR_STARTS = new RegExp(`[${FAR_INLINE_STARTS}]`, "g");
const OPENING_FENCE = new RegExp(String.raw`(\x60{3,})${INFO_STRING}`, "y");

/** Past the last line of tidy code that holds fences of its own, or -1. */
export function endOfRareFence(text: string, start: number): number {
  OPENING_FENCE.lastIndex = start;
  const fence = OPENING_FENCE.exec(text)?.[1];
  const end = fence ? text.indexOf(`\n${fence}`, OPENING_FENCE.lastIndex) : -1;
  const isTidy = end !== -1 && text.startsWith(`\n${fence}\n`, end);
  return isTidy && fenceAround(text.slice(OPENING_FENCE.lastIndex, end), "`") === fence ? end + fence.length + 2 : -1;
}

/** The same lines, with a letter for each mark in a code span that would open syntax anywhere else. */
export function withPlainCode(lines: string): string {
  return ODD_BACKTICK.test(lines) ? lines : lines.replace(/`[^`]+`/g, (code) => code.replace(FAR_STARTS, "x"));
}

/** No line of `text` is blank or indented. */
export function isParagraph(text: string, dialect: Dialect): boolean {
  const grammar = grammarOf(dialect);
  if (endOfMatch(OTHER_BLOCK, text, 0) !== -1) return false;
  for (let line = 0; line < text.length; line = text.indexOf("\n", line) + 1) {
    if (grammar.startsPlainly(text, line)) continue;
    if (interruptsParagraph(text, line) || endOfMatch(INLINE_AS_BLOCK, text, line) !== -1) return false;
    const rule = grammar.lineRuleAt(text, line);
    if (rule && !HARMLESS_LINES.includes(rule.name)) return false;
  }
  return true;
}
