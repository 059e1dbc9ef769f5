// CommonMark reads some lines as part of a paragraph that are blocks of their own.
import type { Paragraph } from "mdast";
import type { Verbatim } from "../../editing/verbatim.js";
import { contentsBlock } from "./directives.js";
import { readInline } from "./inline-syntax.js";
import { formulaOf, mathNode } from "./math.js";
import { type Content, trimmed, withChildren } from "./nodes.js";
import type { Reader } from "./reader.js";

const ABBREVIATION = /^\*\[([^\]]+)\] ?:(.*)/;

function blocksOfLine(node: Verbatim, reader: Reader): Content[] | undefined {
  if (!reader.page.setup.extensions.hasKind(node.kind)) return undefined;
  switch (node.kind) {
    case "contents":
      return [contentsBlock(reader)];
    case "abbreviation": {
      const [, term, title] = ABBREVIATION.exec(node.value) ?? [];
      if (!term?.trim()) return undefined;
      reader.page.abbreviations.set(term.trim(), title!.trim());
      return [];
    }
    default:
      return undefined;
  }
}

function proseOf(paragraph: Paragraph, nodes: Content[], reader: Reader): Content[] {
  const [only] = nodes;
  const formula = nodes.length === 1 && only?.type === "verbatim" && formulaOf(only, reader);
  if (formula && formula.isDisplay) return [mathNode(formula, "div", reader.lineOf(only), reader)];
  return [withChildren(paragraph, readInline(nodes, reader))];
}

export function readParagraph(paragraph: Paragraph, reader: Reader): Content[] {
  if (reader.page.setup.handled.has("verbatim")) return [reader.parent(paragraph)];
  const blocks: Content[] = [];
  let run: Content[] = [];
  const endRun = (): void => {
    const nodes = trimmed(run);
    if (nodes.length > 0) blocks.push(...proseOf(paragraph, nodes, reader));
    run = [];
  };
  let isSplit = false;
  for (const node of paragraph.children) {
    const lineBlocks = node.type === "verbatim" ? blocksOfLine(node, reader) : undefined;
    if (lineBlocks) {
      endRun();
      blocks.push(...lineBlocks);
      isSplit = true;
    } else run.push(node);
  }
  if (!isSplit) return proseOf(paragraph, paragraph.children, reader);
  endRun();
  return blocks;
}
