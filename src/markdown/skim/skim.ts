// Cuts a page into chunks without a parser. A chunk is a top-level block with what may be more of it, such as a list
// or indented lines, and with the blank lines below.
import type { Options } from "../../options/formatting.js";
import { layoutOf } from "../../options/prose-settings.js";
import { resolveOptions } from "../../options/resolve.js";
import type { Range } from "../ast/nodes.js";
import { FAR_BLOCK_OPENING, FIRST_LINE_OPENING } from "../syntax/block-table.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import type { Grammar } from "../syntax/grammar.js";
import { CHUNK_START, simpleChunks, tidyChunks } from "./patterns.js";

export interface Chunk extends Range {
  /** It has no bearing on the rest of the page, and nothing in it is ever kept as written. */
  isSimple: boolean;
}

/** Gives the chunks that are not known to be in style, or nothing if it cannot tell. */
export type Skim = (source: string) => Chunk[] | undefined;

/** The options that the patterns allow for, or that act on no block which they take. Any other must have its default. */
const KNOWN_OPTIONS: ReadonlySet<string> = new Set<keyof Options>([
  ...(["style", "dialect", "validate", "endOfLine", "bullet", "lang", "isLangFromConfig"] as const),
  ...(["wrap", "semantic", "sentences", "clauses", "keepBreaks", "abbreviations", "widthUnit"] as const),
  ...(["number", "numbering", "padNumbers", "orderedDelimiter", "thematicBreak", "tableWidth", "headings"] as const),
  ...(["tables", "narrowestColumn", "indentedCode", "taskIndent", "nestedQuotes", "footnoteStart"] as const),
]);

/** Longer pages could exhaust the memory that a pattern has for backtracking. */
const LONGEST_PAGE = 1_000_000;
const FENCE_OR_CHUNK_END = new RegExp(String.raw`(?<![^\n]) {0,3}(\x60{3,}(?![^\n]*\x60)|~{3,})|\n\n${CHUNK_START}`, "g");
/** What parsers disagree on is near indented code or a definition; and Chinese or Japanese may need a note. */
const DOUBTFUL = / {4}|\]:(?! [^\s()]+\n(?:\n|$|\[[^\]\n]+\]:))|[\u2e80-\uffff]/;
/** A linter's comment acts on any block, and a NUL on the one around it. */
const UNSKIMMABLE = /-disable|\0/;

/** A wrong guess at a fence costs only time, as the parser checks each cut. */
export function endOfChunk(source: string, start: number): number {
  for (FENCE_OR_CHUNK_END.lastIndex = start; ;) {
    const match = FENCE_OR_CHUNK_END.exec(source);
    if (!match?.[1]) return match ? FENCE_OR_CHUNK_END.lastIndex : source.length;
    const closing = source.indexOf(match[1], FENCE_OR_CHUNK_END.lastIndex);
    if (closing !== -1) FENCE_OR_CHUNK_END.lastIndex = closing + match[1].length;
  }
}

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function createSkim(simple: RegExp, tidy: RegExp, hasFrontMatter: boolean): Skim {
  return (source) => {
    if (source.length > LONGEST_PAGE || !source.endsWith("\n") || source.endsWith("\n\n")) return undefined;
    const chunks: Chunk[] = [];
    const frontMatter = hasFrontMatter ? frontMatterOf(source) : undefined;
    let start = 0;
    if (frontMatter || FIRST_LINE_OPENING.test(source)) {
      start = endOfChunk(source, frontMatter?.written.length ?? 0);
      chunks.push({ start: 0, end: start, isSimple: false });
    }
    while (start < source.length) {
      const simpleEnd = endOfMatch(simple, source, start);
      const simpleText = source.slice(0, simpleEnd);
      if (start < simpleEnd) start = endOfMatch(tidy, simpleText, start);
      while (start < simpleEnd) {
        const end = endOfChunk(simpleText, start);
        chunks.push({ start, end, isSimple: !DOUBTFUL.test(source.slice(start, end)) });
        start = endOfMatch(tidy, simpleText, end);
      }
      if (start === source.length) break;
      const end = endOfChunk(source, start);
      const text = source.slice(start, end);
      if (UNSKIMMABLE.test(text) || FAR_BLOCK_OPENING.test(text)) return undefined;
      chunks.push({ start, end, isSimple: false });
      start = end;
    }
    return chunks;
  };
}

function skimOf(options: Options, { dialect, lookAheads }: Grammar): Skim | undefined {
  const defaults: Record<string, unknown> = { ...resolveOptions() };
  const isKnown = ([name, value]: [string, unknown]): boolean => KNOWN_OPTIONS.has(name) || value === defaults[name];
  // These keep blocks that any other renderer takes as they are.
  const mindsPlainBlocks = dialect.itemMarker ?? dialect.infoString ?? dialect.showsLineBreaks;
  if (!lookAheads || mindsPlainBlocks || !Object.entries(options).every(isKnown)) return undefined;
  const bullet = layoutOf(options) ? undefined : options.bullet === "keep" ? "-" : options.bullet;
  return createSkim(simpleChunks(lookAheads), tidyChunks(bullet), dialect.extended);
}

const skims = new WeakMap<Options, Skim | undefined>();

/** `grammar` is that of the dialect that the options name. */
export function skimFor(options: Options, grammar: Grammar): Skim | undefined {
  if (!skims.has(options)) skims.set(options, skimOf(options, grammar));
  return skims.get(options);
}
