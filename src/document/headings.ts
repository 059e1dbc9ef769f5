import type { Heading, Nodes, PhrasingContent } from "mdast";
import { isContainer } from "../markdown/ast/walk.js";
import { idInAttributes } from "./attributes.js";
import { onOneLine, textOf } from "./plain-text.js";
import { githubSlugs, type Slugs } from "./slugs.js";
import { walk } from "./walk.js";

export interface HeadingEntry {
  node: Heading;
  /** The nodes around it, from the root. It cannot be edited through the tree if one of them is verbatim. */
  ancestors: readonly Nodes[];
  depth: number;
  /** Its inline nodes, without the attribute list at the end. */
  content: PhrasingContent[];
  /** Plain text, on one line. */
  text: string;
  /** The id that the author gave it. */
  id: string | undefined;
  /** What a link to it takes after `#`: the id, or else a slug that is unique in the document. */
  slug: string;
}

/** Where the dialect has no attribute lists, or the brace is escaped for MDX, the id is in the text. */
const ID_IN_TEXT = /\{:? ?#[^\s{}]+ ?\}$/;

function splitAttributes({ children }: Heading): { content: PhrasingContent[]; attributes: string } {
  const last = children.at(-1);
  const rest = children.slice(0, -1);
  if (last?.type === "verbatim" && /^\\?\{(?::|\s*[.#-]|\s*[\w-]+=|\/\*\s*#)/.test(last.value)) {
    // With no space before it, the list belongs to the link or image that it touches.
    const isOwn = rest.length === 0 || !/link|image/.test(rest.at(-1)!.type);
    if (isOwn) return { content: withoutFinalSpace(rest), attributes: last.value };
  }
  const found = last?.type === "text" ? ID_IN_TEXT.exec(last.value) : null;
  if (!found) return { content: children, attributes: "" };
  const text: PhrasingContent = { type: "text", value: found.input.slice(0, found.index) };
  return { content: withoutFinalSpace([...rest, text]), attributes: found[0] };
}

function withoutFinalSpace(nodes: PhrasingContent[]): PhrasingContent[] {
  const last = nodes.at(-1);
  if (last?.type !== "text") return nodes;
  const value = last.value.trimEnd();
  return [...nodes.slice(0, -1), ...(value ? [{ type: "text", value } as const] : [])];
}

/** kramdown's attribute list, on the line directly below. */
function attributesBelow(heading: Heading, next: Nodes | undefined): string {
  const first = next?.type === "paragraph" ? next.children[0] : next;
  const touches = first?.position && first.position.start.line === (heading.position?.end.line ?? 0) + 1;
  const written = first?.type === "verbatim" ? first.value : first && isContainer(first) ? first.opening.trim() : "";
  return touches && written.startsWith("{:") ? written : "";
}

/** Every heading in document order, with those in quotes, lists and verbatim blocks that hold Markdown. */
export function headingsOf(tree: Nodes, slugs: Slugs = githubSlugs): HeadingEntry[] {
  const headings: HeadingEntry[] = [];
  walk(tree, (node, next, ancestors) => {
    if (node.type !== "heading") return;
    const { content, attributes } = splitAttributes(node);
    const id = idInAttributes(attributes) ?? idInAttributes(attributesBelow(node, next));
    const text = onOneLine(textOf(content));
    headings.push({ node, ancestors: [...ancestors], depth: node.depth, content, text, id, slug: id ?? "" });
  });
  const nextSlug = slugs(headings.flatMap(({ id }) => id ?? []));
  for (const heading of headings) if (heading.id === undefined) heading.slug = nextSlug(textOf(heading.content));
  return headings;
}

/** Whether it opens a section, as one in a quote, a list or an indented container does not. */
export function isSectionHeading({ ancestors }: HeadingEntry): boolean {
  return ancestors.every(
    (node) => node.type === "root" || node.type === "verbatim" || (isContainer(node) && node.closing !== undefined),
  );
}
