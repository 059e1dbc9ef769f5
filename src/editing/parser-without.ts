import type { PluggableList, Processor } from "unified";
import { createRemarkParser, type Parser } from "../markdown/parse/parsers.js";

/** Only remark-parse can leave out a part of the syntax. `constructs` are micromark's names. */
export function parserWithout(constructs: readonly string[], syntaxPlugins: PluggableList = []): Parser {
  function disable(this: Processor): void {
    const data = this.data();
    (data.micromarkExtensions ??= []).push({ disable: { null: [...constructs] } });
    // remark-gfm also looks for bare addresses in the finished tree.
    if (constructs.includes("protocolAutolink"))
      data.fromMarkdownExtensions = data.fromMarkdownExtensions?.flat().filter(({ enter }) => !enter?.literalAutolink);
  }
  return createRemarkParser([...syntaxPlugins, disable]);
}
