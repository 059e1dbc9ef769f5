// Patterns for runs of the blocks that hold no others, as the default style writes them. Inline text is copied, so only
// the edges of its lines count, and syntax that acts beyond its own block.
import { type Dialect, followsCommonMark } from "../ast/dialect.js";
import { MAX_NESTING } from "../ast/limits.js";
import { INLINE_HINT } from "../dialects/index.js";
import { longPattern } from "../source/patterns.js";
import { FIELD_MARK } from "../syntax/block-table.js";
import { FAR_INLINE_OPENING, FAR_INLINE_STARTS } from "../syntax/inline-table.js";
import {
  CODE,
  CONTROLS,
  DEFINITION,
  HEADING_START,
  INFO_STRING,
  LINE_END,
  MOST_TURNS,
  NO_DEFINITION,
  runOf,
  TEXT_START,
} from "./lines.js";

const { raw } = String;

/** One blank line, above what is no indented line or definition; or the end of the text. */
export const GAP = raw`(?:\n(?=${NO_DEFINITION})|(?![^]))`;

const FENCED_CODE = raw`\x60{3}${INFO_STRING}${CODE}(?<=\n)\x60{3}\n`;
const LINT_COMMENT = raw`<!--\s*(?:markdownlint|rumdl)`;
/** Dataview's, and more: its own pattern is slow to fail. */
const INLINE_FIELD = raw`[\w \xa0-\uffff]*::\s`;

/** A comment that ends its block, or a tag. */
const HTML_START = raw`<!--(?:(?!-->).|\n(?!\n))*-->.*\n(?![^\n])|</?[a-z][a-z\d]*[ >]`;
/** A word that mdfmt or a linter acts on, or a line of Markdown below a tag that asks for it. */
const ACTIVE_HTML = raw`(?:.+\n)*?.*?(?:ignore|mdfmt|snapper|markdownlint|rumdl|\smarkdown\b.*\n *[^\s<])`;

/**
 * It stops at each mark that may open syntax which acts far, and at those of emphasis. A level of that takes two of
 * them, and a link holds no other, so inline markup cannot be nested too deeply.
 */
function linesOf({ families }: Dialect, lineStart: string, mindsFields = false): string {
  const marks = `*_~${FAR_INLINE_STARTS}${mindsFields ? ":" : ""}`;
  const hint = families.includes("mdx") ? "[{<]" : INLINE_HINT;
  const far = `${FAR_INLINE_OPENING}|${LINT_COMMENT}|${hint}|${FIELD_MARK}`;
  const piece = `(?:(?!^)|^${lineStart})${runOf(`[^${CONTROLS}${marks}]`)}(?:${LINE_END}|(?!${far})[${marks}])`;
  return raw`(?:${piece}){0,${2 * MAX_NESTING}}(?<=[^\n]\n)`;
}

/** Other renderers may take the mark in `C#` for a closing one. */
function headingOf(dialect: Dialect): string {
  const closing = followsCommonMark(dialect) ? raw`\s#*` : raw`[\s#]`;
  return raw`(?<![^\n]\n)${HEADING_START}[^\s#][^\n]*(?<!${closing})\n(?![^\n])`;
}

export function usualLeaves(dialect: Dialect): RegExp {
  const text = linesOf(dialect, `(?=${TEXT_START}|${headingOf(dialect)})`, true);
  return longPattern(`(?:(?:${FENCED_CODE}|(?:${DEFINITION})+|${text})${GAP}){0,${MOST_TURNS}}`, "my");
}

/** Lines of paragraphs, each after a margin. */
export function textLines(dialect: Dialect, margin: string): RegExp {
  return longPattern(linesOf(dialect, `${margin}(?=${TEXT_START})`, true), "my");
}

/** Lines that may start in any way. */
export function anyLines(dialect: Dialect): RegExp {
  return longPattern(raw`(?!${INLINE_FIELD})${linesOf(dialect, raw`(?=\S)`)}`, "my");
}

/** It takes `<b>` as it does `<div>`, so ask `opensHtmlBlock` first. */
export function htmlBlock(dialect: Dialect): RegExp {
  if (dialect.keeps.htmlBlocks || dialect.families.includes("vue")) return /(?!)/y;
  return longPattern(`(?=${HTML_START})(?!${ACTIVE_HTML})${linesOf(dialect, "(?= *(?:[<A-Za-z]|-->))")}`, "my");
}
