import type { Nodes, PhrasingContent, Root } from "mdast";
import { withAttributeLists } from "../document/write-attributes.js";
import { originOf } from "../editing/origin.js";
import { createInlineParser, parseInlineNodes } from "../editing/parse-inline.js";
import { parseTree } from "../editing/parse-tree.js";
import { stringifyTree } from "../editing/stringify-tree.js";
import type { Parser } from "../markdown/parse/parsers.js";
import type { FormatOptions } from "../options/formatting.js";
// Its node types are a part of the published ones.
import "../markdown/syntax/front-matter.js";
import { checkText, checkTree, parseOptionsFrom } from "./arguments.js";

export interface ParseOptions extends Pick<FormatOptions, "dialect" | "parser"> {
  /** Admonitions, `:::` blocks and the like become `container` nodes with children, and not `verbatim` ones. */
  containers?: boolean;
}

let inlineParser: Parser | undefined;

/** Returns mdast with positions. Syntax beyond CommonMark and GFM is in `verbatim` nodes. */
export function parse(text: string, options: ParseOptions = {}): Root {
  return parseTree(checkText(text), parseOptionsFrom(options));
}

/** Reads a fragment in which nothing opens a block, such as a title. */
export function parseInline(text: string, options: ParseOptions = {}): PhrasingContent[] {
  const extensions = { parser: (inlineParser ??= createInlineParser()) };
  return parseInlineNodes(checkText(text), { options: parseOptionsFrom(options), extensions });
}

/**
 * Prints a tree. Nodes that were not edited since `parse` keep their spelling, and the others are
 * escaped as needed.
 */
export function stringify(tree: Nodes, options?: ParseOptions & Pick<FormatOptions, "headings">): string {
  const asParsed = originOf(checkTree(tree))?.source.reading.options;
  const given = parseOptionsFrom(options ?? {});
  const saysHowToRead = options !== undefined && Object.keys(options ?? {}).join() !== "headings";
  const used = asParsed && !saysHowToRead ? { ...asParsed, headings: given.headings } : given;
  return stringifyTree(withAttributeLists(tree, used.dialect), { options: used });
}
