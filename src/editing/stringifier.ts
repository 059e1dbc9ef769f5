// All that was made or edited is printed by remark-stringify.
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkStringify, { type Options as StringifyOptions } from "remark-stringify";
import type { Root } from "mdast";
import type { Options as ToMarkdownOptions } from "mdast-util-to-markdown";
import { type Processor, unified } from "unified";
import { displayWidth } from "../prose/width.js";

export interface Stringifier {
  stringify(tree: Root): string;
}

/** `pluginExtensions` print the nodes of syntax plugins. They come last, so that they beat remark's own. */
export function createStringifier(
  options: StringifyOptions,
  pluginExtensions: readonly ToMarkdownOptions[],
): Stringifier {
  function remarkPluginSyntax(this: Processor): void {
    this.data().toMarkdownExtensions!.push(...pluginExtensions);
  }
  return unified()
    .use(remarkGfm, { stringLength: displayWidth })
    .use(remarkFrontmatter, ["yaml", "toml"])
    .use(remarkStringify, { bullet: "-", rule: "-", ...options })
    .use(remarkPluginSyntax)
    .freeze();
}
