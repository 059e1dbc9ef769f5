import type { Heading, Root, RootContent } from "mdast";
import { MdfmtError } from "../../diagnostics.js";
import { normalise } from "../../line-endings.js";
import { originOf, type ParseSetup } from "../../editing/origin.js";
import { stringifyTree } from "../../editing/stringify-tree.js";
import { resolveOptions } from "../../options/resolve.js";
import { shiftHeadings } from "../edits/headings.js";
import { isSectionHeading } from "../headings.js";
import { isDefinition } from "../labels.js";
import { type Page, readPage } from "../page.js";
import { onOneLine } from "../plain-text.js";
import { findSection, splitPath } from "./address.js";
import { definitionsNeeded, withoutKnownDefinitions, withOwnLabels } from "./definitions.js";
import { type Located, locateSections } from "./outline.js";

const FRONT_MATTER = new Set(["yaml", "toml", "json"]);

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

/** A cut there would part `<!-- mdfmt-off -->` or `{% raw %}` from its end. */
function edgeOf(located: Located, edge: "start" | "end"): number {
  const index = located[edge];
  if (index !== undefined) return index;
  const message = `the section "${located.section.path}" ${edge}s inside an ignored range or a template block`;
  throw new MdfmtError(message, located.section.heading.position?.start);
}

function rangeOf(tree: Root, path: string): [start: number, end: number] {
  const located = findSection(locateSections(tree), path);
  return [edgeOf(located, "start"), edgeOf(located, "end")];
}

/** The section's own nodes, followed by the definitions that they need from elsewhere. */
export function getSection(tree: Root, path: string): Root {
  const blocks = tree.children.slice(...rangeOf(tree, path));
  return { type: "root", children: [...blocks, ...definitionsNeeded(blocks, tree.children)] };
}

/** The definitions in it that the rest of the document uses stay behind. */
export function removeSection(tree: Root, path: string): void {
  const [start, end] = rangeOf(tree, path);
  const [before, after] = [tree.children.slice(0, start), tree.children.slice(end)];
  tree.children = [...before, ...definitionsNeeded([...before, ...after], tree.children), ...after];
}

/** Where a new last section of `path` goes, its level, and the sections that it comes after. */
function slotIn(tree: Root, path: string): { index: number; depth: number; siblings: Located[] } {
  const sections = locateSections(tree);
  const parent = path === "." ? undefined : findSection(sections, path);
  const siblings = sections.filter((one) => one.parent === parent);
  const depth = parent ? parent.section.depth + 1 : (siblings.at(-1)?.section.depth ?? 1);
  if (depth > 6) throw new MdfmtError(`"${parent!.section.path}" is of level 6, so it can hold no section`);
  const end = parent ? edgeOf(parent, "end") : tree.children.length;
  // The definitions at the foot of a document stay there.
  const index = end < tree.children.length ? end : tree.children.findLastIndex((block) => !isDefinition(block)) + 1;
  return { index, depth, siblings };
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
  const { children } = pageFor(tree, withOwnLabels(fragment, tree, markdownOf(tree.children, tree))).tree;
  return withoutKnownDefinitions(
    children.filter(({ type }) => !FRONT_MATTER.has(type)),
    tree,
  );
}

function insert(tree: Root, index: number, blocks: RootContent[]): void {
  tree.children = [...tree.children.slice(0, index), ...blocks, ...tree.children.slice(index)];
}

/** `path` is the new section's. Headings in `content`, which is Markdown, are shifted to lie within it. */
export function addSection(tree: Root, path: string, content: string): void {
  const { parent, title } = splitPath(onOneLine(path));
  if (title === "") throw new MdfmtError(`"${path}" has no title at its end; write a dot in a title as \\.`);
  const { index, depth, siblings } = slotIn(tree, parent);
  const twin = siblings.find(({ section }) => section.title === title);
  if (twin)
    throw new MdfmtError(`the section "${twin.section.path}" exists already`, twin.section.heading.position?.start);
  const heading: Heading = {
    type: "heading",
    depth: depth as Heading["depth"],
    children: [{ type: "text", value: title }],
  };
  insert(tree, index, [heading, ...blocksToInsert(tree, normalise(content).body, depth + 1)]);
}

/** Puts a copy of `section` at the end of the one at `path`, a level below it. */
export function attachSection(tree: Root, path: string, section: Root): void {
  const { index, depth } = slotIn(tree, path);
  insert(tree, index, blocksToInsert(tree, markdownOf(section.children, section), depth));
}
