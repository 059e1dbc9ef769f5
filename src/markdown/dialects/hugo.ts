import type { Dialect } from "../ast/dialect.js";

const FORMATS = ["toml", "yaml", "yml", "json"];
const HARD_WRAPS = /^[^#\n]*\bhardWraps["']?[ \t]*[:=][ \t]*true/im;

function namesOf(...stems: string[]): string[] {
  return stems.flatMap((stem) => FORMATS.map((format) => `${stem}.${format}`));
}

/** Goldmark, after Hugo's shortcodes. */
export const HUGO: Dialect = {
  name: "hugo",
  extended: true,
  siteHints: [
    {
      names: namesOf("hugo", "config/_default/markup", "config/_default/hugo", "config/_default/config"),
      showsLineBreaks: HARD_WRAPS,
    },
    // Zola's has `base_url`.
    { names: namesOf("config"), holds: /^[ \t{]*["']?base(?:URL|url)["']?[ \t]*[:=]/m, showsLineBreaks: HARD_WRAPS },
  ],
  pageHints: [
    ["shortcodePair"],
    // These are Quarto's.
    [
      "shortcode",
      /^\{\{(?:%|<(?!\{|\s*(?:var|meta|env|pagebreak|kbd|video|include|embed|lipsum|placeholder|contents|brand|fa)\s))/,
    ],
  ],
  containers: ["shortcode", "definition", "attributeLine"],
  families: ["hugo"],
  keeps: {
    indentedCode: "Hugo gives only fenced code to its highlighter and render hooks",
    openFences: "Goldmark may end a fence that is never closed on another line",
    blocksBesideMarkers: "Goldmark may read the marker as a part of the block beside it",
    indentedDefinitions: "to Goldmark an indented colon is text",
    linesBelowTables: "to Goldmark this is a row of the table above",
    shortRows: "Goldmark does not align a cell that is missing",
  },
  hidesGapAbove: ["table", "definition", "footnoteDefinition"],
  termsAreText: true,
  hasProseInHtml: true,
  // Goldmark curls the apostrophe of `farmers'` before a space, but not before a line ending. What follows
  // `$$a$$` starts a paragraph, without its space. A nested body is read twice, and `\\` then ends a line.
  keepsGapAfter: "'$\\",
  template: "shortcodes",
};
