/** A stretch of a paragraph that its markup language gives a meaning to. */
export interface Span {
  start: number;
  end: number;
  /**
   * - `opaque`: reads as a word, but is never split or edited. Code, math, a URL, a tag.
   * - `silent`: the reader does not see it, and it is never split or edited. An emphasis marker, a
   *   link's brackets and destination, a footnote mark.
   * - `unbroken`: prose that may be edited but not split, such as a link's text.
   */
  kind: "opaque" | "silent" | "unbroken";
}

/** A paragraph as it is written, with its spans in order. Spans do not overlap. */
export interface Prose {
  text: string;
  spans: readonly Span[];
}

/** mdfmt's own rules, or those that leave flowmark's output as it is. */
export type RuleSet = "default" | "flowmark";

export type WidthUnit = "columns" | "code-points";

export interface SentenceRules {
  /** A BCP 47 tag, or `auto`. */
  lang: string;
  abbreviations: readonly string[];
  sentenceRules?: RuleSet;
}

export interface Layout extends SentenceRules {
  mode: "fill" | "sentences" | "semantic";
  /** In display columns, unless `widthUnit` says otherwise; `Infinity` for no limit. */
  width: number;
  widthUnit?: WidthUnit;
  /** Breaks are only added. */
  keepBreaks?: boolean;
  /** A sentence that is too wide is broken between its clauses first. */
  clauses?: boolean;
  /** A break in Chinese or Japanese counts for nothing, so it may come and go where the text has no space. */
  breaksWithoutSpace?: boolean;
}

/** What the markup around a paragraph asks of its lines. */
export interface LineRules {
  /** Columns that a prefix takes on the first line, and on each later one. The caller prints the prefixes. */
  firstIndent: number;
  indent: number;
  /** Whether a line may end at `wordEnd` and the next begin at `nextWordStart`, both offsets in `text`. */
  canBreak?(text: string, wordEnd: number, nextWordStart: number): boolean;
  /** Called when a line would have ended in Chinese or Japanese text, had `breaksWithoutSpace` been set. */
  onWithheldBreak?(): void;
}

export interface Typography {
  smartquotes: boolean;
  ellipses: boolean;
  dashes: boolean;
  symbols: boolean;
  typographyRules?: RuleSet;
  /** Chooses the quote marks. */
  lang?: string;
  /** Leaves out the no-break spaces that French sets inside its quote marks. */
  tightQuotes?: boolean;
}

/** Replaces `text.slice(start, end)`. */
export interface Edit {
  start: number;
  end: number;
  replacement: string;
}
