// Patterns for runs of the blocks that hold nothing but text, as the default style writes them.
import type { Options } from "../../options/formatting.js";
import { type Dialect, followsCommonMark } from "../ast/dialect.js";
import { longPattern } from "../source/patterns.js";
import { CODE, DEFINITION, HEADING_START, INFO_STRING, MOST_TURNS, NO_DEFINITION, TEXT_START } from "./lines.js";
import { linesOf } from "./text-lines.js";
import { textList } from "./text-lists.js";

const { raw } = String;

/** One blank line, above what is no indented line or definition; or the end of the text. */
export const GAP = raw`(?:\n(?=${NO_DEFINITION})|(?![^]))`;

const FENCED_CODE = raw`\x60{3}${INFO_STRING}${CODE}(?<=\n)\x60{3}\n`;
/** Dataview's, and more: its own pattern is slow to fail. */
const INLINE_FIELD = raw`[\w \xa0-\uffff]*::\s`;

/** A comment that ends its block, be it only `<!-->`, or a tag. */
const HTML_START = raw`<!(?=--)(?:(?!-->).|\n(?!\n))*-->.*\n(?![^\n])|</?[a-z][a-z\d]*[ >]`;
/** A word that mdfmt or a linter acts on, or a line of Markdown below a tag that asks for it. */
const ACTIVE_HTML = raw`(?:.+\n)*?.*?(?:ignore|mdfmt|snapper|markdownlint|rumdl|\smarkdown\b.*\n *[^\s<])`;

/** Other renderers may take the mark in `C#` for a closing one. */
function headingOf(dialect: Dialect): string {
  const closing = followsCommonMark(dialect) ? raw`\s#*` : raw`[\s#]`;
  return raw`(?<![^\n]\n)${HEADING_START}[^\s#][^\n]*(?<!${closing})\n(?![^\n])`;
}

export function usualLeaves(dialect: Dialect, options: Options): RegExp {
  const text = linesOf(dialect, `(?=${TEXT_START}|${headingOf(dialect)})`, { stopsAtFields: true });
  const leaf = [FENCED_CODE, `(?:${DEFINITION})+`, textList(dialect, options, false), text].join("|");
  return longPattern(`(?:(?:${leaf})${GAP}){0,${MOST_TURNS}}`, "my");
}

export function numberedText(dialect: Dialect, options: Options): RegExp {
  return longPattern(textList(dialect, options, true), "my");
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
