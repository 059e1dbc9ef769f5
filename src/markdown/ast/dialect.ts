import type { Options } from "../../options/formatting.js";

export type DialectName = Exclude<Options["dialect"], "auto">;

/** A rule of the style that a renderer would notice. */
export type KeptRule =
  /** Two spaces do not become a backslash. */
  | "hardBreaks"
  /** Escapes, emphasis, code spans, links and definitions are not rewritten, whatever the style. */
  | "inlineMarkup"
  /** Quotes in a heading are curled only into the English marks. */
  | "headingQuotes"
  /** Indented code gets no fences. */
  | "indentedCode"
  /** A fence that is never closed stays so. */
  | "openFences"
  /** Items are not spaced evenly. */
  | "itemGaps"
  /** Blocks that touch within a list or quote go on touching. */
  | "nestedGaps"
  /** A block that is four columns into an item stays there, however narrow the marker gets. */
  | "nesting"
  /** Two spaces stay at the end of a paragraph that has a line directly below it. */
  | "finalBreaks"
  /** `1)` does not become `1.`. */
  | "listDelimiters"
  /** A fence whose info string names an engine, as ` ```{r} ` does, keeps its spelling. */
  | "cellFences"
  /** Only a fence of backticks, or a list within a list, ends a paragraph. Any other block stays below its text. */
  | "blocksBelowText"
  /** A heading or a fence of colons that is indented stays so. */
  | "indentedMarks"
  /** So does a block that a definition or a fence of colons would read at another depth. */
  | "farIndents"
  /** A table or an underlined heading on the line of a marker, and all but text on that of a footnote. */
  | "blocksBesideMarkers"
  /** A block that would go on with the text of `:::{note} text`. */
  | "textInOpenings"
  /** A list within a list that does not start at one. */
  | "lateSublists"
  /** A fence that does not match `infoString` or `fenceOpening` stays, with all that its last line would take in. */
  | "oddFences"
  /** A definition whose colon is indented. */
  | "indentedDefinitions"
  /** A heading of several lines, or one that ends in `#`. */
  | "oddHeadings"
  /** A table with a row that has no pipe, or one in code or a link. */
  | "oddRows"
  /** A table whose header has no pipe. */
  | "bareHeaders"
  /** A block directly below a table that would not end a paragraph. */
  | "linesBelowTables"
  /** A table with a row that lacks the cell of an aligned column. */
  | "shortRows"
  /** A table that is, or would be, wider than `widestTable`. */
  | "columnWidths"
  /** A paragraph in which `itemMarker` may open an item. */
  | "itemMarkers"
  /** A list that could not end a paragraph, below indented code. */
  | "listsBelowCode"
  /** A container that is never closed, with all below it; and one that touches a list, with that list. */
  | "openComponents"
  /** A footnote of several blocks. */
  | "footnoteBodies"
  /** A definition below a term of several lines. */
  | "longTerms"
  /** A thematic break directly above text, and all up to the dashes that would close it. */
  | "rulesAboveText"
  /** What CommonMark takes for an HTML block stays, with the blocks that may go on with it. */
  | "htmlBlocks";

/** Syntax that gives a generator away, by its name in the tables; where others share that, only if its text matches. */
export type PageHint = readonly [syntax: string, text?: RegExp];

/** A file or folder of a generator's settings. It is read as text, and never run. */
export interface SiteHint {
  /** From the site's folder. */
  names: readonly string[];
  /** Where others use the same name: what its text must match, what it must not, and a file that must be beside it. */
  holds?: RegExp;
  lacks?: RegExp;
  beside?: string;
  /** Matches settings under which every line break of a paragraph shows. */
  showsLineBreaks?: RegExp;
}

/** Plain data: how a generator is known, what it reads beyond CommonMark, and which rules it must be spared. */
export interface Dialect {
  name: DialectName;
  /** GFM, front matter and the syntax tables apply. */
  extended: boolean;
  /** In lower case, with their dots. */
  extensions?: readonly string[];
  siteHints?: readonly SiteHint[];
  pageHints: readonly PageHint[];
  /** The kinds of container that it reads. A page with any other must also mean the same without that one. */
  containers: readonly string[];
  /** It gets the rows of the syntax tables that name one of these as their `family`. */
  families: readonly string[];
  /** Each with its reason, for the user. */
  keeps: Readonly<Partial<Record<KeptRule, string>>>;
  /** However far a block is indented, it is no code. */
  lacksIndentedCode?: true;
  /** A fenced container takes no indent off its body, so four columns from its parent are code. */
  readsBodiesInPlace?: true;
  /** The blank line above a block of these types makes no list loose, so such a list is not spaced evenly. */
  hidesGapAbove?: readonly string[];
  /** An HTML block is no term for a definition. */
  termsAreText?: true;
  /** Its authors write prose in `<p>` elements, whose lines are then broken too. */
  hasProseInHtml?: true;
  /** The characters after which a space stays a space, and a line ending a line ending. */
  keepsGapAfter?: string;
  /** The characters that wrapping never starts a line with. */
  neverStartsLine?: string;
  /** Matches text that opens an item at the start of a line, where wrapping therefore never puts it. */
  itemMarker?: RegExp;
  /** What may follow a fence of code, and the whole opening of a fence of colons. */
  infoString?: RegExp;
  fenceOpening?: RegExp;
  /** Matches front matter under which every line break of a paragraph shows. */
  showsLineBreaks?: RegExp;
  /** In columns. */
  widestTable?: number;
  /** What runs on a page before its Markdown is read. What that may give must read as it did. */
  template?: "liquid" | "shortcodes";
  /** A model of a renderer with its own idea of blocks, which must read the output as it read the input. */
  model?: "python-markdown" | "kramdown";
}

/** Its renderer finds the edges of blocks just where CommonMark does, so even an unusual layout is safe. */
export function followsCommonMark({ name }: Dialect): boolean {
  return name === "gfm" || name === "commonmark";
}
