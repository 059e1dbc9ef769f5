import { LANGUAGE_TAG } from "../prose/languages/language.js";
import { STYLE_OPTIONS } from "./style.js";
import { boolean, type Declarations, either, integer, oneOf, text, textList, type ValuesOf } from "./value-types.js";

/** The options that decide a document's text. Flags and config keys are these names in kebab case. */
export const FORMAT_OPTIONS = {
  wrap: {
    group: "Line breaks",
    type: either(oneOf("keep", "no"), integer(1)),
    default: "keep",
    help: "keep the line breaks of paragraphs, remove them, or fill to n columns",
  },
  width: {
    group: "Line breaks",
    type: integer(0),
    default: undefined,
    short: "w",
    help: "the same as --wrap n; 0 means no limit",
  },
  semantic: {
    group: "Line breaks",
    type: boolean,
    default: false,
    short: "s",
    help: "break at sentences and join very short ones; width 88 unless set",
  },
  sentences: {
    group: "Line breaks",
    type: boolean,
    default: false,
    help: "exactly one sentence a line; no width unless set",
  },
  clauses: {
    group: "Line breaks",
    type: boolean,
    default: false,
    help: "break at sentences, and a wide one between its clauses; width 80 unless set",
  },
  keepBreaks: {
    group: "Line breaks",
    type: boolean,
    default: false,
    help: "add the missing line breaks, and remove none",
  },
  lang: {
    group: "Line breaks",
    type: text("tag", 'a language tag, such as "de" or "pt-BR", or "auto"', LANGUAGE_TAG),
    default: "auto",
    help: "the language of sentences and quotes; auto reads front matter, then the text",
  },
  abbreviations: {
    group: "Line breaks",
    type: textList("words", ","),
    default: [],
    help: "more words whose full stop ends no sentence",
  },

  ...STYLE_OPTIONS,

  smartquotes: { group: "Typography", type: boolean, default: false, help: "curl straight quotes and apostrophes" },
  ellipses: { group: "Typography", type: boolean, default: false, help: "turn three dots into an ellipsis" },
  dashes: { group: "Typography", type: boolean, default: false, help: "turn -- and --- into en and em dashes" },
  symbols: {
    group: "Typography",
    type: boolean,
    default: false,
    help: "turn (c), (r), (tm), 1/2, 1/4 and 3/4 into their signs",
  },

  toc: { group: "Editing", type: boolean, default: false, help: "refresh the contents below <!-- toc -->" },
  addIds: {
    group: "Editing",
    type: boolean,
    default: false,
    help: "give each heading without an id its slug, as {#slug}",
  },
  shiftHeadings: {
    group: "Editing",
    type: integer(-5, 5),
    default: undefined,
    flagOnly: true,
    help: "add n to the level of each heading; n may be negative",
  },

  format: {
    group: "Input",
    type: oneOf("markdown", "plaintext", "org", "latex", "rst", "ipynb", "html"),
    default: "markdown",
    short: "f",
    help: "the markup language, where a file's extension does not tell; html is converted",
  },
  dialect: {
    group: "Input",
    type: oneOf("auto", "gfm", "commonmark", "mkdocs", "jekyll", "mdx", "hugo", "myst", "pandoc", "vitepress", "mdc"),
    default: "auto",
    help: "the kind of Markdown, and so which rules are safe",
  },
  range: {
    group: "Input",
    type: text("a:b", "two line numbers, such as 10:20", /^[1-9]\d*:[1-9]\d*$/),
    default: undefined,
    flagOnly: true,
    help: "format only the blocks that touch these lines",
  },
  parser: {
    group: "Input",
    type: oneOf("satteri", "remark"),
    default: "satteri",
    help: "the native parser, or the slow reference",
    foreignValues: {
      markdown: "that is Prettier's; use --format markdown",
      mdx: "that is Prettier's; use --dialect mdx",
    },
  },
  validate: { group: "Input", type: boolean, default: true, help: "check that the result means the same as the input" },
} as const satisfies Declarations;

/** Every option with its final value. `width` is only another spelling of `wrap`, so it is gone. */
export type Options = Omit<ValuesOf<typeof FORMAT_OPTIONS>, "width"> & {
  /** So a page's own front matter comes before it. */
  readonly isLangFromConfig?: boolean;
};

/** What a caller, a config file or the command line may give. */
export type FormatOptions = { -readonly [Name in keyof typeof FORMAT_OPTIONS]?: ValuesOf<typeof FORMAT_OPTIONS>[Name] };
