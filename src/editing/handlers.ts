// Prints edited blocks in the manner of their neighbours. remark-stringify's own handlers do the rest.
import type { Code, FootnoteDefinition, Heading, Literal, Paragraph, Parents } from "mdast";
import { defaultHandlers, type Handle } from "mdast-util-to-markdown";
import { fenceAround } from "../markdown/source/spelling.js";
import { prefixLines } from "../markdown/print/prefix-lines.js";
import type { Options } from "../options/formatting.js";
import { createContainerHandler } from "./containers.js";
import { type BlockLayout, printBlocks, writtenGap } from "./flow.js";
import { createListHandler } from "./list.js";
import { keepsField, originOf } from "./origin.js";

export const printOwnSyntax: Handle = (
  node: Literal | (Paragraph & { opening: string; closing: string }),
  _parent,
  state,
  info,
) =>
  "value" in node
    ? node.value
    : node.opening +
      state.containerPhrasing(node, { ...info, before: node.opening, after: node.closing }) +
      node.closing;

/** With `keepsLayout`, blocks that touched still do, and items keep their markers. */
export function createEditHandlers(
  keepsLayout: boolean,
  markerAbove: () => string | undefined,
  headings: Options["headings"] = "atx",
): Record<string, Handle> {
  const layout: BlockLayout = { keepsLayout, gapOf: keepsLayout ? writtenGap : () => undefined };
  const list = createListHandler(layout, markerAbove);

  const footnoteDefinition: Handle = (node: FootnoteDefinition, _parent, state, info) => {
    const exitLabel = state.enter("label");
    const label = state.safe(state.associationId(node), { before: "[^", after: "]" });
    exitLabel();
    const exit = state.enter("footnoteDefinition");
    const content = printBlocks(node, state, info, layout);
    exit();
    const origin = originOf(node);
    const head = origin?.source.body.slice(origin.start, origin.children[0]?.start ?? origin.start);
    const startsBelow = keepsLayout && head?.includes("\n") === true && content !== "";
    return startsBelow
      ? `[^${label}]:\n${prefixLines(content, "    ", "    ")}`
      : prefixLines(content, `[^${label}]: `, "    ");
  };

  const heading: Handle = (node: Heading, parent, state, info) => {
    const origin = originOf(node);
    const written = (keepsLayout && origin?.source.body.slice(origin.start, origin.end)) || "";
    state.options.setext = written.includes("\n") && (headings !== "atx" || keepsField(node, "depth"));
    state.options.closeAtx = headings === "keep" && /^[ \t]*#.*[ \t]#+[ \t]*$/.test(written);
    // A lone `-` is a list item to some renderers.
    return defaultHandlers.heading(node, parent, state, info).replace(/\n([-=])\1?$/, "\n$1$1$1");
  };

  const blockquote: Handle = (node: Parents, _parent, state, info) => {
    const exit = state.enter("blockquote");
    const content = printBlocks(node, state, info, layout);
    exit();
    return prefixLines(content, "> ", "> ");
  };

  /** Where only the content changed, the fence and the info string stay. */
  const code: Handle = (node: Code, parent, state, info) => {
    const origin = originOf(node);
    const [, fence, infoString] = /^(`+|~+)(.*)/s.exec(origin?.opening ?? "") ?? [];
    const hasSameInfo = keepsField(node, "lang") && keepsField(node, "meta");
    if (!fence || !hasSameInfo) return defaultHandlers.code(node, parent, state, info);
    const needed = fenceAround(node.value, fence[0] as "`" | "~");
    const longest = needed.length > fence.length ? needed : fence;
    return [longest + infoString!, ...(node.value === "" ? [] : [node.value]), longest].join("\n");
  };

  const asItIs: Handle = (node: Literal) => node.value;
  /** remark-frontmatter knows no form that has no fence, as Hugo's bare object has none. */
  const json: Handle = ({ value }: Literal) =>
    value.startsWith("{") ? value : [";;;", ...(value ? [value] : []), ";;;"].join("\n");
  return {
    list,
    blockquote,
    container: createContainerHandler(layout),
    footnoteDefinition,
    heading,
    code,
    written: asItIs,
    verbatim: asItIs,
    json,
  };
}
