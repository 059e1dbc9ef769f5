import { fromHtml } from "hast-util-from-html";
import type { Root } from "mdast";
import rehypeRemark from "rehype-remark";
import { unified } from "unified";
import { MdfmtError } from "../../diagnostics.js";
import { stringifyTree } from "../../editing/stringify-tree.js";
import type { Options } from "../../options/formatting.js";
import { headingsOf } from "../headings.js";
import { slugsOf } from "../slugs.js";
import { PLAIN_NAME, withAttributeLists } from "../write-attributes.js";
import { HANDLERS } from "./handlers.js";

const converter = unified().use(rehypeRemark, { handlers: HANDLERS, newlines: true }).freeze();

/** An id is written only where the heading would not get it anyway. */
function dropImpliedIds(tree: Root, { dialect }: Options): void {
  for (const { node, slug } of headingsOf(tree, slugsOf(dialect === "auto" ? "gfm" : dialect))) {
    const id = String(node.data?.hProperties?.id ?? "");
    if (id === slug || !PLAIN_NAME.test(id) || dialect === "commonmark") node.data = undefined;
  }
}

/** Gives Markdown that is yet to be formatted. */
export function htmlToMarkdown(html: string, options: Options): string {
  try {
    const tree = converter.runSync(fromHtml(html));
    dropImpliedIds(tree, options);
    return stringifyTree(withAttributeLists(tree, options.dialect), { options });
  } catch (error) {
    if (error instanceof RangeError) throw new MdfmtError("this HTML is nested too deeply to convert");
    if ((error as NodeJS.ErrnoException).code !== "ERR_INVALID_URL") throw error;
    throw new MdfmtError("a link makes no address with this page's <base>");
  }
}
