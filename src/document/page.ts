// A document read as deeply as its own renderer reads it, for work that needs places in the text.
import type { Root } from "mdast";
import type { Dialect } from "../markdown/ast/dialect.js";
import { originOf } from "../editing/origin.js";
import { parseTree, type ReadingOptions } from "../editing/parse-tree.js";
import type { Extensions } from "../markdown/pipeline.js";
import { type HeadingEntry, headingsOf } from "./headings.js";
import { keyOf } from "../editing/labels.js";
import { isDefinition } from "./labels.js";
import { slugsOf } from "./slugs.js";
import { walk } from "./walk.js";

export interface Page {
  /** With no BOM, and `\n` for each line ending. */
  text: string;
  tree: Root;
  dialect: Dialect["name"];
  headings: HeadingEntry[];
  /** The keys of its definitions and footnotes. */
  defined: ReadonlySet<string>;
  /** Reads another text with the same settings. */
  readAlike(text: string): Page;
}

function definedIn(tree: Root): Set<string> {
  const keys = new Set<string>();
  walk(tree, (node) => isDefinition(node) && keys.add(keyOf(node)!));
  return keys;
}

export function readPage(text: string, options: ReadingOptions, extensions?: Extensions): Page {
  const tree = parseTree(text, { ...options, containers: true }, extensions);
  const { dialect } = originOf(tree)!.source.reading;
  return {
    text,
    tree,
    dialect,
    headings: headingsOf(tree, slugsOf(dialect)),
    defined: definedIn(tree),
    readAlike: (other) => readPage(other, options, extensions),
  };
}
