import type { Nodes, PhrasingContent } from "mdast";
import type { PluggableList } from "unified";
import type { Parser } from "../markdown/parse/parsers.js";
import { originOf, type ParseSetup } from "./origin.js";
import { parseTree, plainReadingOf } from "./parse-tree.js";
import { parserWithout } from "./parser-without.js";
import { writtenOf } from "./source-reuse.js";

const BLOCK_CONSTRUCTS = `blockQuote codeFenced codeIndented definition gfmFootnoteDefinition headingAtx htmlFlow list
  setextUnderline table thematicBreak`.split(/\s+/);

export function createInlineParser(syntaxPlugins: PluggableList = []): Parser {
  return parserWithout(BLOCK_CONSTRUCTS, syntaxPlugins);
}

function inlineNodesOf(blocks: readonly Nodes[]): PhrasingContent[] {
  return blocks.flatMap((block, at): PhrasingContent[] => {
    const gap: PhrasingContent[] = at > 0 ? [{ type: "text", value: "\n\n" }] : [];
    if (block.type === "paragraph") return [...gap, ...block.children];
    const plain = plainReadingOf(block);
    return [
      ...gap,
      ...(plain ? inlineNodesOf(plain) : [{ type: "text", value: writtenOf(originOf(block)!) } as const]),
    ];
  });
}

/** `extensions.parser` comes from `createInlineParser`. */
export function parseInlineNodes(
  text: string,
  { options, extensions }: Omit<ParseSetup, "dialect">,
): PhrasingContent[] {
  return inlineNodesOf(parseTree(text, { ...options, containers: false }, extensions).children);
}
