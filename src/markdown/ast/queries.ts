// Questions about a tree that both the passes and the safety check ask.
import type { Definition, Heading, List, Nodes, Parents, Root } from "mdast";
import type { ExtensionSyntax } from "./nodes.js";
import { nodesOf } from "./walk.js";

export function isFrontMatter(node: Nodes | undefined): boolean {
  return node?.type === "yaml" || node?.type === "toml" || node?.type === "json";
}

export function isLoose({ spread, children }: List): boolean {
  if (spread === true) return true;
  for (let index = 0; index < children.length; index += 1) if (children[index]!.spread) return true;
  return false;
}

export function isWholeLine({ role }: ExtensionSyntax): boolean {
  return role === "line" || role === "loneLine";
}

/** A linter's comment, which must stay directly above the line that it is about. */
export function isAboutNextLine(node: Nodes | undefined): boolean {
  return node?.type === "html" && /^\s*<!--.*(?:next-line|\bignore\b).*-->\s*$/.test(node.value);
}

/** The chain of emphasis that encloses a heading's whole text, outermost first. */
export function enclosingEmphasis(heading: Heading): Parents[] {
  const chain: Parents[] = [];
  for (let parent: Parents = heading; parent.children.length === 1;) {
    const only: Parents["children"][number] = parent.children[0]!;
    if (only.type !== "strong" && only.type !== "emphasis") break;
    chain.push((parent = only));
  }
  return chain;
}

const PREFORMATTED_TAG = /<(\/?)(?:pre|textarea|script|style)(?![^\s>])/gi;

/** Whether some Markdown lies within an element such as `<pre>`, where every space shows. */
export function hasOpenPreformatted(tree: Root): boolean {
  return nodesOf(tree).some(
    (node) => node.type === "html" && [...node.value.matchAll(PREFORMATTED_TAG)].at(-1)?.[1] === "",
  );
}

export function identifierOf(label: string): string {
  return label
    .replace(/[ \t\n]+/g, " ")
    .trim()
    .toLowerCase()
    .toUpperCase()
    .toLowerCase();
}

/** `[//]: # (text)` is how a comment is written. */
export function isComment({ url }: Definition): boolean {
  return url === "#" || url === "";
}

/** The labels in text that CommonMark does not read but another renderer may, such as a container's title. */
export function hiddenLabelsIn(nodes: readonly Nodes[]): Set<string> {
  const labels = new Set<string>();
  for (const node of nodes) {
    const texts = node.syntax?.map(({ value }) => value) ?? [];
    if (node.type === "html" || (node.type === "code" && (!node.lang || node.lang[0] === "{"))) texts.push(node.value);
    if (node.type === "container") texts.push(node.opening, node.literalBody ?? "");
    for (const [, label] of texts.join("\n").matchAll(/\[((?:[^[\]\\]|\\[^]){1,999})\]/g))
      labels.add(identifierOf(label!));
  }
  return labels;
}
