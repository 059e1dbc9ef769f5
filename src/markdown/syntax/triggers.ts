// The searches for the places where a row of the inline table may match.
import type { Dialect } from "../ast/dialect.js";
import { FIELD_MARK } from "./block-table.js";
import { INLINE_SYNTAX, type InlineRule } from "./inline-table.js";

export const ANY_CHARACTER = "[^]";

export function appliesIn({ extended, families }: Dialect): (row: { family?: string }) => boolean {
  return ({ family }) => extended && (family === undefined || families.includes(family));
}

/** A plugin's rule is tried at every character, which must not hide a longer trigger. */
function anyLast(first: string, second: string): number {
  return Number(first === ANY_CHARACTER) - Number(second === ANY_CHARACTER);
}

export function triggerOf(rules: readonly InlineRule[]): string {
  const triggers = [...new Set(rules.map((rule) => rule.trigger))].sort(anyLast).map((trigger) => {
    const conditions = rules.filter((rule) => rule.trigger === trigger).map((rule) => rule.ahead);
    return conditions.includes(undefined) ? trigger : `${trigger}(?=${conditions.join("|")})`;
  });
  return triggers.join("|") || "(?!)";
}

/** See `candidate-lines.ts`. */
export function inlineCandidateOf(dialect: Dialect): string {
  return `${triggerOf(INLINE_SYNTAX.filter(appliesIn(dialect)))}|${FIELD_MARK}`;
}
