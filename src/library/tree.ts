import type { Nodes, Root } from "mdast";
import { originOf } from "../editing/origin.js";
import { parseTree } from "../editing/parse-tree.js";
import { stringifyTree } from "../editing/stringify-tree.js";
import type { FormatOptions } from "../options/formatting.js";
// Its node types are a part of the published ones.
import "../markdown/syntax/front-matter.js";
import { checkText, checkTree, optionsFrom } from "./arguments.js";

export type ParseOptions = Pick<FormatOptions, "dialect" | "parser">;

/** Returns mdast with positions. Syntax beyond CommonMark and GFM is in `verbatim` nodes. */
export function parse(text: string, options: ParseOptions = {}): Root {
  return parseTree(checkText(text), optionsFrom(options));
}

/**
 * Prints a tree. Nodes that were not edited since `parse` keep their spelling, and the others are
 * escaped as needed.
 */
export function stringify(tree: Nodes, options?: ParseOptions): string {
  const asParsed = originOf(checkTree(tree))?.source.reading.options;
  return stringifyTree(tree, { options: options === undefined && asParsed ? asParsed : optionsFrom(options ?? {}) });
}
