import type { Heading, Nodes, Root } from "mdast";
import { isContainer } from "../../markdown/ast/walk.js";
import { originOf } from "../../editing/origin.js";
import type { Container } from "../../markdown/ast/nodes.js";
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

/** A section's place among the children of its holder. An edge that no cut can be made at has no index. */
export interface Located {
  /** The root, or the fenced container that the heading stands in. The section ends with it at the latest. */
  holder: Root | Container;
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

/** A comment such as `<!-- mdfmt-ignore -->` goes with the heading that it covers, and a fence with its first block. */
function leadingBlockOf(block: Nodes): Nodes | undefined {
  if (isContainer(block)) return block.children[0] && leadingBlockOf(block.children[0]);
  return block.type === "verbatim" && block.kind === "ignoredBlock" ? nodesIn(block).at(-1) : block;
}

/** Every section, in document order. */
export function locateSections(tree: Root): Located[] {
  const indexes = new Map<Nodes, Map<unknown, number>>();
  const indexIn = (holder: Located["holder"], heading: Heading): number | undefined => {
    if (!indexes.has(holder))
      indexes.set(holder, new Map(holder.children.map((block, at) => [leadingBlockOf(block), at])));
    return indexes.get(holder)!.get(heading);
  };
  const slugs = slugsOf(originOf(tree)?.source.reading.dialect ?? "gfm");
  const all: Located[] = [];
  const families = new Map<Located | undefined, Located[]>([[undefined, []]]);
  const open: Located[] = [];
  for (const { node, text, depth, slug, ancestors } of headingsOf(tree, slugs).filter(isSectionHeading)) {
    const firstVerbatim = ancestors.findIndex(({ type }) => type === "verbatim");
    const holder = ancestors.at(firstVerbatim === -1 ? -1 : firstVerbatim - 1) as Located["holder"];
    while (open.length > 0 && open.at(-1)!.section.depth >= depth) {
      const above = open.pop()!;
      if (ancestors.includes(above.holder)) above.end = indexIn(above.holder, node);
    }
    const section: Section = { title: text, depth, slug, path: "", heading: node, children: [] };
    const located = {
      section,
      holder,
      parent: open.at(-1),
      ordinal: 1,
      start: indexIn(holder, node),
      end: holder.children.length,
    };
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
