// Prints a page for a renderer that does not follow CommonMark. A section is formatted only if the renderer reads the
// result as it read the original.
import type { Root, RootContent } from "mdast";
import type { Printer } from "../print/printer.js";
import { blockEndOf } from "../source/block-ends.js";
import { type Alike, alikeFor, type RendererModel } from "../renderers/model.js";
import { holdsItems, type Section, sectionsOf, textOf, type WrittenBlock, writtenBlocksOf } from "./sections.js";

type PrintBlocks = (blocks: RootContent[]) => string;

const FRONT_MATTER: readonly string[] = ["yaml", "toml", "json"];

/** A formatted page has a blank line above it. */
function touches({ gap, node }: WrittenBlock, index: number): boolean {
  return index > 0 && gap === "\n" && node.gap === undefined;
}

/** Puts blank lines between the blocks that touch, unless the renderer would notice. */
function separated(section: Section, alike: Alike): Section {
  section.forEach((block, index) => {
    // Below a definition, an indented line is a paragraph only while it touches.
    if (touches(block, index) && block.node.type !== "code" && /^(?: {4}| *\t)/.test(block.text)) block.node.gap = "\n";
  });
  if (!section.some(touches)) return section;
  const apart = section.map((block, index) => (touches(block, index) ? { ...block, gap: "\n\n" } : block));
  return alike(textOf(section), textOf(apart)) ? apart : section;
}

/** New blank lines may make new sections, and the whole page is read for those, as the next run will read it. */
function separatedSections(blocks: Section, read: RendererModel, alike: Alike): Section[] {
  const written = sectionsOf(blocks, read);
  const apart = written.map((section) => separated(section, alike));
  return apart.every((section, index) => section === written[index]) ? written : sectionsOf(apart.flat(), read);
}

/** The tidiest first: new line breaks before the old ones, and blocks apart before blocks that still touch. */
function* spellingsOf(section: Section, printer: Printer, printBlocks: PrintBlocks): Generator<string> {
  const { layout } = printer;
  for (const tried of layout ? [layout, undefined] : [undefined]) {
    for (const gap of section.some(touches) ? [undefined, "\n"] : [undefined]) {
      printer.layout = tried;
      const text = printBlocks(
        section.map((block, index) =>
          index === 0 || touches(block, index) ? { ...block.node, gap: index === 0 ? undefined : gap } : block.node,
        ),
      );
      printer.layout = layout;
      yield text;
    }
  }
}

function printSection(section: Section, printer: Printer, printBlocks: PrintBlocks, alike: Alike): string {
  const written = textOf(section);
  for (const text of spellingsOf(section, printer, printBlocks)) if (alike(written, text)) return text;
  return written;
}

/** Python-Markdown may take the blank lines at either end of a page for code. */
function keepEdgesThatShow(root: Root, sections: readonly Section[], alike: Alike): void {
  const [first, last] = [sections[0]?.[0], sections.at(-1)];
  if (!first || !last) return;
  if (/[ \t]/.test(first.gap) && !alike(first.gap.replace(/^\n+/, "") + first.text, first.text))
    first.node.gap ??= first.gap;
  const ending = root.source!.slice(blockEndOf(root.source!, last.at(-1)!.node));
  if (!alike(textOf(last) + ending, `${textOf(last)}\n`, "last")) root.ending ??= ending;
}

export function printChecked(root: Root, printer: Printer, printBlocks: PrintBlocks): string {
  const source = root.source!;
  const read = printer.grammar.dialect.readerFor!(source);
  const alike = alikeFor(read, printer.options);
  const blocks = writtenBlocksOf(root.children, source);
  const frontMatter = FRONT_MATTER.includes(root.children[0]?.type ?? "") ? blocks.shift() : undefined;
  const sections = separatedSections(blocks, read, alike);

  keepEdgesThatShow(root, sections, alike);

  // From the bottom up, since a block that keeps its indent would fall into a list above it that got narrower.
  const parts: string[] = [];
  let isAboveIndent = false;
  for (const section of sections.toReversed()) {
    const text: string =
      isAboveIndent && holdsItems(section) ? textOf(section) : printSection(section, printer, printBlocks, alike);
    isAboveIndent = /^[ \t]/.test(text);
    parts.push(text, section[0]!.node.gap ?? (section === sections[0] && !frontMatter ? "" : "\n\n"));
  }
  if (frontMatter) parts.push(printBlocks([frontMatter.node]));
  return parts.reverse().join("");
}
