import type { Nodes } from "mdast";
import { type LinkEntry, linksOf } from "../document/links.js";
import { checkTree } from "./arguments.js";
import { parse } from "./tree.js";

export type { LinkEntry };

/** Every link and image of a text or a tree, in document order, with each reference resolved. */
export function links(input: string | Nodes): LinkEntry[] {
  return linksOf(typeof input === "string" ? parse(input, { containers: true }) : checkTree(input));
}
