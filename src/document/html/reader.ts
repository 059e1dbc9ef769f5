import type { Nodes } from "mdast";
import type { Verbatim } from "../../editing/verbatim.js";
import type { Container } from "../../markdown/ast/nodes.js";
import type { Content } from "./nodes.js";
import type { HtmlPage } from "./page.js";

/** How the handler of some syntax has the Markdown within it read. Each `line` is the one that a text starts at. */
export interface Reader {
  readonly page: HtmlPage;
  /** The real paths of the included files that lead here. */
  readonly files: readonly string[];
  /** It reads what `inline` parsed, in which no syntax of whole lines is left. */
  readonly isWithinLine: boolean;
  /** For a part in which other commands see no headings. */
  aside(): Reader;
  lineOf(node: Nodes): number;
  placeAt(line: number): { path: string | undefined; line: number; column: number };
  warn(message: string, line: number): void;

  inline(source: string, line: number): Content[];
  blocks(source: string, line: number): Content[];
  /** The same, for a stretch whose definition lists may go on outside it. */
  pieces(source: string, line: number): Content[];
  plainBlocks(source: string): Content[];
  includedBlocks(source: string, file: string): Content[];

  bodyOf(node: Container): Content[];
  /** What plain GFM reads in the place of a verbatim node, as it is now. */
  plainReading(node: Verbatim, isBlock: boolean): Content[];
  /** A list, table or plugin's node, whose children may be blocks or not. */
  parent<Parent extends Nodes>(node: Parent): Parent;
  /** Reads sibling blocks: `unfolded`, and then `folded`. */
  flow(nodes: readonly Content[]): Content[];
  unfolded(nodes: readonly Content[]): Content[];
  /** Joins definitions to their terms, and lines that have no rendering to their paragraphs. */
  folded(nodes: Content[]): Content[];
}
