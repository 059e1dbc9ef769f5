import type { Heading, Root, RootContent } from "mdast";
import { MdfmtError } from "../../diagnostics.js";
import { normalise } from "../../line-endings.js";
import { originOf, type ParseSetup } from "../../editing/origin.js";
import { parseTree } from "../../editing/parse-tree.js";
import { stringifyTree } from "../../editing/stringify-tree.js";
import { isFrontMatter } from "../../markdown/ast/queries.js";
import { resolveOptions } from "../../options/resolve.js";
import { shiftHeadings } from "../edits/headings.js";
import { isSectionHeading } from "../headings.js";
import { isDefinition } from "../labels.js";
import { type Page, readPage } from "../page.js";
import { onOneLine } from "../plain-text.js";
import { findSection, splitPath } from "./address.js";
import { definitionsIn, definitionsNeeded, withoutKnownDefinitions, withOwnLabels } from "./definitions.js";
import { type Located, locateSections } from "./outline.js";

type Holder = Located["holder"];

function readingOf(tree: Root): Omit<ParseSetup, "dialect"> {
  return originOf(tree)?.source.reading ?? { options: resolveOptions(), extensions: {} };
}

function markdownOf(blocks: RootContent[], tree: Root): string {
  return stringifyTree({ type: "root", children: blocks }, readingOf(tree));
}

function pageFor(tree: Root, text: string): Page {
  const { options, extensions } = readingOf(tree);
  return readPage(text, options, extensions);
}

/** A cut there would part `<!-- mdfmt-off -->` or `::: tip` from its end. */
function edgeOf(located: Located, edge: "start" | "end"): number {
  const index = located[edge];
  if (index !== undefined) return index;
  const message = `the section "${located.section.path}" ${edge}s inside an ignored range or a container`;
  throw new MdfmtError(message, located.section.heading.position?.start);
}

function rangeOf(tree: Root, path: string): { holder: Holder; start: number; end: number } {
  const located = findSection(locateSections(tree), path);
  return { holder: located.holder, start: edgeOf(located, "start"), end: edgeOf(located, "end") };
}

/** The section's own nodes, followed by the definitions that they need from elsewhere. */
export function getSection(tree: Root, path: string): Root {
  const { holder, start, end } = rangeOf(tree, path);
  const blocks = holder.children.slice(start, end);
  return { type: "root", children: [...blocks, ...definitionsNeeded(blocks, tree.children)] };
}

/** The definitions in it that the rest of the document uses stay behind. */
export function removeSection(tree: Root, path: string): void {
  const { holder, start, end } = rangeOf(tree, path);
  const whole = [...definitionsIn(tree.children).values()];
  holder.children = holder.children.toSpliced(start, end - start);
  insert(holder, start, definitionsNeeded(tree.children, whole));
}

/** Where a new last section of `path` goes, its level, and the sections that it comes after. */
function slotIn(tree: Root, path: string): { holder: Holder; index: number; depth: number; siblings: Located[] } {
  const sections = locateSections(tree);
  const parent = path === "." ? undefined : findSection(sections, path);
  const siblings = sections.filter((one) => one.parent === parent);
  const depth = parent ? parent.section.depth + 1 : (siblings.at(-1)?.section.depth ?? 1);
  if (depth > 6) throw new MdfmtError(`"${parent!.section.path}" is of level 6, so it can hold no section`);
  const holder = parent?.holder ?? tree;
  const end = parent ? edgeOf(parent, "end") : holder.children.length;
  // The definitions at the foot of a document stay there.
  const index = end < holder.children.length ? end : holder.children.findLastIndex((block) => !isDefinition(block)) + 1;
  return { holder, index, depth, siblings };
}

/** Shifts a fragment so that its highest headings are of level `depth`. */
function atDepth(fragment: Page, depth: number): Page {
  const highest = fragment.headings
    .filter(isSectionHeading)
    .reduce((least, one) => Math.min(least, one.depth), Infinity);
  try {
    return highest === Infinity ? fragment : shiftHeadings(fragment, depth - highest);
  } catch (error) {
    // Its place is in the fragment, which is no file.
    throw error instanceof MdfmtError ? new MdfmtError(error.message) : error;
  }
}

function blocksToInsert(tree: Root, text: string, depth: number): RootContent[] {
  const fragment = atDepth(pageFor(tree, text), depth);
  const { options, extensions } = readingOf(tree);
  const { children } = parseTree(withOwnLabels(fragment, tree, markdownOf(tree.children, tree)), options, extensions);
  return withoutKnownDefinitions(
    children.filter((block) => !isFrontMatter(block)),
    tree,
  );
}

function insert(holder: Holder, index: number, blocks: RootContent[]): void {
  holder.children = [...holder.children.slice(0, index), ...blocks, ...holder.children.slice(index)];
}

/** `path` is the new section's. Headings in `content`, which is Markdown, are shifted to lie within it. */
export function addSection(tree: Root, path: string, content: string): void {
  const { parent, title } = splitPath(onOneLine(path));
  if (title === "") throw new MdfmtError(`"${path}" has no title at its end; write a dot in a title as \\.`);
  const { holder, index, depth, siblings } = slotIn(tree, parent);
  const twin = siblings.find(({ section }) => section.title === title);
  if (twin)
    throw new MdfmtError(`the section "${twin.section.path}" exists already`, twin.section.heading.position?.start);
  const heading: Heading = {
    type: "heading",
    depth: depth as Heading["depth"],
    children: [{ type: "text", value: title }],
  };
  insert(holder, index, [heading, ...blocksToInsert(tree, normalise(content).body, depth + 1)]);
}

/** Puts a copy of `section` at the end of the one at `path`, a level below it. */
export function attachSection(tree: Root, path: string, section: Root): void {
  const { holder, index, depth } = slotIn(tree, path);
  insert(holder, index, blocksToInsert(tree, markdownOf(section.children, section), depth));
}
