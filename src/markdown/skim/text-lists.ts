// Most lists hold nothing but paragraphs and other such lists. These need not be taken apart: one pattern tells that
// their margins and gaps are in style, and another that each line is text.
import type { Options } from "../../options/formatting.js";
import type { Dialect } from "../ast/dialect.js";
import { endOfMatch, longPattern } from "../source/patterns.js";
import { DEEPEST, MOST_TURNS } from "./lines.js";
import { textLines } from "./tidy-leaves.js";

const { raw } = String;

const NUMBER = raw`\d\. `;
const CHECKBOX = raw`(?:\[[ x]\] )?`;
const DIGITS = /^\d(?=\. )/gm;
const REST = raw`[^\n]+\n`;
const TURNS = `{0,${MOST_TURNS}}`;

export class TextLists {
  private readonly bullet: string;
  private readonly checkbox: string;
  /** A line of an item, past its margin. */
  private readonly line: string;
  private bulleted: RegExp | undefined;
  private numbered: RegExp | undefined;
  private lines: RegExp | undefined;

  constructor(
    private readonly dialect: Dialect,
    bullet: string,
    { taskIndent }: Options,
  ) {
    this.checkbox = dialect.extended && taskIndent === "checkbox" ? CHECKBOX : "";
    this.bullet = `[${bullet}] `;
    this.line = raw`(?!${this.bullet}|${NUMBER})\S[^\n]*\n`;
  }

  /** Past the last line of a tidy list of bullets, or -1. */
  endOfBulleted(text: string, start: number): number {
    const end = endOfMatch((this.bulleted ??= this.shapeOf(this.bullet, 2)), text, start);
    return end !== -1 && this.isText(text.slice(start, end)) ? end : -1;
  }

  /** The same for a list that starts from 1, and has one digit in each number. */
  endOfNumbered(text: string, start: number): number {
    const end = endOfMatch((this.numbered ??= this.shapeOf(NUMBER, 3)), text, start);
    if (end === -1) return -1;
    const list = text.slice(start, end);
    const digits = list.match(DIGITS)!.join("");
    return ("123456789".startsWith(digits) || digits === "1".repeat(digits.length)) && this.isText(list) ? end : -1;
  }

  private shapeOf(marker: string, width: number): RegExp {
    const { bullet, line } = this;
    const margin = ` {${width}}`;
    // Where a renderer counts columns, a second block has a margin of its own.
    const isFlat = this.dialect.keeps.nesting;
    // Each is no further in than the text of the item above it.
    const subitem = raw`(${margin}(?: {2}){0,${DEEPEST}})${bullet}${REST}(?:\1 {2}${line})${TURNS}(?!\1 {3})`;
    const subitems = isFlat ? "" : raw`(?!${margin} )(?:${subitem})${TURNS}`;
    const tight = raw`(?:${marker}${REST}(?:${margin}${line})${TURNS}${subitems})${TURNS}`;
    const loose = raw`(?:${marker}${REST}(?:${isFlat ? "" : raw`\n?`}${margin}${line})${TURNS}(?:\n(?=${marker})|(?=\n|$)))${TURNS}`;
    return longPattern(raw`(?:${tight}|${loose})(?=\n(?!${marker})\S|$)`, "y");
  }

  private isText(list: string): boolean {
    this.lines ??= textLines(this.dialect, raw`\n? *(?:${this.bullet}${this.checkbox}|${NUMBER})?`);
    return endOfMatch(this.lines, list, 0) === list.length;
  }
}
