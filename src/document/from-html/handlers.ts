// Where rehype-remark's own handlers would lose something that the page shows.
import type { Element } from "hast";
import { defaultHandlers } from "hast-util-to-mdast";
import type { Code, Heading, List, RootContent } from "mdast";
import { classesOf, elementsIn, type Handler, type State, textIn } from "./elements.js";
import { footnoteDefinitions, footnoteReference } from "./footnotes.js";
import { inline, keepBlock, keepInline, keepWhole } from "./kept-html.js";

const each = (names: string, handler: Handler): Record<string, Handler> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, handler]));

const verbatim = (kind: string, value: string): RootContent => ({ type: "verbatim", kind, value });

const BEYOND_A_CELL = /^(?:table|caption|pre|ul|ol|dl|blockquote|hr|h[1-6]|details)$/;

function fitsPipes(table: Element): boolean {
  return elementsIn(table).every(
    ({ tagName, properties: { colSpan = 1, rowSpan = 1 }, children }) =>
      !BEYOND_A_CELL.test(tagName) &&
      Number(colSpan) * Number(rowSpan) === 1 &&
      children.filter((child) => child.type === "element" && child.tagName === "p").length < 2,
  );
}

function mathTags(state: State, element: Element): RootContent[] {
  const inner = { ...state, handlers: { ...state.handlers } };
  for (const { tagName } of elementsIn(element)) inner.handlers[tagName] = keepInline;
  return keepInline(inner, element);
}

/** KaTeX, MathJax and pandoc put a formula's TeX into its MathML. */
const math: Handler = (state, element) => {
  const annotation = elementsIn(element).find(({ properties }) => properties.encoding === "application/x-tex");
  if (!annotation) return mathTags(state, element);
  const fence = element.properties.display === "block" ? "$$" : "$";
  return inline(verbatim("math", fence + textIn(annotation).trim().replace(/\n\s*/g, "\n") + fence));
};

const span: Handler = (state, element) => {
  const classes = classesOf(element);
  // KaTeX draws each formula a second time.
  if (classes.includes("katex-html")) return undefined;
  const isKept = classes.includes("math-inline") || classes.includes("spoiler");
  const isTarget = element.properties.id && element.children.length === 0;
  return isKept || isTarget ? keepInline(state, element) : state.all(element);
};

const div: Handler = (state, element) => {
  const classes = classesOf(element);
  const alert = classes.map((name) => /^markdown-alert-(\w+)$/.exec(name)?.[1]).find(Boolean);
  if (classes.includes("math-display")) return keepWhole(state, element);
  if (!alert) return (element.properties.align ? keepBlock : defaultHandlers.div)(state, element);
  const body = element.children.filter(
    (child) => child.type !== "element" || !classesOf(child).includes("markdown-alert-title"),
  );
  const children = state.toFlow(state.all({ ...element, children: body }));
  const marker = `[!${alert.toUpperCase()}]`;
  if (children[0]?.type === "paragraph") children[0].children.unshift(verbatim("alert", `${marker}\n`) as never);
  else children.unshift({ type: "paragraph", children: [verbatim("alert", marker) as never] });
  return { type: "blockquote", children };
};

/** Blank lines at the end of the code are its content too. */
const pre: Handler = (state, element) => {
  const code: Code = defaultHandlers.pre(state, element);
  const lang = classesOf(element).find((name) => name.startsWith("language-"));
  const blankLines = /(?<!\n)(\n*)\n$/.exec(textIn(element))?.[1] ?? "";
  return { ...code, lang: code.lang ?? lang?.slice("language-".length), value: code.value + blankLines };
};

/** A list is loose if its own items hold paragraphs, whatever the lists within them do. */
const list: Handler = (state, element) => {
  const node: List = defaultHandlers.ul(state, element);
  const isLoose =
    element.children.some(
      (item) => "children" in item && item.children.some((child) => child.type === "element" && child.tagName === "p"),
    );
  for (const item of node.children) item.spread = isLoose;
  return node.children.length > 0 ? { ...node, spread: isLoose } : undefined;
};

const heading: Handler = (state, element) => {
  const node: Heading = defaultHandlers.h1(state, element);
  return { ...node, data: { hProperties: { id: element.properties.id } } };
};

export const HANDLERS: Record<string, Handler> = {
  ...each("abbr ins kbd mark rp rt ruby small sub u", keepInline),
  ...each("details dl dd", keepBlock),
  ...each("summary dt", keepWhole),
  ...each("h1 h2 h3 h4 h5 h6", heading),
  ...each("ul ol", list),
  a: (state, element) => ("href" in element.properties ? defaultHandlers.a : keepInline)(state, element),
  img: (state, element) =>
    (element.properties.width || element.properties.height ? keepInline : defaultHandlers.img)(state, element),
  br: (state, element) => (state.inTable ? keepInline : defaultHandlers.br)(state, element),
  sup: (state, element) => footnoteReference(state, element) ?? keepInline(state, element),
  section: (state, element) => footnoteDefinitions(state, element) ?? defaultHandlers.section(state, element),
  table: (state, element) => (fitsPipes(element) ? defaultHandlers.table : keepWhole)(state, element),
  div,
  math,
  pre,
  span,
};
