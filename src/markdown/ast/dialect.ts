import type { Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { Keep } from "../keep/apply.js";
import type { RendererModel } from "../renderers/model.js";

/** What a renderer reads differently from CommonMark, and so which rules must be held back for it. */
export interface Dialect {
  name: Exclude<Options["dialect"], "auto">;
  /** GFM, front matter and the syntax tables apply. */
  extended: boolean;
  /** A backslash at the end of a line is a hard break. */
  backslashBreaks: boolean;
  /** A block is within a list item only if it is four columns in, however wide the marker is. */
  nestsByFour?: true;
  /** The characters that wrapping never starts a line with. */
  neverStartsLine?: string;
  /** The blocks that this renderer would show differently once formatted. */
  holdBack?(tree: Root, source: string): Keep[];
  /** Reads parts of a page as a renderer does that has its own idea of blocks. It must read the result alike. */
  readerFor?(page: string): RendererModel;
}
