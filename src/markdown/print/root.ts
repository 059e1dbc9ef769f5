import type { Root } from "mdast";
import type { Dialect } from "../ast/dialect.js";
import { isFrontMatter } from "../ast/queries.js";
import { FLUSH_BREAK } from "../ast/style.js";
import { edgeOf } from "../ast/walk.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import { printChildren } from "./blocks.js";

export function printRoot(root: Root, source: string, dialect: Dialect): string {
  const body = printChildren(source, root, "\n\n", false).replaceAll(FLUSH_BREAK, "\n");
  const text = body + (root.ending ?? (body === "" ? "" : "\n"));
  const [first] = root.children;
  if (!first || isFrontMatter(edgeOf(first, 0))) return text;
  // The first block must not turn into front matter, nor its first character into a BOM.
  if (first.type === "thematicBreak" && frontMatterOf(text)) return text.replace("---", "***");
  return text[0] === "\uFEFF" || (dialect.extended && frontMatterOf(text)) ? `\n${text}` : text;
}
