// Finds the chunks of a page that only a parser can tell about.
import type { Options } from "../../options/formatting.js";
import { resolveOptions } from "../../options/resolve.js";
import { type Dialect, followsCommonMark } from "../ast/dialect.js";
import type { Range } from "../ast/nodes.js";
import { dialectNamed } from "../dialects/index.js";
import { endOfMatch } from "../source/patterns.js";
import { FAR_BLOCK_OPENING, FIRST_LINE_OPENING } from "../syntax/block-table.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import { endOfChunk } from "./chunks.js";
import { simpleChunks, sureChanges } from "./simple.js";
import { endOfGap, TidyBlocks } from "./tidy-blocks.js";

/** It takes no account of new line breaks. */
export interface Skimmed {
  /** A block outside the chunks is out of style. */
  isChanged: boolean;
  /** Those that may be out of style; or, if the page is known to change, those that may be kept as written. */
  chunks: Range[];
}

/** The options that the skim allows for, or that act on no block which it passes. Any other must have its default. */
const KNOWN_OPTIONS: ReadonlySet<string> = new Set<keyof Options>([
  ...(["style", "dialect", "validate", "endOfLine", "bullet", "lang", "isLangFromConfig"] as const),
  ...(["wrap", "semantic", "sentences", "clauses", "keepBreaks", "abbreviations"] as const),
  ...(["orderedDelimiter", "thematicBreak", "headings", "indentedCode", "taskIndent", "footnoteStart"] as const),
]);

/** A longer page could exhaust the memory that a pattern has for going back. */
const LONGEST_PAGE = 1_000_000;
/** A linter's comment acts on any block. */
const ACTS_FAR = new RegExp(`(?:markdownlint|rumdl)-disable|${FAR_BLOCK_OPENING}`);
/** Whether this is printed as it is depends on whether any later line would close it as front matter. */
const NEARLY_FRONT_MATTER = /^\s*(?:(?:[-*_][ \t]*){3}|[+;]{3}|\{)/;

export class Skim {
  private tidyBlocks: TidyBlocks | undefined;
  private readonly sureChanges: RegExp | undefined;
  private simpleChunks: RegExp | undefined;

  constructor(
    private readonly options: Options,
    private readonly dialect: Dialect,
  ) {
    // Under any other dialect, a change may have to be kept from its renderer.
    if (followsCommonMark(dialect)) this.sureChanges = sureChanges(options);
  }

  private get tidy(): TidyBlocks {
    return (this.tidyBlocks ??= new TidyBlocks(this.dialect, this.options));
  }

  /** Gives nothing if it cannot tell. Without `seeksKeeps` it gives up on a page that changes. */
  read(source: string, seeksKeeps: boolean): Skimmed | undefined {
    if (source.length > LONGEST_PAGE) return undefined;
    const frontMatter = (this.dialect.extended ? frontMatterOf(source)?.written : undefined) ?? "";
    if (!frontMatter && NEARLY_FRONT_MATTER.test(source)) return undefined;
    const bodyStart = frontMatter ? endOfGap(source, frontMatter.length + 1) : 0;
    const isTopOdd = frontMatter ? bodyStart === -1 : FIRST_LINE_OPENING.test(source);
    // Whether blank lines at the top may go depends on the block below them.
    let chunks: Range[] = isTopOdd ? [{ start: 0, end: endOfChunk(source, Math.max(source.search(/\S/), 0)) }] : [];

    let start = chunks[0]?.end ?? bodyStart;
    // The patterns of tidy blocks are slow to compile, and a page that shows a change at once may do without them.
    const isCompiled = this.tidyBlocks !== undefined;
    if (isCompiled || !this.changesNear(source, start)) start = this.skipToChange(source, start, chunks);
    const isChanged = start < source.length;
    if (isChanged && !seeksKeeps) return undefined;
    if (isChanged) chunks = this.withoutSimple(source, chunks);
    while ((start = this.skipHarmless(source, start)) < source.length)
      chunks.push({ start, end: (start = endOfChunk(source, start)) });
    return chunks.some((chunk) => ACTS_FAR.test(source.slice(chunk.start, chunk.end)))
      ? undefined
      : { isChanged, chunks };
  }

  /** The first chunk of a page stays, since some syntax holds there alone. */
  withoutSimple(source: string, chunks: readonly Range[]): Range[] {
    return chunks.filter(({ start, end }) => start === 0 || !this.isSimple(source.slice(start, end)));
  }

  /** Where a change is near, or else the page's end. It adds the chunks on the way that may not be tidy. */
  private skipToChange(source: string, from: number, chunks: Range[]): number {
    let start = from;
    while ((start = this.tidy.skip(source, start)) < source.length && !this.changesNear(source, start))
      chunks.push({ start, end: (start = endOfChunk(source, start)) });
    return start;
  }

  private endOfSimple(source: string, start: number): number {
    if (!this.sureChanges) return -1;
    return endOfMatch((this.simpleChunks ??= simpleChunks(this.dialect)), source, start);
  }

  private isSimple(chunks: string): boolean {
    return chunks === "" || this.endOfSimple(chunks, 0) === chunks.length;
  }

  private changesNear(source: string, start: number): boolean {
    const at = this.sureChanges ? endOfMatch(this.sureChanges, source, start) - 1 : -1;
    return at >= 0 && this.isSimple(source.slice(start, at)) && this.isSimple(source.slice(at, endOfChunk(source, at)));
  }

  private skipHarmless(source: string, start: number): number {
    for (let at = start; at < source.length;) {
      let end = this.endOfSimple(source, at);
      if (end === -1)
        end = source[at] === "|" ? this.tidy.endOfTable(source, at, false) : this.tidy.endOfNext(source, at);
      if (end === -1) return at;
      at = end;
    }
    return source.length;
  }
}

function skimOf(options: Options): Skim | undefined {
  const dialect = dialectNamed(options.dialect);
  const defaults: Record<string, unknown> = { ...resolveOptions() };
  const isKnown = ([name, value]: [string, unknown]): boolean => KNOWN_OPTIONS.has(name) || value === defaults[name];
  // These keep blocks that any other renderer takes as they are.
  const mindsPlainBlocks = dialect.itemMarker ?? dialect.infoString ?? dialect.showsLineBreaks;
  return mindsPlainBlocks || !Object.entries(options).every(isKnown) ? undefined : new Skim(options, dialect);
}

const skims = new WeakMap<Options, Skim | undefined>();

export function skimFor(options: Options): Skim | undefined {
  if (!skims.has(options)) skims.set(options, skimOf(options));
  return skims.get(options);
}
