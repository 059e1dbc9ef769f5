// A page as kramdown's GFM parser reads it, which is what Jekyll runs after Liquid.
import { linesAt } from "../../source/positions.js";
import { headingToken, type ProseReader, proseReaderFor } from "../inline-text.js";
import { DEEPEST, exact, type Token, type RendererModel, spacing } from "../model.js";
import { takeItems } from "./items.js";
import { Lines, PATTERNS } from "./patterns.js";
import { endOfRawHtml, isTagAt } from "./raw-html.js";
import { ROW, takeTable } from "./table.js";

const FRAGILE = [
  // Guillemets and double backticks take a space along.
  String.raw`<< \s?|\s? >>|(?<=\x60\x60)\n|\n(?=\x60\x60)`,
  // A backslash ends a line, and a URL may hold spaces.
  String.raw`\\\n|(?<=\]\()[^()"'\s]*\s[^()"']*(?=\))|<(?:(?:ht|f)tps?|mailto):[^<>]*>`,
];
/** Liquid may put any number of lines in the place of such a line, and only the first gets its indent. */
const LIQUID_LINE = /^[ \t>]*(?=\{%[^\n]*%\}[ \t]*$)/gm;

type Kind = "start" | "blank" | "paragraph" | "attributesAbove" | "endOfBlock" | "other";

class BlockReader {
  readonly freshOffsets: number[] = [];
  private readonly lines: Lines;
  private readonly paragraphs: string[] = [];
  private last: Kind = "start";
  private lastWithin: Kind = "start";
  /** An element that is never closed takes in the blank lines at the end. */
  private isLeftOpen = false;
  /** A paragraph is above, with at most one empty line between. */
  private isBelowTerms = false;

  constructor(
    text: string,
    private readonly tokens: Token[],
    private readonly depth: number,
    private readonly textTokens: ProseReader,
  ) {
    this.lines = new Lines(text);
  }

  /** In an item, a blank line below the first paragraph is what makes it loose. */
  read(isItem = false): this {
    const { lines, tokens } = this;
    if (this.depth > DEEPEST) this.verbatimTo(Infinity);
    const tokensBefore = tokens.length;
    while (!lines.isAtEnd) {
      if (lines.peek(PATTERNS.blank)) {
        const start = lines.offset;
        while (lines.take(PATTERNS.blank));
        if (lines.offset > start + 1) this.isBelowTerms = false;
        if (isItem && tokens.length === tokensBefore + 1 && this.last === "paragraph" && !lines.isAtEnd)
          tokens.push(spacing("loose"));
        this.last = "blank";
        continue;
      }
      if (this.last === "blank" || this.last === "start") this.freshOffsets.push(lines.offset);
      const isAttributes = lines.peek(PATTERNS.attributes) !== null;
      this.last = this.code() ?? this.prefix() ?? this.leaf() ?? this.marker() ?? this.paragraph();
      if (!isAttributes) this.isBelowTerms = this.last === "paragraph";
    }
    if (this.isLeftOpen) this.last = "other";
    this.addAll(this.paragraphs.flatMap(this.textTokens));
    return this;
  }

  private get isAfterBoundary(): boolean {
    return this.last !== "paragraph" && this.last !== "other";
  }

  private add(...tokens: Token[]): Kind {
    this.tokens.push(...tokens);
    return "other";
  }

  private addAll(tokens: readonly Token[]): Kind {
    for (const token of tokens) this.tokens.push(token);
    return "other";
  }

  private verbatimTo(end: number): Kind {
    return this.add(exact(this.lines.takeTo(end)));
  }

  private nested(name: string, parts: readonly string[], isItem = false): Kind {
    this.add(exact(name));
    for (const part of parts)
      this.lastWithin = new BlockReader(part, this.tokens, this.depth + 1, this.textTokens).read(isItem).last;
    return this.add(exact("end"));
  }

  /** Lines that are not indented go on with the line above them. */
  private takeIndented(): string {
    const { lines } = this;
    for (let text = ""; ;) {
      const start = lines.offset;
      while (lines.take(PATTERNS.blank));
      const isIndented = lines.peek(PATTERNS.indent) !== null;
      if (isIndented) text += lines.text.slice(start, lines.offset) + lines.takeUntil(PATTERNS.lazyEnd);
      else {
        lines.offset = start;
        return text;
      }
    }
  }

  private code(): Kind | undefined {
    const { lines } = this;
    if (lines.peek(PATTERNS.indent)) {
      const code = this.takeIndented().replace(/\n( {0,3}\S)/g, " $1");
      return this.add(exact(`code \n${code.replace(/^(?:\t| {4})/gm, "")}`));
    }
    const opening = lines.peek(PATTERNS.fence);
    if (!opening) return undefined;
    const [{ length }, fence = "", language = ""] = opening;
    const closing = new RegExp(String.raw`\n {0,3}${fence}${fence.at(-1)}*[ \t]*\n`, "g");
    closing.lastIndex = lines.offset + length - 1;
    const found = closing.exec(lines.text);
    // It would pair with any fence that formatting made further down.
    if (!found) return this.add(exact(this.last + lines.takeTo(Infinity)));
    const code = lines.text.slice(lines.offset + length, found.index + 1);
    lines.offset = closing.lastIndex;
    return this.add(exact(`code ${language}\n${code}`));
  }

