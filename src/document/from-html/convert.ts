import { fromHtml } from "hast-util-from-html";
import type { Root } from "mdast";
import rehypeRemark from "rehype-remark";
import { unified } from "unified";
import { MdfmtError } from "../../diagnostics.js";
import { stringifyTree } from "../../editing/stringify-tree.js";
import { nodesOf } from "../../markdown/ast/walk.js";
import type { Options } from "../../options/formatting.js";
import { PLAIN_NAME } from "../attribute-lists.js";
import { headingsOf } from "../headings.js";
import { slugsOf } from "../slugs.js";
import { withAttributeLists } from "../write-attributes.js";
import { applyBase } from "./base.js";
import { handlersFor } from "./handlers.js";
import { asJsx } from "./kept-html.js";
import { tidyInline } from "./tidy-inline.js";
import { MARK_OPENINGS, withoutStraySyntax } from "./stray-syntax.js";

/** An id is written only where the heading would not get it anyway. */
function dropImpliedIds(tree: Root, { dialect }: Options): void {
  for (const { node, slug } of headingsOf(tree, slugsOf(dialect === "auto" ? "gfm" : dialect))) {
    const id = String(node.data?.hProperties?.id ?? "");
    if (id === slug || !PLAIN_NAME.test(id) || dialect === "commonmark") node.data = undefined;
  }
}

function treeOf(html: string, options: Options): Root {
  const page = fromHtml(html);
  applyBase(page);
  // A comment shows nothing, but at the start of a line it would turn the rest of that line into HTML.
  const nodeHandlers = { comment: () => undefined };
  const handlers = handlersFor(options.dialect);
  const tree = unified().use(rehypeRemark, { handlers, nodeHandlers, newlines: true }).runSync(page);
  tidyInline(tree);
  dropImpliedIds(tree, options);
  if (options.dialect === "mdx")
    for (const node of nodesOf(tree)) if (node.type === "html") node.value = asJsx(node.value);
  return withAttributeLists(tree, options.dialect);
}

/** Gives Markdown that is yet to be formatted. */
export function htmlToMarkdown(html: string, options: Options): string {
  try {
    const tree = treeOf(html, options);
    if (options.dialect === "commonmark") return stringifyTree(tree, { options });
    const markdown = stringifyTree(tree, { options, toMarkdownExtensions: [{ unsafe: MARK_OPENINGS }] });
    return withoutStraySyntax(markdown, tree, options);
  } catch (error) {
    throw error instanceof RangeError ? new MdfmtError("this HTML is nested too deeply to convert") : error;
  }
}
