import type { Dialect } from "../ast/dialect.js";
import { ITEM_LETTERS } from "../syntax/item-letters.js";

/** `@label` numbers an example. */
const NUMBER = String.raw`(?:\d+|\d*@[\w-]*|${ITEM_LETTERS})`;
const ATTRIBUTE = String.raw`[.#][^\s{}]+|-|[A-Za-z][\w:.-]*=(?:"(?:[^"\\]|\\.)*"|'[^']*'|(?!["'])[^\s}]*)`;
const ATTRIBUTES = String.raw`\{\s*(?:(?:${ATTRIBUTE})(?:\s+|(?=\})))*\}`;
const HARD_LINE_BREAKS = /^[^#\n]*\+hard_line_breaks/m;

/** Pandoc's Markdown, which Quarto and R Markdown are written in. */
export const PANDOC: Dialect = {
  name: "pandoc",
  extended: true,
  extensions: [".qmd", ".rmd"],
  siteHints: [{ names: ["_quarto.yml", "_quarto.yaml", "_bookdown.yml"], showsLineBreaks: HARD_LINE_BREAKS }],
  pageHints: [
    ["bracedFence", /^\{(?:r|python|julia|ojs|=\w+)(?:[,}]|$)/],
    ["container", /^:{3,}[ \t]*\{[ \t]*[.#]/],
    ["attributes", /^\{#(?:sec|fig|tbl|eq|lst)-|^\{(?:-|\.unnumbered|=\w+)\}|\bfig-(?:alt|align)=/],
    ["shortcode", /^\{\{<\s*(?:pagebreak\s*>|include\s+\S+\.qmd)/],
  ],
  containers: ["colonFence", "definition", "letteredList"],
  families: ["pandoc", "definitions"],
  keeps: {
    inlineMarkup: "Pandoc has its own rules for inline markup",
    indentedCode: "Pandoc may read this as a part of the block above, and knitr runs a cell in it",
    itemGaps: "Pandoc has its own rules for which lists are loose",
    nestedGaps: "a blank line would make the item loose",
    finalBreaks: "Pandoc shows a hard break at the end of an item",
    listDelimiters: "Pandoc shows the mark after a number",
    cellFences: "the fence decides whether a cell is run",
    blocksBelowText: "to Pandoc a block directly below text is more text",
    indentedMarks: "to Pandoc an indented heading or fence of colons is text",
    farIndents: "Pandoc reads this indent otherwise than CommonMark",
    blocksBesideMarkers: "Pandoc may read the marker as a part of the block beside it",
    lateSublists: "to Pandoc a list within a list is text unless it starts at one",
    oddFences: "to Pandoc this fence is text",
    oddHeadings: "Pandoc reads this heading otherwise than CommonMark",
    oddRows: "Pandoc cuts this table into other cells than GitHub",
    columnWidths: "in a table wider than 72 columns, Pandoc takes the widths from the dashes",
    itemMarkers: "Pandoc starts an item on a line of this paragraph",
    longTerms: "to Pandoc a term has one line",
    rulesAboveText: "to Pandoc dashes directly above text may open a table or metadata",
  },
  itemMarker: new RegExp(String.raw`^(?:[-+*]|\(${NUMBER}\)|(?!p\.\s\d|[A-Z]\.\s\S)${NUMBER}[.)])(?!\S)`),
  // A cell, or a language and attributes.
  infoString: new RegExp(String.raw`^(?:\{+[A-Za-z]\w*(?:[ ,].*)?\}+|(?:[^\s{}]+[ \t]*)?(?:${ATTRIBUTES})?|\{=\w+\})$`),
  fenceOpening: new RegExp(String.raw`^\s*:+[ \t]*(?:${ATTRIBUTES}|\S+)[ \t]*:*[ \t]*(?:\n|$)`),
  showsLineBreaks: HARD_LINE_BREAKS,
  widestTable: 72,
};
