// Puts the ids and classes that a program set in `data.hProperties` where an attribute list belongs.
import type { Code, Nodes, PhrasingContent } from "mdast";
import type { Options } from "../options/formatting.js";
import { ATTRIBUTE_LIST, attributeList, attributesOf } from "./attribute-lists.js";

type Dialect = Options["dialect"];

const INLINE = new Set("link linkReference image imageReference inlineCode emphasis strong delete".split(" "));
/** These take their list on the next line, as in kramdown and Hugo. */
const ABOVE_THEIR_LIST = new Set(["list", "blockquote", "table", "thematicBreak"]);
const WITH_LIST_INSIDE = new Set(["heading", "paragraph", "code"]);
const FINAL_LIST = /\s*(\{:?\s*(?:[.#]|[\w-]+=)[^{}]*\})$/;

const verbatim = (value: string): PhrasingContent => ({ type: "verbatim", kind: "attributes", value });

/** The attribute list that a node is, if it is one. */
function listIn(node: Nodes | undefined): string | undefined {
  const written = node?.type === "verbatim" ? node.value : node?.type === "container" ? node.opening.trim() : "";
  return ATTRIBUTE_LIST.test(written) ? written : undefined;
}

/** The list at the end of a heading or below a paragraph. One that touches an inline node is that node's. */
function withFinalList(children: PhrasingContent[], gap: string, make: (old?: string) => string): PhrasingContent[] {
  const [before, last] = [children.at(-2), children.at(-1)];
  const old = INLINE.has(before?.type ?? "") ? undefined : listIn(last);
  if (old) return make(old) === old ? children : [...children.slice(0, -1), verbatim(make(old))];
  const inText = last?.type === "text" ? FINAL_LIST.exec(last.value) : null;
  const content: PhrasingContent[] = inText
    ? [...children.slice(0, -1), { ...last, type: "text", value: inText.input.slice(0, inText.index) }]
    : children;
  return [...content, verbatim((content.length > 0 ? gap : "") + make(inText?.[1]))];
}

function withListInInfoString(node: Code, words: string[], dialect: Dialect): Code {
  const info = [node.lang, node.meta].filter(Boolean).join(" ");
  const old = FINAL_LIST.exec(info);
  const list = attributeList(words, old?.[1], dialect === "mkdocs" ? dialect : "gfm");
  const [, lang, meta] = /^(\S+) ?(.*)/.exec(`${info.slice(0, old?.index)} ${list}`.trim())!;
  return { ...node, lang, meta: meta || null };
}

function lastLeafOf(node: Nodes): Nodes {
  const last = "children" in node ? node.children.at(-1) : undefined;
  return last ? lastLeafOf(last) : node;
}

/** The list that is written directly after a node, and so is that node's. */
function listAfter(node: Nodes, next: Nodes | undefined): string | undefined {
  if (INLINE.has(node.type)) return listIn(next);
  if (!next || next.position?.start.line !== (node.position?.end.line ?? 0) + 1) return undefined;
  return listIn(next.type === "paragraph" && next.children.length === 1 ? next.children[0] : next);
}

/** A node with the list that follows it, in the place of any `old` one. */
function withListAfter(node: Nodes, words: string[], old: string | undefined, dialect: Dialect): Nodes[] {
  const list = attributeList(words, old, dialect);
  if (INLINE.has(node.type)) return [node, verbatim(list)];
  // Without containers, the line below a list, quote or table is read as its last words.
  const within = old ? undefined : listIn(lastLeafOf(node));
  if (within && attributeList(words, within, dialect) === within) return [node];
  return [node, { type: "container", kind: "attributeLine", opening: list, children: [] } as unknown as Nodes];
}

function childrenWithLists(children: Nodes[], dialect: Dialect): Nodes[] {
  const result: Nodes[] = [];
  for (let at = 0; at < children.length; at += 1) {
    const child = children[at]!;
    const isFollowed = INLINE.has(child.type) || ABOVE_THEIR_LIST.has(child.type);
    const words = isFollowed || WITH_LIST_INSIDE.has(child.type) ? attributesOf(child) : [];
    const old = words.length > 0 ? listAfter(child, children[at + 1]) : undefined;
    if (words.length === 0 || (!isFollowed && !old)) result.push(withAttributeLists(child, dialect));
    else result.push(...withListAfter(withAttributeLists(child, dialect, []), words, old, dialect));
    if (old) at += 1;
  }
  return result;
}

/** Copies only the nodes that change, so that the others keep their spelling and the given tree stays as it is. */
export function withAttributeLists<Tree extends Nodes>(
  node: Tree,
  dialect: Dialect,
  words: string[] = WITH_LIST_INSIDE.has(node.type) ? attributesOf(node) : [],
): Tree {
  if (node.type === "code" && words.length > 0) return withListInInfoString(node, words, dialect) as Tree;
  if (!("children" in node)) return node;
  const old: Nodes[] = node.children;
  let children = childrenWithLists(old, dialect);
  if (words.length > 0) {
    const isHeading = node.type === "heading";
    const make = (written?: string): string => attributeList(words, written, dialect, isHeading);
    children = withFinalList(children as PhrasingContent[], isHeading ? " " : "\n", make);
  }
  const isSame = children.length === old.length && children.every((child, at) => child === old[at]);
  return isSame ? node : { ...node, children };
}
