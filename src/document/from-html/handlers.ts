// Where rehype-remark's own handlers would lose something that the page shows.
import type { Element } from "hast";
import { defaultHandlers } from "hast-util-to-mdast";
import type { Code, Heading, List, RootContent } from "mdast";
import type { Options } from "../../options/formatting.js";
import { classesOf, elementsIn, type Handler, holds, type State, textIn } from "./elements.js";
import { footnoteDefinitions, footnoteReference } from "./footnotes.js";
import { inline, keepBlock, keepInline, keepWhole } from "./kept-html.js";

const each = (names: string, handler: Handler): Record<string, Handler> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, handler]));

const verbatim = (kind: string, value: string): RootContent => ({ type: "verbatim", kind, value });

const BLOCK = /^(?:p|pre|ul|ol|table|blockquote|h[1-6])$/;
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

function languageOf(element: Element): string | undefined {
  const names = [element, ...elementsIn(element).slice(0, 1)].flatMap(classesOf);
  return names.map((name) => /^lang(?:uage)?-(.+)/.exec(name)?.[1]).find(Boolean);
}

/** Blank lines at the end of the code are its content too. */
const pre: Handler = (state, element) => {
  const code: Code = defaultHandlers.pre(state, element);
  const blankLines = /(?<!\n)(\n*)\n$/.exec(textIn(element))?.[1] ?? "";
  return { ...code, lang: code.lang ?? languageOf(element), value: code.value + blankLines };
};

/** A list is loose if its own items hold paragraphs, whatever the lists within them do. */
const list: Handler = (state, element) => {
  const { reversed, type = "1" } = element.properties;
  if (element.tagName === "ol" && (reversed || type !== "1")) return keepWhole(state, element);
  const node: List = defaultHandlers.ul(state, element);
  const isLoose = element.children.some(
    (item) => "children" in item && item.children.some((child) => child.type === "element" && child.tagName === "p"),
  );
  for (const item of node.children) item.spread = isLoose;
  return node.children.length > 0 ? { ...node, spread: isLoose } : undefined;
};

const table: Handler = (state, element) => {
  if (elementsIn(element).length === 0) return undefined;
  return (fitsPipes(element) ? defaultHandlers.table : keepWhole)(state, element);
};

/** Markdown between its tags would become paragraphs, so it is used only where there are blocks already. */
const keepAroundBlocks: Handler = (state, element) =>
  (state.inTable || holds(element, BLOCK) ? keepBlock : keepWhole)(state, element);

/** A tag alone on its line is a block of HTML, which gets no paragraph. */
const paragraph: Handler = (state, element) => {
  // In a cell, Markdown is read between any tags.
  if (state.inTable) return defaultHandlers.p(state, element);
  const node = element.properties.align ? undefined : defaultHandlers.p(state, element);
  const isLoneTag = node?.children.length === 1 && node.children[0]!.type === "html";
  return element.properties.align || isLoneTag ? keepWhole(state, element) : node;
};

const heading: Handler = (state, element) => {
  // A heading is one line, so a break in it stays a tag.
  const { br } = state.handlers;
  state.handlers.br = keepInline;
  const node: Heading = defaultHandlers.h1(state, element);
  state.handlers.br = br!;
  return { ...node, data: { hProperties: { id: element.properties.id } } };
};

const HANDLERS: Record<string, Handler> = {
  ...each("abbr cite ins kbd mark rp rt ruby small sub u", keepInline),
  ...each("center dl dd", keepAroundBlocks),
  ...each("summary dt", keepWhole),
  ...each("audio video", keepInline),
  ...each("h1 h2 h3 h4 h5 h6", heading),
  ...each("ul ol", list),
  a: (state, element) => ("href" in element.properties ? defaultHandlers.a : keepInline)(state, element),
  img: (state, element) =>
    (element.properties.width || element.properties.height ? keepInline : defaultHandlers.img)(state, element),
  br: (state, element) => (state.inTable ? keepInline : defaultHandlers.br)(state, element),
  sup: (state, element) => footnoteReference(state, element) ?? keepInline(state, element),
  section: (state, element) => footnoteDefinitions(state, element) ?? defaultHandlers.section(state, element),
  // `applyBase` has done its work.
  base: () => undefined,
  code: (state, element) => (holds(element, /^br$/) ? keepInline : defaultHandlers.code)(state, element),
  details: keepBlock,
  p: paragraph,
  source: keepInline,
  div,
  math,
  pre,
  span,
  table,
};

const WITHOUT_GFM: Record<string, Handler> = {
  ...each("del s strike", keepInline),
  table: keepWhole,
  sup: keepInline,
  section: defaultHandlers.section,
};

export function handlersFor(dialect: Options["dialect"]): Record<string, Handler> {
  return dialect === "commonmark" ? { ...HANDLERS, ...WITHOUT_GFM } : HANDLERS;
}
