// The base of a renderer for any other output. With no handlers, it gives the page's words.
import type { Definition, Nodes } from "mdast";
import { MdfmtError } from "../diagnostics.js";
import { holdsBlocks, nodesOf } from "../markdown/ast/walk.js";
import { withinStack } from "../markdown/parse/nesting.js";
import { childrenOf, isType } from "./html/nodes.js";
import type { Warning } from "./html/page.js";
import { preparePage, type Rendering } from "./html/render.js";
import type { RenderHandlers } from "./render-handlers.js";

const SEPARATORS: Partial<Record<string, string>> = { list: "\n", table: "\n", tableRow: "\t", definitionList: "\n" };

function separatorOf(node: Nodes, holdsLines: boolean): string {
  if (node.type === "listItem" && !node.spread) return "\n";
  return SEPARATORS[node.type] ?? (holdsLines || holdsBlocks(node) ? "\n\n" : "");
}

/** Nothing for a node whose text is that of its children. */
function ownTextOf(node: Nodes): string | undefined {
  if (node.type === "html" || isType(node, "madeHtml")) return "";
  if (node.type === "break") return "\n";
  if (node.type === "image") return node.alt ?? "";
  if (node.type === "footnoteReference") return `[${node.label ?? node.identifier}]`;
  if ("tex" in node) return String(node.tex).trim();
  return "value" in node ? node.value : undefined;
}

/** A handler need not know how a link was written. */
function resolved(node: Nodes, definitions: ReadonlyMap<string, Definition>): Nodes {
  if (node.type !== "linkReference" && node.type !== "imageReference") return node;
  const { url = "", title } = definitions.get(node.identifier) ?? {};
  return { ...node, type: node.type === "linkReference" ? "link" : "image", url, title } as Nodes;
}

export function renderText(
  input: string | Nodes,
  handlers: RenderHandlers,
  rendering: Rendering,
): { text: string; warnings: Warning[] } {
  const ownTypes = rendering.pluginHost?.syntaxes.map(({ name }) => name) ?? [];
  const handled = [...Object.keys(handlers), ...ownTypes, "inlineMath", "displayMath"];
  const { page, tree } = withinStack(() => preparePage(input, { ...rendering, handled }));
  const definitions = new Map(
    nodesOf(tree)
      .flatMap((node) => (node.type === "definition" ? [[node.identifier, node] as const] : []))
      .reverse(),
  );

  function render(given: Nodes, parent: Nodes | undefined): string {
    // Line feeds only lay out HTML.
    const blocks = childrenOf(given).filter((child) => !isType(child, "lineFeed"));
    const holdsLines = blocks.length < childrenOf(given).length;
    const node = resolved(holdsLines ? ({ ...given, children: blocks } as Nodes) : given, definitions);
    const children = (separator = separatorOf(node, holdsLines)): string => {
      const texts = blocks.map((child) => render(child, node));
      return (separator.includes("\n") ? texts.filter(Boolean) : texts).join(separator);
    };
    const handler = Object.hasOwn(handlers, node.type) ? handlers[node.type] : undefined;
    if (!handler) return ownTextOf(node) ?? children();
    const text: unknown = handler(node as never, { children, parent, render: (child) => render(child, node) });
    if (typeof text !== "string")
      throw new MdfmtError(`handlers.${node.type}: it returned no string`, node.position?.start);
    return text;
  }
  return { text: withinStack(() => render(tree, undefined)), warnings: page.warnings };
}
