// What the formatter adds to mdast while it works. None of it reaches a plugin or the public `parse`.
import type { Heading, Literal, Paragraph, RootContent, TableCell } from "mdast";
import type { Prose } from "../../prose/types.js";
import type { Arena } from "../parse/native/arena.js";
import type { Prefix } from "../source/prefix.js";

/** A stretch of the source, in UTF-16 offsets. */
export interface Range {
  start: number;
  end: number;
}

/** Blocks that are printed as they were written. */
export interface KeptBlocks extends Literal {
  type: "kept";
  blocks: RootContent[];
}

/**
 * Syntax beyond CommonMark. It lies beside a block's children, not among them, because the two
 * readings may cross: GitHub sees emphasis in `$a*b$ and $c*d$`, and both must survive.
 */
export interface ExtensionSyntax extends Range {
  name: string;
  /** Its text without the prefixes of quotes and lists. */
  value: string;
  /**
   * The three kinds of prose span, or:
   * - `line`: whole lines, which are never joined to others
   * - `loneLine`: the same, but wrapping does no harm if it makes one
   * - `block`: the blocks that it touches stay as written
   */
  role: "opaque" | "silent" | "unbroken" | "line" | "loneLine" | "block";
}

/** `soft` is the only line end that wrapping may move. `inside` is part of a span. */
export type LineEnd = "soft" | "hard" | "kept" | "inside";

/** Inline content as it will be printed. Spans and line ends are filled in only where a pass needs them. */
export interface InlineSource extends Prose {
  /** One for each `\n` of the text, or none if all are soft. */
  lineEnds: readonly LineEnd[];
}

export const INLINE_TYPES: ReadonlySet<string> = new Set(
  "text emphasis strong delete inlineCode break html link image linkReference imageReference footnoteReference".split(
    " ",
  ),
);

export type TextBlock = Paragraph | Heading | TableCell;

/** @internal Published, these would be added to the mdast types of every program that imports mdfmt. */
declare module "mdast" {
  interface RootContentMap {
    kept: KeptBlocks;
  }
  interface BlockContentMap {
    kept: KeptBlocks;
  }
  interface Node {
    /** A lazy block has these, so that its position need not be made. */
    startOffset?: number;
    endOffset?: number;
    /** Quotes, list items and footnotes: the prefix of the lines inside. */
    prefix?: Prefix;
    syntax?: ExtensionSyntax[];
    /** Paragraphs, headings and table cells. */
    inline?: InlineSource;
    /** Its text was rewritten with no regard to what is markup at the edge of a line. */
    needsLineEscapes?: boolean;
    /** Definitions and front matter. */
    written?: string;
    /** What goes before this block, where the usual blank line would be wrong. */
    gap?: string;
    /** A later block of an item that is four columns or more to the right of the marker, where that counts. */
    nested?: boolean;
  }
  interface Root {
    /** What follows the last block, where it is not one newline. */
    ending?: string;
    source?: string;
    /** Where the native parser left this tree. No pass can change it. */
    arena?: Arena;
  }
  interface Heading {
    /** Set on a heading of several lines, which has no ATX form. */
    underline?: string;
  }
  interface Code {
    /** The opening fence as written; none for indented code. */
    fence?: string;
    infoString?: string;
    /** The content is one blank line, which an empty `value` does not tell from none. */
    blankLine?: boolean;
  }
  interface Blockquote {
    /** Ends in a bare `>`, which in a tight item is all that stops the next line from continuing it. */
    closed?: boolean;
  }
  interface List {
    /** The bullet, or the `.` or `)` after a number: as written, then as printed. */
    marker?: string;
  }
  interface ListItem {
    /** The digits of an ordered item: as written, then as printed. */
    number?: string;
  }
  interface FootnoteDefinition {
    writtenLabel?: string;
  }
}
