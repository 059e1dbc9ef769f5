import type { Nodes } from "mdast";
import { type LinkEntry, linksOf } from "../document/links.js";
import { parseTree } from "../editing/parse-tree.js";
import { checkTree, parseOptionsFrom } from "./arguments.js";
import type { ParseOptions } from "./tree.js";

export type { LinkEntry };

/** Every link and image of a text or a tree, in document order, with each reference resolved. */
export function links(input: string | Nodes, options: Omit<ParseOptions, "containers"> = {}): LinkEntry[] {
  const reading = { ...parseOptionsFrom(options), containers: true };
  return linksOf(typeof input === "string" ? parseTree(input, reading) : checkTree(input));
}
