// What the formatter adds to mdast while it works. Of all this, only containers reach a plugin or the public `parse`.
import type { Heading, Literal, Paragraph, Parent, RootContent, TableCell } from "mdast";
import type { Prose } from "../../prose/types.js";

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
 * - `indented`: the body is the lines below that are indented by four, as under `!!! note`.
 * - `beside`: it starts on the opening's own line, as after the `:` of a definition.
 * - `fenced`: it runs to a closing line.
 * - `line`: there is none.
 */
export type ContainerShape = "indented" | "beside" | "fenced" | "line";

/** A block of a site's own syntax. A line that has no partner, such as `{% else %}`, is one with no children. */
export interface Container extends Parent {
  type: "container";
  /** Such as `admonition` or `colonFence`: its row in `syntax/containers.ts`. */
  kind: string;
  /** @internal */
  shape: ContainerShape;
  /** Exact, but for the prefixes of the blocks around it. It may have several lines, such as a directive's options. */
  opening: string;
  closing?: string;
  /** The body, where it is not Markdown. There are then no children. */
  literalBody?: string;
  /** @internal The columns that the body is indented by. */
  bodyIndent: number;
  /** @internal Where the opening and the closing lie in the source. */
  openingRange: Range;
  /** @internal */
  closingRange?: Range;
  children: RootContent[];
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

declare module "mdast" {
  interface RootContentMap {
    container: Container;
  }
  interface BlockContentMap {
    container: Container;
  }
}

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
    syntax?: ExtensionSyntax[];
  }
  interface Paragraph {
    keepsLineBreaks?: boolean;
  }
  interface Code {
    /** The content is one blank line, which an empty `value` does not tell from none. */
    blankLine?: boolean;
  }
}
