// Prints a container that was made or edited.
import type { Handle } from "mdast-util-to-markdown";
import type { Container, ContainerShape } from "../markdown/ast/nodes.js";
import { prefixLines } from "../markdown/print/prefix-lines.js";
import { CONTAINERS } from "../markdown/syntax/containers.js";
import { type BlockLayout, originalOf, printBlocks } from "./flow.js";
import { originOf } from "./origin.js";

function shapeOf(node: Container): ContainerShape {
  if (node.closing !== undefined) return "fenced";
  const shape = originOf(node)?.container?.shape ?? CONTAINERS.find(({ kind }) => kind === node.kind)?.shape;
  return shape === "beside" ? shape : "indented";
}

export function bodyIndentOf(node: Container): number {
  return originOf(node)?.container?.bodyIndent || (shapeOf(node) === "fenced" ? 0 : 4);
}

/** A container whose body is not Markdown, as it is written. */
export function withBody({ opening, closing }: Container, value: string): string {
  return [opening, ...(value === "" ? [] : [value]), ...(closing === undefined ? [] : [closing])].join("\n");
}

export function createContainerHandler(layout: BlockLayout): Handle {
  return (node: Container, _parent, state, info) => {
    const { opening, closing, literalBody, children } = node;
    if (literalBody !== undefined || children.length === 0) return withBody(node, literalBody ?? "");
    const written = layout.keepsLayout ? originOf(node)?.container : undefined;
    const indent = " ".repeat(bodyIndentOf(node));
    const body = printBlocks(node, state, info, layout);
    if (shapeOf(node) === "beside") return prefixLines(body, opening.padEnd(indent.length), indent);
    const above = `${opening}${written?.gapAbove ?? "\n\n"}${prefixLines(body, indent, indent)}`;
    if (closing === undefined) return above;
    // HTML would take in a line directly below it.
    const isBelowHtml = originalOf(children.at(-1)!).type === "html";
    return `${above}${isBelowHtml ? "\n\n" : (written?.gapBelow ?? "\n\n")}${closing}`;
  };
}
