import type { Heading, Root } from "mdast";
import { originOf } from "../../editing/origin.js";
import { headingsOf, isSectionHeading } from "../headings.js";
import { slugsOf } from "../slugs.js";
import { nodesIn } from "../walk.js";

/** A heading, with all that follows it up to the next heading of its level or above. */
export interface Section {
  title: string;
  depth: number;
  /** What a link to it takes after `#`. */
  slug: string;
  /** Addresses this section and no other, as `Intro.Install`. */
  path: string;
  heading: Heading;
  children: Section[];
}

/** A section's place among the root's children. An edge that lies inside a verbatim block has no index. */
export interface Located {
  section: Section;
  parent: Located | undefined;
  /** Which of its parent's sections of this title it is, from 1. */
  ordinal: number;
  start: number | undefined;
  end: number | undefined;
}

export function escapeTitle(title: string): string {
  return title.replace(/[\\.]|\[(?=\d+\]$)|^#/g, "\\$&");
}

function nameSiblings(siblings: readonly Located[]): void {
  const counts = new Map<string, number>();
  for (const one of siblings) counts.set(one.section.title, (one.ordinal = (counts.get(one.section.title) ?? 0) + 1));
  for (const { section, parent, ordinal } of siblings) {
    const suffix = counts.get(section.title)! > 1 || section.title === "" ? `[${ordinal}]` : "";
    section.path = (parent ? `${parent.section.path}.` : "") + escapeTitle(section.title) + suffix;
  }
}

/** Every section, in document order. */
export function locateSections(tree: Root): Located[] {
  const indexes = new Map<unknown, number>();
  // A comment such as `<!-- mdfmt-ignore -->` goes with the heading that it covers.
  tree.children.forEach((block, at) =>
    indexes.set(block.type === "verbatim" && block.kind === "ignoredBlock" ? nodesIn(block).at(-1) : block, at),
  );
  const slugs = slugsOf(originOf(tree)?.source.reading.dialect ?? "gfm");
  const all: Located[] = [];
  const families = new Map<Located | undefined, Located[]>([[undefined, []]]);
  const open: Located[] = [];
  for (const { node, text, depth, slug } of headingsOf(tree, slugs).filter(isSectionHeading)) {
    const start = indexes.get(node);
    while (open.length > 0 && open.at(-1)!.section.depth >= depth) open.pop()!.end = start;
    const section: Section = { title: text, depth, slug, path: "", heading: node, children: [] };
    const located = { section, parent: open.at(-1), ordinal: 1, start, end: tree.children.length };
    located.parent?.section.children.push(section);
    families.set(located, []).get(located.parent)!.push(located);
    open.push(located);
    all.push(located);
  }
  families.forEach(nameSiblings);
  return all;
}

export function outlineOf(tree: Root): Section[] {
  return locateSections(tree).flatMap(({ section, parent }) => (parent ? [] : [section]));
}
