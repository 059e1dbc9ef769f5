// Where mdfmt renders one of CommonMark's or GFM's own nodes differently from remark-rehype.
import type { Element } from "hast";
import type { Code, Html, ListItem, Literal, Parents } from "mdast";
import type { Handler } from "mdast-util-to-hast";
import { githubSlugs } from "../slugs.js";
import { highlight } from "./highlight.js";
import { FLOW_PARENTS } from "./nodes.js";
import type { HtmlSettings } from "./options.js";
import { ownSyntaxHandler } from "./own-syntax.js";
import type { HtmlPage } from "./page.js";
import { rehype } from "./rehype.js";

export type HtmlHandlers = Record<string, Handler>;

function isBlockIn(parent: Parents | undefined): boolean {
  return !parent || FLOW_PARENTS.has(parent.type) || (parent.children[0]?.type as string) === "lineFeed";
}

const escapedHtml: Handler = (_state, { value }: Html, parent) =>
  isBlockIn(parent)
    ? { type: "element", tagName: "p", properties: {}, children: [{ type: "text", value }] }
    : { type: "text", value };

const highlightedCode: Handler = (state, node: Code) => {
  const pre = rehype().defaultHandlers.code(state, node);
  highlight(pre.children[0] as Element, node.lang ?? "");
  return pre;
};

function inputIn({ children }: Element): Element {
  const first = children.find((child) => child.type === "element")!;
  return first.tagName === "input" ? first : inputIn(first);
}

function numberedTasks(page: HtmlPage): Handler {
  const nextId = githubSlugs(page.headings.map(({ slug }) => slug));
  let count = 0;
  return (state, node: ListItem, parent) => {
    const id = typeof node.checked === "boolean" && nextId(`task-${++count}`);
    const item = rehype().defaultHandlers.listItem(state, node, parent);
    if (id && !node.data?.hChildren) inputIn(item).properties.id = id;
    return item;
  };
}

export function handlersFor(page: HtmlPage, { rawHtml }: HtmlSettings): HtmlHandlers {
  return {
    madeHtml: (_state, { value }: Literal) => ({ type: "raw", value }),
    ...(rawHtml === "escape" && { html: escapedHtml }),
    ...(rawHtml === "skip" && { html: () => undefined }),
    ownSyntax: ownSyntaxHandler,
    // Inline nodes among blocks, which must get no line endings between them.
    run: (state, node: Parents) => ({ type: "root", children: state.all(node) }) as unknown as Element,
    ...(page.has("highlighting") && { code: highlightedCode }),
    ...(page.has("task-lists") && { listItem: numberedTasks(page) }),
  };
}
