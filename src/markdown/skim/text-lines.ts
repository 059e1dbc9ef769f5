// Inline text is copied, so only the edges of its lines count, and syntax that acts beyond its own block.
import type { Dialect } from "../ast/dialect.js";
import { MAX_NESTING } from "../ast/limits.js";
import { INLINE_HINT } from "../dialects/index.js";
import { FIELD_MARK } from "../syntax/block-table.js";
import { FAR_INLINE_OPENING, FAR_INLINE_STARTS } from "../syntax/inline-table.js";
import { CONTROLS, LINE_END } from "./lines.js";

const { raw } = String;

const LINT_COMMENT = raw`<!--\s*(?:markdownlint|rumdl)`;

/** Any number of one kind of character. V8 checks for the end of the text at each turn, so a turn takes four. */
function runOf(character: string): string {
  return `(?:${character.repeat(4)})*${character}{0,3}`;
}

/**
 * Lines that each begin with `lineStart`. It stops at each mark that may open syntax which acts far, and at those of
 * emphasis. A level of that takes two of them, and a link holds no other, so inline markup cannot be nested too deeply.
 * With `stopsAtFields` it also stops at the `::` that may make a line a field.
 */
export function linesOf({ families }: Dialect, lineStart: string, { stopsAtFields = false } = {}): string {
  const marks = `*_~${FAR_INLINE_STARTS}${stopsAtFields ? ":" : ""}`;
  const hint = families.includes("mdx") ? "[{<]" : INLINE_HINT;
  const far = `${FAR_INLINE_OPENING}|${LINT_COMMENT}|${hint}|${FIELD_MARK}`;
  const piece = `(?:(?!^)|^${lineStart})${runOf(`[^${CONTROLS}${marks}]`)}(?:${LINE_END}|(?!${far})[${marks}])`;
  return raw`(?:${piece}){0,${2 * MAX_NESTING}}(?<=[^\n]\n)`;
}
