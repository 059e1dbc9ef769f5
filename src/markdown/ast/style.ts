// What passes decide and the printer reads. A pass can set these fields, and no others.
import type { Heading, Nodes, Paragraph, Root, TableCell } from "mdast";
import type { Edit } from "../../prose/types.js";
import type { InlineSource } from "./nodes.js";

/** @internal Published, these would be added to the mdast types of every program that imports mdfmt. */
declare module "mdast" {
  interface Node {
    /** What goes above this block, where its parent's usual gap would be wrong. */
    gap?: string;
    /** The columns that it is indented by, beyond its parent's margin. -1 takes the space after a quote's `>`. */
    shift?: number;
    /** Paragraphs, headings and table cells: the content to print. */
    inline?: InlineSource;
    /** Of the written content, for `lineEnds` to apply when it makes `inline`. */
    markupEdits?: Edit[];
    /** Those edits took no care of what is markup at the edge of a line. */
    needsLineEscapes?: boolean;
    /** Set by the printer: the block without the prefixes around it. */
    printed?: string;
  }
  interface Root {
    /** What follows the last block, where it is not one newline. */
    ending?: string;
  }
  interface Paragraph {
    /** The columns that its later lines are indented by. */
    hang?: number;
  }
  interface FootnoteDefinition {
    /** Its label is alone on its line. */
    startsBelow?: boolean;
  }
  interface Heading {
    /** The hashes before the text, and the hashes or the underline after it, with their white space. */
    marker?: string;
    ending?: string;
  }
  interface ThematicBreak {
    marker?: string;
  }
  interface Code {
    /** Empty for indented code. */
    fence?: string;
    infoString?: string;
  }
  interface Definition {
    /** Where it is not to be printed as written. */
    text?: string;
  }
  interface Blockquote {
    /** Ends in a bare `>`, which in a tight item is all that stops the next line from continuing it. */
    closed?: boolean;
  }
  interface List {
    /** The bullet, or the `.` or `)` after a number. */
    marker?: string;
  }
  interface ListItem {
    number?: string;
    /** The columns that its marker and the spaces after it take. */
    width?: number;
    /** Of those, the ones before the marker. */
    lead?: number;
    /** A tab stands for the first four columns of its later lines. */
    hasTabs?: boolean;
  }
  interface Table {
    padding?: "aligned" | "compact" | "flowmark";
    narrowestColumn?: number;
    /** It is not aligned if its rows would then be wider. */
    widest?: number;
  }
}

/** By node type. The fields of mdast itself that are here are printed too. */
interface PrintedFields {
  root: "children" | "ending";
  paragraph: "hang" | "keepsLineBreaks" | "inline" | "markupEdits" | "needsLineEscapes";
  tableCell: "inline" | "markupEdits" | "needsLineEscapes";
  heading: "inline" | "markupEdits" | "needsLineEscapes" | "marker" | "ending";
  thematicBreak: "marker";
  code: "fence" | "infoString" | "value" | "blankLine";
  html: "value";
  definition: "text";
  blockquote: "children" | "closed";
  footnoteDefinition: "children" | "startsBelow";
  container: "children" | "opening" | "closing" | "bodyIndent";
  list: "children" | "marker" | "spread";
  listItem: "children" | "number" | "width" | "lead" | "hasTabs" | "checked" | "spread";
  table: "children" | "padding" | "narrowestColumn" | "widest" | "align";
  tableRow: "children";
}

export type BlockType = keyof PrintedFields;

type Printed<Node extends Nodes> =
  "gap" | "shift" | (Node["type"] extends BlockType ? PrintedFields[Node["type"]] : never);

type Children<Node> = Node extends Paragraph | Heading | TableCell
  ? { readonly children: never[] }
  : Node extends { children: (infer Child extends Nodes)[] }
    ? { children: Styled<Child>[] }
    : unknown;

/**
 * A node as a pass sees it. What the printer does not read is read-only, and inline nodes are out of reach, since
 * their text is copied from the source: so no edit can silently do nothing.
 */
export type Styled<Node extends Nodes> = Node extends unknown
  ? Readonly<Omit<Node, Printed<Node> | "children">> &
      Pick<Node, Exclude<Printed<Node>, "children"> & keyof Node> &
      Children<Node>
  : never;

export type StyledRoot = Styled<Root>;

/** In inline text, ends a line whose next gets no prefix. No source has it, since line endings are read as `\n`. */
export const FLUSH_BREAK = "\r";
export const FOOTNOTE_MARGIN = 4;
export const QUOTE_MARGIN = "> ";

/** The columns that a block puts before the lines of the blocks within it. */
export function marginOf(node: Nodes): number {
  switch (node.type) {
    case "listItem":
      return node.width!;
    case "blockquote":
      return QUOTE_MARGIN.length;
    case "footnoteDefinition":
      return FOOTNOTE_MARGIN;
    case "container":
      return node.bodyIndent;
    default:
      return 0;
  }
}

export function checkboxOf(item: Extract<Nodes, { type: "listItem" }>): string {
  // Text that is kept as written starts at the checkbox.
  if (typeof item.checked !== "boolean" || item.children[0]?.type === "kept") return "";
  return item.checked ? "[x] " : "[ ] ";
}
