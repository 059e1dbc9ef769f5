// Turns the ids and classes that a program set in `data.hProperties` into attribute lists.
import type { Nodes, PhrasingContent } from "mdast";
import { MdfmtError } from "../diagnostics.js";
import type { Options } from "../options/formatting.js";

type Dialect = Options["dialect"];

/** What needs no quotes or escapes in any flavour of attribute list. */
export const PLAIN_NAME = /^[\p{L}\p{M}\p{N}_:.-]+$/u;
const INLINE = new Set(["link", "linkReference", "image", "imageReference", "inlineCode", "emphasis", "strong"]);
const BLOCKS = new Set(["heading", "paragraph", "code"]);
const LIST = /^(\\?\{:?\s*)((?:[.#]|[\w-]+=|-(?=[\s}]))[^{}]*?)(\s*\})$/;
const FINAL_LIST = /\s*(\{:?\s*(?:[.#]|[\w-]+=)[^{}]*\})$/;

/** Such as `["#id", ".class"]`. */
function wordsOf(node: Nodes): string[] {
  if (!INLINE.has(node.type) && !BLOCKS.has(node.type)) return [];
  const { id, className = [] } = (node.data as { hProperties?: Record<string, unknown> })?.hProperties ?? {};
  const classes = [className].flat().flatMap((name) => (typeof name === "string" && name.match(/\S+/g)) || []);
  const words = [...(typeof id === "string" && id ? [`#${id}`] : []), ...classes.map((name) => `.${name}`)];
  const odd = words.find((word) => !PLAIN_NAME.test(word.slice(1)));
  if (odd) throw new MdfmtError(`an attribute list cannot hold ${JSON.stringify(odd)}`, node.position?.start);
  return words;
}

/** A new id takes the place of the old one, and all else that was written stays. */
function listOf(words: string[], written: string | undefined, dialect: Dialect, isKramdownList = false): string {
  // To MDX a bare brace opens JavaScript, and to MkDocs' macros `{#` opens a comment.
  const usual = dialect === "mdx" ? ["\\{", "}"] : dialect === "mkdocs" ? ["{ ", " }"] : ["{", "}"];
  if (dialect === "jekyll" && (isKramdownList || words.some((word) => word[0] === "."))) usual[0] = "{: ";
  const [, opening = usual[0], inside = "", closing = usual[1]] = LIST.exec(written ?? "") ?? [];
  const id = words.find((word) => word[0] === "#");
  const old = (inside.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).filter((word) => !id || !/^(?:#|id=)/.test(word));
  return opening + [...new Set([...(id ? [id] : []), ...old, ...words])].join(" ") + closing;
}

const verbatim = (value: string): PhrasingContent => ({ type: "verbatim", kind: "attributes", value });
const isList = (node: Nodes | undefined): node is Nodes & { value: string } =>
  node?.type === "verbatim" && LIST.test(node.value);

/** The list at the end of a heading or below a paragraph. One that touches an inline node is that node's. */
function withFinalList(children: PhrasingContent[], gap: string, make: (old?: string) => string): PhrasingContent[] {
  const [before, last] = [children.at(-2), children.at(-1)];
  if (isList(last) && !INLINE.has(before?.type ?? "")) {
    return make(last.value) === last.value ? children : [...children.slice(0, -1), verbatim(make(last.value))];
  }
  const inText = last?.type === "text" ? FINAL_LIST.exec(last.value) : null;
  const content: PhrasingContent[] = inText
    ? [...children.slice(0, -1), { ...last, type: "text", value: inText.input.slice(0, inText.index) }]
    : children;
  return [...content, verbatim((content.length > 0 ? gap : "") + make(inText?.[1]))];
}

/** Copies only the nodes that change, so that the others keep their spelling and the given tree stays as it is. */
export function withAttributeLists<Tree extends Nodes>(node: Tree, dialect: Dialect): Tree {
  const words = wordsOf(node);
  if (node.type === "code" && words.length > 0) {
    const info = [node.lang, node.meta].filter(Boolean).join(" ");
    const old = FINAL_LIST.exec(info);
    const list = listOf(words, old?.[1], dialect === "mkdocs" ? dialect : "gfm");
    const [, lang, meta] = /^(\S+) ?(.*)/.exec(`${info.slice(0, old?.index)} ${list}`.trim())!;
    return { ...node, lang, meta: meta || null };
  }
  if (!("children" in node)) return node;
  const old: Nodes[] = node.children;
  const hasOwnList = (child: Nodes | undefined): boolean =>
    !!child && INLINE.has(child.type) && wordsOf(child).length > 0;
  let children = old.flatMap((child, at): Nodes[] => {
    if (isList(child) && hasOwnList(old[at - 1])) return [];
    const copy = withAttributeLists(child, dialect);
    const next = old[at + 1];
    if (!hasOwnList(child)) return [copy];
    return [copy, verbatim(listOf(wordsOf(child), isList(next) ? next.value : undefined, dialect, true))];
  });
  if (words.length > 0 && BLOCKS.has(node.type)) {
    const isBelow = node.type === "paragraph";
    const make = (written?: string): string => listOf(words, written, dialect, isBelow);
    children = withFinalList(children as PhrasingContent[], isBelow ? "\n" : " ", make);
  }
  return children.length === old.length && children.every((child, at) => child === old[at])
    ? node
    : { ...node, children };
}
