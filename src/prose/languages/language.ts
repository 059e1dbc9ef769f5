/** A BCP 47 tag. No language has more than three letters, so `german` is a mistake. */
export const LANGUAGE_TAG = /^(?:auto|(?:[A-Za-z]{2,3}|[IXix](?=[-_]))(?:[-_][A-Za-z\d]{1,8})*)$/;

/**
 * What a full stop after an abbreviation may mean:
 * - `leading` words belong to what follows, and never end a sentence: `Dr.`, `e.g.`
 * - `numbering` words lead only to a number, and are often plain words otherwise: `No.`, `Fig.`
 * - `ambiguous` words often stand before a name, so only a common opening word shows an end: `St.`, `Inc.`
 * - `trailing` words end a sentence before any capital: `etc.`
 * - `measures` are trailing after a number and ambiguous elsewhere: `1990 г.`, but `г. Москва`
 */
export type AbbreviationKind = "leading" | "numbering" | "ambiguous" | "trailing" | "measures";

/**
 * All that mdfmt knows of one language. Each list holds words with white space between them, and an abbreviation in
 * lower case matches with a capital first letter too. `z.B` matches `z. B.` as well.
 */
export interface Language extends Partial<Record<AbbreviationKind, string>> {
  /** Finds a letter of its script, unless that is Latin. */
  script?: RegExp;
  /** The outer pair and then the inner pair, as in Unicode's CLDR. */
  quotes: QuoteMarks;
  /** By a list of script or region subtags, in lower case. */
  regionalQuotes?: Readonly<Record<string, QuoteMarks>>;
  /** Words that begin with an apostrophe, less that: Dutch `'s ochtends`. */
  elisions?: string;
  /** Words that often open a sentence and are rarely names. They also tell what language a paragraph is in. */
  openers?: string;
  /** Words that begin a clause. */
  conjunctions?: string;
  /** Words that show a sentence to go on, whatever came before the stop. */
  continuations?: string;
  /** Words after which a lone capital is a label, as in `plan B.`, and not an initial. */
  labels?: string;
  /** Short words that often end a sentence, and that nobody takes for an abbreviation. */
  shortWords?: string;
  /** As in `"Why?" Ann asked.` */
  speechVerbs?: string;
  /** Ordinals and dates take a full stop. What follows one is in lower case, or may have a capital: `3. Mai`. */
  ordinals?: "before-lower-case" | "before-capitals";
  /** Words after which `3.` is surely an ordinal, and words before which it is. */
  beforeOrdinal?: string;
  afterOrdinal?: string;
}

export type QuoteMarks = readonly [open: string, close: string, innerOpen: string, innerClose: string];