  private prefix(): Kind | undefined {
    const { lines } = this;
    if (lines.peek(PATTERNS.quote))
      return this.nested("quote", [lines.takeUntil(PATTERNS.lazyEnd).replace(/^ {0,3}> ?/gm, "")]);
    if (lines.take(PATTERNS.rule)) return this.add(exact("rule"));
    if (lines.peek(PATTERNS.item)) return this.list(PATTERNS.item);
    if (!lines.peek(PATTERNS.definition) || !this.isBelowTerms) return undefined;
    // Each line of the paragraph above is a term, and a list of terms goes on across blank lines.
    const [start = 0] = this.freshOffsets.splice(this.last === "blank" ? -2 : -1);
    this.add(exact(lines.text.slice(start, lines.offset)));
    return this.list(PATTERNS.definition);
  }

  private list(start: RegExp): Kind {
    const { kind, items } = takeItems(this.lines, start);
    const isClosed = this.lines.take(PATTERNS.endOfBlock) !== null;
    this.add(exact(`list ${kind} ${isClosed}`));
    items.forEach(({ parts }, index) => {
      this.nested("item", parts, true);
      if (this.lastWithin === "blank" && (isClosed || index < items.length - 1)) this.add(spacing("blank"));
    });
    return this.lastWithin === "blank" && !isClosed ? "blank" : "other";
  }

  private heading(level: number, text: string): Kind {
    // Each space is a part of its id.
    return this.add(headingToken(`${level} ${text}`), exact(text.trim().match(/ {2,}/g)?.join("|") ?? ""));
  }

  private leaf(): Kind | undefined {
    const { lines } = this;
    const hashes = lines.take(PATTERNS.hashHeading);
    if (hashes) return this.heading(hashes[1]!.length, hashes[2]!.trimEnd().replace(/[ \t]#+$/, ""));
    const tagStart = lines.peek(PATTERNS.html) ? lines.text.indexOf("<", lines.offset) : -1;
    if (tagStart !== -1 && isTagAt(lines.text, tagStart)) {
      const end = endOfRawHtml(lines.text, tagStart);
      const holdsBlocks = /\smarkdown=[^<]*>$/.test(lines.text.slice(tagStart, end));
      this.isLeftOpen ||= holdsBlocks && !lines.text.includes("</", end);
      this.add({ kind: "html", text: lines.takeTo(end) });
      return lines.take(PATTERNS.blank) && holdsBlocks ? "endOfBlock" : "other";
    }
    if (!this.isAfterBoundary) return undefined;
    const underlined = lines.take(PATTERNS.underlined);
    if (underlined) return this.heading(underlined[2] === "=" ? 1 : 2, underlined[1]!);
    const math = lines.peek(PATTERNS.math);
    const mathEnd = math ? lines.text.indexOf("$$", lines.offset + math[0].length) : -1;
    if (mathEnd !== -1) return this.add(exact(lines.takeTo(mathEnd) + lines.takeUntil(PATTERNS.boundary)));
    // Attributes from the line above are lost on a block that only starts like a table.
    if (this.last === "attributesAbove" && lines.peek(ROW)) this.add(exact("pipe"));
    const table = takeTable(lines, this.textTokens);
    return table && this.addAll(table);
  }

  /** What shows nothing itself. */
  private marker(): Kind | undefined {
    const { lines } = this;
    const footnote = lines.take(PATTERNS.footnote);
    if (footnote) {
      const text = lines.takeLine() + this.takeIndented();
      return this.nested(`footnote ${footnote[1]}`, [text.replace(/^(?:\t| {4})/gm, "")]);
    }
    const definition = lines.take(PATTERNS.reference) ?? lines.take(PATTERNS.extension);
    if (definition) return this.add(exact(definition[0].trim()));
    if (lines.take(PATTERNS.endOfBlock)) {
      this.add(exact("^"));
      return "endOfBlock";
    }
    const attributes = lines.take(PATTERNS.attributes);
    if (!attributes) return undefined;
    const isForNext = this.isAfterBoundary;
    this.add(exact(`${isForNext} ${attributes[0].trim()}`));
    return isForNext ? "attributesAbove" : "other";
  }

  private paragraph(): Kind {
    const text = this.lines.takeUntil(PATTERNS.paragraphEnd);
    // A line that ended the paragraph above, but starts nothing, goes on with it.
    if (this.last === "paragraph") this.paragraphs.push(this.paragraphs.pop()! + text);
    else {
      this.add(exact("paragraph"));
      this.paragraphs.push(text);
    }
    return "paragraph";
  }
}

export function kramdownModel(page: string): RendererModel {
  const proseTokens = proseReaderFor(page, FRAGILE);
  const textTokens: ProseReader = (text) => proseTokens(text.trimEnd());
  return (source) => {
    const text = source.endsWith("\n") ? source : `${source}\n`;
    const tokens: Token[] = [];
    const { freshOffsets } = new BlockReader(text, tokens, 0, textTokens).read();
    for (const [prefix] of text.matchAll(LIQUID_LINE)) tokens.push(exact(prefix));
    return { tokens, freshLines: linesAt(text, freshOffsets) };
  };
}
