// Tells from the source alone which blocks the passes would leave as they are. It may always say no. A block that
// holds others is tidy if they are, once its margin is taken off.
import type { AlignType } from "mdast";
import { printAlignedRows } from "../print/table.js";
import type { Grammar } from "../syntax/grammar.js";
import { CHUNK_START } from "./chunks.js";
import { GAP, tidyLeaves } from "./tidy-leaves.js";

const DEEPEST = 8;
const BODY_INDENT = 4;

const AFTER_BLOCK = new RegExp(GAP, "y");
const AFTER_LIST = new RegExp(String.raw`\n${CHUNK_START}|$`, "y");
const NUMBER = /(?:0|[1-9]\d{0,2})(?=\. )/y;
const QUOTE = /(?:>(?: [^\n]+)?\n)+/y;
const TABLE = /\| [^\n]* \|\n\|(?: :?-+:? \|)+\n(?:\| [^\n]* \|\n)*/y;
/** An admonition's or a tab's line, and any blank line below it. */
const OPENING = /(?:(?:!!!|\?\?\?\+?) [\w-]+(?: [\w-]+)*(?: "[^"\n\0]*")?|=== "[^"\n\0]*")\n\n?(?= {4}\S)/y;
/** A term of one line, and the marker of its definition. */
const TERM = /([^\n]+\n)\n: {3}(?=\S)/y;
/** Where a list or code starts directly below the text of a tight item. */
const BLOCK_BELOW_TEXT = /\n(?=[-+*] |1\. |```)/;

/** By the width of a margin: the rest of a line, and the later lines that have that margin. */
const bodies: RegExp[] = [];

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function endOfBody(text: string, start: number, margin: number): number {
  return endOf((bodies[margin] ??= new RegExp(String.raw`\S[^\n]*\n(?:\n* {${margin}}[^\n]+\n)*`, "y")), text, start);
}

function outdented(text: string, start: number, end: number, margin: number): string {
  const body = text.slice(start, end);
  return body.indexOf("\n") === body.length - 1 ? body : body.replaceAll(`\n${" ".repeat(margin)}`, "\n");
}

function cellsOf(row: string): string[] {
  return row
    .slice(1, -1)
    .split("|")
    .map((cell) => cell.trim());
}

function alignOf(delimiter: string): AlignType {
  if (delimiter.endsWith(":")) return delimiter[0] === ":" ? "center" : "right";
  return delimiter[0] === ":" ? "left" : null;
}

/** Its `endOf…` methods give the offset past a tidy block and the blank line below it, or -1. */
export class TidyBlocks {
  private readonly leaves: RegExp;
  private readonly readsMkdocs: boolean;
  private readonly readsTables: boolean;
  private depth = 0;

  constructor(
    grammar: Grammar,
    private readonly bullet: string,
  ) {
    const { dialect } = grammar;
    this.leaves = tidyLeaves(grammar);
    this.readsMkdocs = ["admonition", "contentTab", "definition"].every((kind) => dialect.containers.includes(kind));
    this.readsTables = dialect.extended && !dialect.keeps.oddRows;
  }

  /** Where the first block from `start` on begins that may not be tidy. */
  skip(text: string, start: number): number {
    for (let at = start; ;) {
      const end = at < text.length ? this.endOfNext(text, at) : -1;
      if (end === -1) return at;
      at = end;
    }
  }

  private endOfNext(text: string, start: number): number {
    const first = text[start];
    if (first === this.bullet && text[start + 1] === " ") return this.endOfList(text, start, undefined);
    if (first === ">") return this.endOfQuote(text, start);
    // Some renderers take an item's marker for a cell.
    if (first === "|") return this.readsTables && this.depth === 0 ? this.endOfTable(text, start) : -1;
    const leavesEnd = endOf(this.leaves, text, start);
    if (leavesEnd !== -1) return leavesEnd;
    const numberEnd = endOf(NUMBER, text, start);
    const number = numberEnd === -1 ? undefined : Number(text.slice(start, numberEnd));
    // Within a quote, the parser may take any other number below a definition for text.
    if (number !== undefined) return number === 1 || this.depth === 0 ? this.endOfList(text, start, number) : -1;
    return this.readsMkdocs ? this.endOfContainer(text, start) : -1;
  }

  /** A tab in a margin would not move with it. */
  private isTidyBody(body: string): boolean {
    if (this.depth === DEEPEST || body.includes("\t")) return false;
    this.depth += 1;
    const isTidy = this.skip(body, 0) === body.length;
    this.depth -= 1;
    return isTidy;
  }

  /** One block, or text with one list or piece of code directly below. */
  private isTightBody(body: string): boolean {
    const cut = body.search(BLOCK_BELOW_TEXT) + 1;
    const [text, rest] = cut > 0 ? [body.slice(0, cut), body.slice(cut)] : [body, ""];
    if (text.includes("\n\n") || (rest !== "" && /^(?:[<#]|\[.*\]:|```)/.test(text))) return false;
    if (endOf(this.leaves, text, 0) !== text.length) return false;
    // A blank line is either within a sublist, or makes this list loose.
    return rest === "" || (!/\n\n(?! |[-+*] |\d+\. )/.test(rest) && this.isTidyBody(rest));
  }

  private endOfList(text: string, start: number, first: number | undefined): number {
    const markerOf = (number: number | undefined): string => (number === undefined ? `${this.bullet} ` : `${number}. `);
    const items: string[] = [];
    let [at, number, step] = [start, first, 1];
    let isLoose: boolean | undefined;
    for (;;) {
      const margin = markerOf(number).length;
      const end = endOfBody(text, at + margin, margin);
      if (end === -1) return -1;
      items.push(outdented(text, at + margin, end, margin));
      at = text[end] === "\n" ? end + 1 : end;
      if (first !== undefined && items.length === 1 && text.startsWith(markerOf(first), at)) step = 0;
      if (number !== undefined) number += step;
      if (!text.startsWith(markerOf(number), at)) {
        at = end;
        break;
      }
      if ((isLoose ??= at > end) !== at > end) return -1;
    }
    const isTidy = (body: string): boolean =>
      (isLoose !== true && this.isTightBody(body)) || (isLoose !== false && this.isTidyBody(body));
    return items.every(isTidy) ? endOf(AFTER_LIST, text, at) : -1;
  }

  private endOfQuote(text: string, start: number): number {
    const end = endOf(QUOTE, text, start);
    const body = end === -1 ? "" : text.slice(start, end).replace(/(?<![^\n])> ?/g, "");
    return body !== "" && this.isTidyBody(body) ? endOf(AFTER_BLOCK, text, end) : -1;
  }

  private endOfTable(text: string, start: number): number {
    const end = endOf(TABLE, text, start);
    const written = end === -1 ? "\\" : text.slice(start, end - 1);
    if (written.includes("\\")) return -1;
    const rows = written.split("\n").map(cellsOf);
    const align = rows.splice(1, 1)[0]!.map(alignOf);
    if (rows.some(({ length }) => length !== align.length) || printAlignedRows(rows, align) !== written) return -1;
    // Each row as a paragraph, for its inline content alone.
    const cells = rows.map((row) => `Row ${row.join(" | ")} end\n`).join("\n");
    return this.skip(cells, 0) === cells.length ? endOf(AFTER_BLOCK, text, end) : -1;
  }

  private endOfContainer(text: string, start: number): number {
    let bodyStart = endOf(OPENING, text, start) + BODY_INDENT;
    if (bodyStart < BODY_INDENT) {
      TERM.lastIndex = start;
      const term = TERM.exec(text)?.[1];
      if (!term || /^(?:#|\[.*\]:)/.test(term) || endOf(this.leaves, term, 0) === -1) return -1;
      bodyStart = TERM.lastIndex;
    }
    const end = endOfBody(text, bodyStart, BODY_INDENT);
    return end !== -1 && this.isTidyBody(outdented(text, bodyStart, end, BODY_INDENT))
      ? endOf(AFTER_BLOCK, text, end)
      : -1;
  }
}
