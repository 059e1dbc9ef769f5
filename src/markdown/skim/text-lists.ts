// Most lists hold nothing but paragraphs and other such lists. These need not be taken apart: one look tells that their
// margins and gaps are in style, and another that each line is text.
import type { Options } from "../../options/formatting.js";
import type { Dialect } from "../ast/dialect.js";
import { CHUNK_START } from "./chunks.js";
import { DEEPEST, MOST_TURNS, TEXT_START } from "./lines.js";
import { linesOf } from "./text-lines.js";

const { raw } = String;

const NUMBER = raw`\d\. `;
const CHECKBOX = raw`(?:\[[ x]\] )?`;
const REST = raw`[^\n]+\n`;
const TURNS = `{0,${MOST_TURNS}}`;
const END = raw`(?=\n${CHUNK_START}|(?![^]))`;

export function bulletOf({ bullet }: Options): string {
  return bullet === "keep" ? "-" : bullet;
}

/** The margins and gaps of a list, with bullets in any list within it. */
function shapeOf({ keeps }: Dialect, marker: string, width: number, bullet: string): string {
  const margin = ` {${width}}`;
  const line = raw`(?!${bullet}|${NUMBER})\S[^\n]*\n`;
  // The next line is no further in than this item's text. The group is the only one in the patterns that hold this.
  const subitem = raw`(${margin}(?: {2}){0,${DEEPEST}})${bullet}${REST}(?:\1 {2}${line})${TURNS}(?!\1 {3})`;
  // Where a renderer counts columns, an item's second block has a margin of its own.
  const [sublist, gap] = keeps.nesting ? ["", ""] : [`(?!${margin} )(?:${subitem})${TURNS}`, raw`\n?`];
  const tightItem = `${marker}${REST}(?:${margin}${line})${TURNS}${sublist}`;
  const looseItem = raw`${marker}${REST}(?:${gap}${margin}${line})${TURNS}(?:\n(?=${marker})|${END})`;
  return `(?=${marker})(?=(?:(?:${tightItem})${TURNS}|(?:${looseItem})${TURNS})${END})`;
}

/** It takes numbers of one digit, in any order: see `hasTidyNumbers`. */
export function textList(dialect: Dialect, options: Options, isNumbered: boolean): string {
  const bullet = `[${bulletOf(options)}] `;
  const shape = isNumbered
    ? shapeOf(dialect, NUMBER, "1. ".length, bullet)
    : shapeOf(dialect, bullet, "- ".length, bullet);
  const checkbox = dialect.extended && options.taskIndent === "checkbox" ? CHECKBOX : "";
  const margin = raw`\n?(?= |${bullet}|${NUMBER}) *(?:${bullet}${checkbox}|${NUMBER})?`;
  return `${shape}${linesOf(dialect, `${margin}(?=${TEXT_START})`, { stopsAtFields: true })}${END}`;
}

export function hasTidyNumbers(list: string): boolean {
  const digits = list.match(/^\d/gm)!.join("");
  return "123456789".startsWith(digits) || digits === "1".repeat(digits.length);
}
