// The blocks of a container, and the blank lines between them.
import type { Blockquote, FootnoteDefinition, Nodes, Parents, Root } from "mdast";
import { printChecked } from "../verify/renderer-check.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import { indentedBy } from "./nesting.js";
import { type Inside, Place, prefixLines, type Print, type Printer } from "./printer.js";

const FOOTNOTE_INDENT = "    ";
const TOP_LEVEL: Inside = { tight: false, touchesNext: false, firstIndent: 0, indent: 0, laterIndent: 0 };

export function printFlow(parent: Parents, inside: Inside, printer: Printer): string {
  const { print } = printer;
  const { laterIndent } = inside;
  const usualGap = inside.tight ? "\n" : "\n\n";
  const blocks: Nodes[] = parent.children;
  const place = new Place(parent, inside);
  let text = "";
  for (let index = 0, count = blocks.length; index < count; index += 1) {
    const block = blocks[index]!;
    place.index = index;
    const printed = print(block, place, printer);
    text += block.gap ?? (index === 0 ? "" : usualGap);
    text += laterIndent > 0 && block.nested ? indentedBy(laterIndent, block, printed) : printed;
  }
  return text;
}

export function printRoot(root: Root, printer: Printer): string {
  const print = (children: Root["children"]): string => printFlow({ type: "root", children }, TOP_LEVEL, printer);
  const body = printer.grammar.dialect.readerFor ? printChecked(root, printer, print) : print(root.children);
  const text = body + (root.ending ?? (body === "" ? "" : "\n"));
  const [first] = root.children;
  const opening = first?.type === "kept" ? first.blocks[0]! : first;
  if (!opening || ["yaml", "toml", "json"].includes(opening.type)) return text;
  // The first block must not turn into front matter, nor its first character into a BOM.
  if (first!.type === "thematicBreak" && frontMatterOf(text)) return text.replace("---", "***");
  return text[0] === "\uFEFF" || (printer.grammar.dialect.extended && frontMatterOf(text)) ? `\n${text}` : text;
}

export const printBlockquote: Print<Blockquote> = (quote, { firstIndent, indent, touchesNext }, printer) => {
  const inside = {
    tight: false,
    touchesNext: touchesNext && !quote.closed,
    firstIndent: firstIndent + 2,
    indent: indent + 2,
    laterIndent: 0,
  };
  const text = printFlow(quote, inside, printer);
  return prefixLines(quote.closed && touchesNext && text !== "" ? `${text}\n` : text, "> ", "> ");
};

export const printFootnote: Print<FootnoteDefinition> = (footnote, { firstIndent, indent, touchesNext }, printer) => {
  const label = `${footnote.writtenLabel}: `;
  const inside = {
    tight: false,
    touchesNext,
    firstIndent: firstIndent + label.length,
    indent: indent + FOOTNOTE_INDENT.length,
    laterIndent: 0,
  };
  const text = printFlow(footnote, inside, printer);
  // Spaces after the label are skipped, so a block that keeps its indent has to start below it.
  return prefixLines(/^[ \t]/.test(text) ? `\n${text}` : text, label, FOOTNOTE_INDENT);
};
