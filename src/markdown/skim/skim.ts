// Finds the chunks of a page that may not be in style, without a parser.
import type { Options } from "../../options/formatting.js";
import { resolveOptions } from "../../options/resolve.js";
import type { Range } from "../ast/nodes.js";
import { FAR_BLOCK_OPENING, FIRST_LINE_OPENING } from "../syntax/block-table.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import type { Grammar } from "../syntax/grammar.js";
import { endOfChunk } from "./chunks.js";
import { TidyBlocks } from "./tidy-blocks.js";

/** Gives nothing if it cannot tell. It takes no account of new line breaks. */
export type Skim = (source: string) => Range[] | undefined;

/** The options that the skim allows for, or that act on no block which it passes. Any other must have its default. */
const KNOWN_OPTIONS: ReadonlySet<string> = new Set<keyof Options>([
  ...(["style", "dialect", "validate", "endOfLine", "bullet", "lang", "isLangFromConfig"] as const),
  ...(["wrap", "semantic", "sentences", "clauses", "keepBreaks", "abbreviations"] as const),
  ...(["orderedDelimiter", "thematicBreak", "headings", "indentedCode", "taskIndent", "footnoteStart"] as const),
]);

/** A longer page could exhaust the memory that a pattern has for going back. */
const LONGEST_PAGE = 1_000_000;
/** A linter's comment acts on any block, and a NUL on the one around it. */
const ACTS_FAR = new RegExp(`(?:markdownlint|rumdl)-disable|\\0|${FAR_BLOCK_OPENING}`);

function skimOf(options: Options, grammar: Grammar): Skim | undefined {
  const { dialect } = grammar;
  const defaults: Record<string, unknown> = { ...resolveOptions() };
  const isKnown = ([name, value]: [string, unknown]): boolean => KNOWN_OPTIONS.has(name) || value === defaults[name];
  // These keep blocks that any other renderer takes as they are.
  const mindsPlainBlocks = dialect.itemMarker ?? dialect.infoString ?? dialect.showsLineBreaks;
  if (mindsPlainBlocks || !Object.entries(options).every(isKnown)) return undefined;
  const tidy = new TidyBlocks(grammar, options.bullet === "keep" ? "-" : options.bullet);

  return (source) => {
    if (source.length > LONGEST_PAGE) return undefined;
    const frontMatter = dialect.extended ? frontMatterOf(source) : undefined;
    const chunks: Range[] = [];
    let start = frontMatter || FIRST_LINE_OPENING.test(source) ? 0 : tidy.skip(source, 0);
    while (start < source.length) {
      const end = endOfChunk(source, Math.max(start, frontMatter?.written.length ?? 0));
      if (ACTS_FAR.test(source.slice(start, end))) return undefined;
      chunks.push({ start, end });
      start = tidy.skip(source, end);
    }
    return chunks;
  };
}

const skims = new WeakMap<Options, Skim | undefined>();

/** `grammar` is that of the dialect that the options name, with no plugin's rules. */
export function skimFor(options: Options, grammar: Grammar): Skim | undefined {
  if (!skims.has(options)) skims.set(options, skimOf(options, grammar));
  return skims.get(options);
}
