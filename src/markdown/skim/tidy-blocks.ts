// Tells from the source alone which blocks the passes would leave as they are. It may always say no. A block that
// holds others is tidy if they are, once its margin is taken off.
import type { Options } from "../../options/formatting.js";
import { type Dialect, followsCommonMark } from "../ast/dialect.js";
import { FOOTNOTE_MARGIN } from "../ast/style.js";
import { endOfMatch } from "../source/patterns.js";
import { CHUNK_START } from "./chunks.js";
import { DEEPEST, LONGEST_RARE_BLOCK } from "./lines.js";
import { rareBlocks } from "./rare-blocks.js";
import { bulletOf, hasTidyNumbers } from "./text-lists.js";
import { anyLines, GAP, htmlBlock, numberedText, usualLeaves } from "./tidy-leaves.js";

const BODY_INDENT = 4;

const AFTER_BLOCK = new RegExp(GAP, "y");
const AFTER_LIST = new RegExp(String.raw`\n${CHUNK_START}`, "y");
const NUMBER = /(?:0|[1-9]\d{0,2})(?=\. )/y;
const QUOTE = /(?:>(?: [^\n]+)?\n)+/y;
/** In `> 1. > a`, a blank line below the inner quote does not make the list loose. */
const QUOTE_IN_ITEM = /^[-+*\d. ]+>/m;
const TABLE = /\|[\S ]+\|\n\|(?: *:?-+:? *\|)+\n(?:\|[\S ]+\|\n)*/y;
/** An admonition's or a tab's line, and any blank line below it. */
const OPENING = /(?:(?:!!!|\?\?\?\+?) [\w-]+(?: [\w-]+)*(?: "[^"\n]*")?|=== "[^"\n]*")\n\n?(?= {4}\S)/y;
/** A term of one line, and the marker of its definition. Beside that, `:smile:` or `- !!! note` may be kept. */
const TERM = /([^\n]+\n)\n: {3}(?=\S)(?![-+*>\d. ]*:|[-+*>\d. ]+[!?=]{3})/y;
/** Within a definition the two go on touching. */
const COMMENT_ABOVE_TEXT = /^<!--.*\n(?=[A-Za-z])/;
const FOOTNOTE = /\[\^[\w-]+\]: (?=[A-Za-z])/y;
/** Where a list or code starts directly below the text of a tight item. */
const BLOCK_BELOW_TEXT = /\n(?=[-+*] |1\. |> |```)/;
const GAP_OUTSIDE_SUBLIST = /\n\n(?! |[-+*] |\d+\. )/;
/** With its bullet, such an item may be a thematic break. */
const ONLY_MARKS = /^[-* ]+\n/;
const NO_PARAGRAPH = /^(?:[<#]|\[.*\]:|```)/;
const RULE = "---\n";
const CLOSING_FENCE = "\n```\n";

/** By the width of a margin: the rest of a line, and the later lines that have that margin. */
const bodies: RegExp[] = [];

export function endOfGap(text: string, start: number, gap = AFTER_BLOCK): number {
  return start === text.length ? start : endOfMatch(gap, text, start);
}

function endOfBody(text: string, start: number, margin: number): number {
  return endOfMatch(
    (bodies[margin] ??= new RegExp(String.raw`\S[^\n]*\n(?:\n* {${margin}}[^\n]+\n)*`, "y")),
    text,
    start,
  );
}

function outdented(text: string, start: number, end: number, margin: number): string {
  const body = text.slice(start, end);
  return body.indexOf("\n") === body.length - 1 ? body : body.replaceAll(`\n${" ".repeat(margin)}`, "\n");
}

/** Its `endOf…` methods give the offset past a tidy block and the blank line below it, or -1. */
export class TidyBlocks {
  private readonly leaves: RegExp;
  private numberedText: RegExp | undefined;
  private anyLines: RegExp | undefined;
  private htmlBlock: RegExp | undefined;
  private readonly bullet: string;
  private readonly readsMkdocs: boolean;
  private depth = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly options: Options,
  ) {
    this.bullet = bulletOf(options);
    this.leaves = usualLeaves(dialect, options);
    this.readsMkdocs = ["admonition", "contentTab", "definition"].every((kind) => dialect.containers.includes(kind));
  }

  /** Where the first block from `start` on begins that may not be tidy. */
  skip(text: string, start: number): number {
    let at = start;
    while (at < text.length) {
      // What a thematic break is depends on the block above.
      const end = at > start && text.startsWith(RULE, at) ? this.endOfRule(text, at) : this.endOfNext(text, at);
      if (end === -1) break;
      at = end;
    }
    return at;
  }

  endOfNext(text: string, start: number): number {
    const first = text[start];
    if (first === ">") return this.endOfQuote(text, start);
    if (first === "|") return this.endOfTable(text, start);
    const leavesEnd = endOfMatch(this.leaves, text, start);
    if (leavesEnd !== -1 || first === "#") return leavesEnd;
    if (first === this.bullet && text[start + 1] === " ") return this.endOfList(text, start, undefined);
    const fenceEnd = first === "`" ? rareBlocks().endOfRareFence(text, start) : -1;
    if (fenceEnd !== -1) return endOfGap(text, fenceEnd);
    const numberEnd = endOfMatch(NUMBER, text, start);
    const number = numberEnd === -1 ? undefined : Number(text.slice(start, numberEnd));
    // Within a quote, the parser may take any other number below a definition for text.
    if (number !== undefined) return number === 1 || this.depth === 0 ? this.endOfList(text, start, number) : -1;
    if (first === "[" && text[start + 1] === "^") return this.endOfFootnotes(text, start);
    const containerEnd = this.readsMkdocs ? this.endOfContainer(text, start) : -1;
    return containerEnd === -1 ? this.endOfRareLeaves(text, start) : containerEnd;
  }

  /** Their patterns are apart from the usual ones, as many pages do not repay compiling them. */
  private endOfRareLeaves(text: string, start: number): number {
    const end = text.indexOf("\n\n", start) + 1 || text.length;
    const lines = text.slice(start, end);
    return lines.length <= LONGEST_RARE_BLOCK && (this.isHtml(lines) || this.isText(lines)) ? endOfGap(text, end) : -1;
  }

  private isHtml(lines: string): boolean {
    if (lines[0] !== "<" || !rareBlocks().opensHtmlBlock(lines, 0)) return false;
    return endOfMatch((this.htmlBlock ??= htmlBlock(this.dialect)), lines, 0) === lines.length;
  }

  private isText(lines: string): boolean {
    const end = endOfMatch((this.anyLines ??= anyLines(this.dialect)), rareBlocks().withPlainCode(lines), 0);
    return end === lines.length && rareBlocks().isParagraph(lines, this.dialect);
  }

  private isLeaf(text: string): boolean {
    if (text.startsWith(`${this.bullet} `)) return false;
    return endOfMatch(this.leaves, text, 0) === text.length || this.endOfRareLeaves(text, 0) === text.length;
  }

  private endOfRule(text: string, start: number): number {
    return this.options.thematicBreak === "---" ? endOfGap(text, start + RULE.length) : -1;
  }

  /** A tab in a margin would not move with it. */
  private isTidyBody(body: string): boolean {
    if (this.depth === DEEPEST || body.includes("\t")) return false;
    this.depth += 1;
    const isTidy = this.skip(body, 0) === body.length;
    this.depth -= 1;
    return isTidy;
  }

  /** One block, or text with code and more text, a quote or a list directly below. */
  private isTightBody(body: string): boolean {
    for (let rest = body; ;) {
      const cut = rest.search(BLOCK_BELOW_TEXT) + 1 || rest.length;
      const text = rest.slice(0, cut);
      rest = rest.slice(cut);
      if (text.includes("\n\n") || (rest !== "" && NO_PARAGRAPH.test(text)) || !this.isLeaf(text)) return false;
      // Any other blank line would make this list loose.
      if (rest[0] === ">") return !rest.includes("\n\n") && this.isTidyBody(rest);
      if (rest === "") return true;
      if (rest[0] !== "`") {
        const list = rest.slice(0, rest.indexOf("\n```") + 1 || rest.length);
        rest = rest.slice(list.length);
        const isSpaced = GAP_OUTSIDE_SUBLIST.test(list) || (rest !== "" && list.includes("\n\n"));
        if (isSpaced || !this.isTidyBody(list)) return false;
        if (rest === "") return true;
        if (!followsCommonMark(this.dialect)) return false;
      }
      const codeEnd = rest.indexOf(CLOSING_FENCE) + CLOSING_FENCE.length;
      if (codeEnd < CLOSING_FENCE.length || !this.isTidyBody(rest.slice(0, codeEnd))) return false;
      rest = rest.slice(codeEnd);
      if (!/^[A-Za-z]/.test(rest)) return rest === "";
    }
  }

  private endOfList(text: string, start: number, first: number | undefined): number {
    let end = first === 1 ? this.endOfNumberedText(text, start) : -1;
    if (end === -1) end = this.endOfItems(text, start, first);
    if (end === -1) return -1;
    // Other renderers may run two lists together, even if they are of different kinds.
    const isAboveOtherKind =
      text[end] === "\n" &&
      (first === undefined ? endOfMatch(NUMBER, text, end + 1) !== -1 : text.startsWith(`${this.bullet} `, end + 1));
    return isAboveOtherKind && followsCommonMark(this.dialect) ? end + 1 : endOfGap(text, end, AFTER_LIST);
  }

  private endOfNumberedText(text: string, start: number): number {
    const end = endOfMatch((this.numberedText ??= numberedText(this.dialect, this.options)), text, start);
    return end !== -1 && hasTidyNumbers(text.slice(start, end)) ? end : -1;
  }

  /** Past the last item, and not the blank line below it. */
  private endOfItems(text: string, start: number, first: number | undefined): number {
    const markerOf = (number: number | undefined): string => (number === undefined ? `${this.bullet} ` : `${number}. `);
    const items: string[] = [];
    let [at, number, step] = [start, first, 1];
    let isLoose: boolean | undefined;
    for (;;) {
      const margin = markerOf(number).length;
      const end = endOfBody(text, at + margin, margin);
      // Where a renderer counts columns, HTML that is so far in sets the width of every marker.
      if (end === -1 || (margin >= BODY_INDENT && this.dialect.keeps.nesting)) return -1;
      const body = outdented(text, at + margin, end, margin);
      items.push(this.dialect.keeps.nesting ? rareBlocks().unshifted(body, BODY_INDENT - margin, this.dialect) : body);
      at = text[end] === "\n" ? end + 1 : end;
      if (first !== undefined && items.length === 1 && text.startsWith(markerOf(first), at)) step = 0;
      if (number !== undefined) number += step;
      if (!text.startsWith(markerOf(number), at)) {
        at = end;
        break;
      }
      if (!this.dialect.keeps.itemGaps && (isLoose ??= at > end) !== at > end) return -1;
    }
    const isTidy = (body: string): boolean =>
      !ONLY_MARKS.test(body) &&
      ((isLoose !== true && this.isTightBody(body)) || (isLoose !== false && this.isTidyBody(body)));
    return items.every(isTidy) ? at : -1;
  }

  private endOfQuote(text: string, start: number): number {
    const end = endOfMatch(QUOTE, text, start);
    const body = end === -1 ? "" : text.slice(start, end).replace(/(?<![^\n])> ?/g, "");
    return body !== "" && !QUOTE_IN_ITEM.test(body) && this.isTidyBody(body) ? endOfGap(text, end) : -1;
  }

  endOfTable(text: string, start: number, mindsAlignment = true): number {
    const { dialect, depth } = this;
    // Some renderers take an item's marker for a cell.
    const mayBeTable = depth === 0 || (start > 0 && followsCommonMark(dialect));
    const end = mayBeTable && dialect.extended && !dialect.keeps.oddRows ? endOfMatch(TABLE, text, start) : -1;
    const table = text.slice(start, end - 1);
    if (end === -1 || !rareBlocks().isPlainTable(table, this.dialect, mindsAlignment)) return -1;
    // Each row as a paragraph, for its inline content alone.
    const rows = `Row ${table.replaceAll("\n", "\n\nRow ")}\n`;
    return this.skip(rows, 0) === rows.length ? endOfGap(text, end) : -1;
  }

  private endOfFootnotes(text: string, start: number): number {
    const { extended, keeps } = this.dialect;
    if (!extended || keeps.footnoteBodies || this.depth > 0 || this.options.footnoteStart !== "beside") return -1;
    let end = start;
    for (let bodyStart; (bodyStart = endOfMatch(FOOTNOTE, text, end)) !== -1;) {
      end = endOfBody(text, bodyStart, FOOTNOTE_MARGIN);
      if (end === -1 || !this.isTidyBody(outdented(text, bodyStart, end, FOOTNOTE_MARGIN))) return -1;
    }
    return end > start ? endOfGap(text, end) : -1;
  }

  private endOfContainer(text: string, start: number): number {
    let bodyStart = endOfMatch(OPENING, text, start) + BODY_INDENT;
    const isDefinition = bodyStart < BODY_INDENT;
    if (isDefinition) {
      TERM.lastIndex = start;
      const term = TERM.exec(text)?.[1];
      if (!term || /^(?:#|\[.*\]:)/.test(term) || !this.isLeaf(term)) return -1;
      bodyStart = TERM.lastIndex;
    }
    const end = endOfBody(text, bodyStart, BODY_INDENT);
    if (end === -1) return -1;
    const body = outdented(text, bodyStart, end, BODY_INDENT);
    return this.isTidyBody(isDefinition ? body.replace(COMMENT_ABOVE_TEXT, "$&\n") : body) ? endOfGap(text, end) : -1;
  }
}
