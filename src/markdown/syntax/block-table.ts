// Syntax beyond CommonMark that is known by how a block starts, and stays as written. To add some, add a row.
// Unlike the line table, it has no say in where lines may break.

export interface BlockRule {
  name: string;
  /** What CommonMark takes it for. */
  type: "paragraph" | "heading" | "blockquote" | "thematicBreak";
  /** Sticky, and tried where the block starts. The blocks that the match reaches into are a part of it. */
  pattern: RegExp;
  /** So is the paragraph directly above. */
  withAbove?: true;
}

/** Each pattern looks at a bounded number of lines, so that many near misses take linear time. */
const TEXT_LINE = String.raw` *\S.*\n`;
const COLUMNS = String.raw`-{2,}(?: +-{2,})+ *\n`;
const CLOSING_DASHES = String.raw` {0,3}--[- ]*(?=\n[ \t]*\n|\n?[ \t]*$)`;
const TO_CLOSING_DASHES = String.raw`(?:.*\n){1,200}?${CLOSING_DASHES}`;
const UNINDENTED = String.raw`(?<=(?:^|\n) {0,3})`;
const METADATA_KEYS = "title|authors?|date|summary|description|tags|category|template|slug|status|keywords";

function sticky(source: string, flags = ""): RegExp {
  return new RegExp(source, `y${flags}`);
}

/** Pandoc's title block, and the header of MultiMarkdown and MkDocs. */
export const METADATA_HEADER = sticky(String.raw`^(?:%|(?:${METADATA_KEYS}):)\s`, "i");

export const BLOCK_SYNTAX: readonly BlockRule[] = [
  { name: "spoilerBlock", type: "blockquote", pattern: />!(?!\[)/y },
  // GitLab's fenced quote.
  { name: "quoteFence", type: "blockquote", pattern: />>> *\n(?:.*\n){1,200}? *>>> *(?=\n|$)/y },

  // Pandoc's tables of several lines a row, with a header and without; and its simple tables.
  {
    name: "simpleTable",
    type: "thematicBreak",
    pattern: sticky(`${UNINDENTED}-{5,} *\\n(?:${TEXT_LINE}){1,9}? {0,3}${COLUMNS}${TO_CLOSING_DASHES}`),
  },
  {
    name: "simpleTable",
    type: "thematicBreak",
    pattern: sticky(`(?<=(?:^|\\n\\n) {0,3})${COLUMNS}(?= *\\S)${TO_CLOSING_DASHES}`),
  },
  {
    name: "simpleTable",
    type: "thematicBreak",
    pattern: sticky(`${UNINDENTED}${COLUMNS}(?: *\\S.*\\n?)+`),
    withAbove: true,
  },

  // YAML within a page, as in Pandoc and Slidev; and the options of a MyST directive.
  {
    name: "metadata",
    type: "thematicBreak",
    pattern: sticky(String.raw`${UNINDENTED}--- *\n(?=[\w-]+:\s)(?:${TEXT_LINE}){1,200}?(?:---|\.\.\.) *(?=\n|$)`),
  },
  { name: "metadata", type: "heading", pattern: /:{3,}.*\n[ >]*--- *\n(?:.*\n){1,200}?[ >]*--- *(?=\n|$)/y },
  { name: "metadata", type: "paragraph", pattern: METADATA_HEADER },

  {
    name: "letteredList",
    type: "paragraph",
    pattern: /(?:\((?:\d\d?|[a-zA-Z]|[ivx]{2,4})\)|[IVX]{2,4}[.)]|I\.(?=.*\n *II\.))\s/y,
  },
  // Dataview.
  { name: "inlineField", type: "paragraph", pattern: /(?=[^:\n]{3,60}::)\w+(?:\s+\w+){1,3}::\s/y },
];

/** Unless it is on the first line, each row's block must start with `BLOCK_OPENING` or hold `FIELD_MARK`. */
export const BLOCK_OPENING = String.raw`\(\w{1,4}\)|:|>!|>>> *\n|--|[IVX]{1,4}[.)]`;
export const FIELD_MARK = String.raw`::(?=\s)`;
/** Dashes anywhere below such a line could close a table of Pandoc's. */
export const TABLE_COLUMNS = new RegExp(String.raw`^ {0,3}${COLUMNS} *\S`, "m");
export const TABLE_CLOSING = sticky(CLOSING_DASHES);
/** What a row that applies on the first line alone starts with. */
export const FIRST_LINE_OPENING = /^(?:%|\w+:|\s)/;
/** A block holds one of these if a row may read on from it past a blank line. */
export const FAR_BLOCK_OPENING = String.raw`-- +--(?!>)|>>> *\n|\n(?=[ >]*---)(?<=::.*\n)`;
