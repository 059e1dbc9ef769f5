// A plugin's syntax that has Markdown inside. Its `html` gets that as HTML, so it runs once the children are rendered.
import type { Parents } from "mdast";
import type { Handler } from "mdast-util-to-hast";
import type { Container } from "../../markdown/ast/nodes.js";
import { escapeHtml, htmlOf, type OwnSyntax } from "../../plugins/syntax.js";
import { textOf } from "../plain-text.js";
import { type Directive, directiveIn } from "./directive-parts.js";
import { blockElement, childrenOf, type Content, literal } from "./nodes.js";
import type { Reader } from "./reader.js";
import { rehype } from "./rehype.js";

interface OwnNode {
  type: "ownSyntax";
  children: Content[];
  isBlock: boolean;
  html(body: string): string | undefined;
}

function ownNode(children: Content[], isBlock: boolean, html: OwnNode["html"]): Content[] {
  return [{ type: "ownSyntax", children, isBlock, html } satisfies OwnNode as unknown as Content];
}

export const ownSyntaxHandler: Handler = (state, node: OwnNode) => {
  const rendered = state.all(node as unknown as Parents);
  const children = node.isBlock ? state.wrap(rendered, rendered.length > 0) : rendered;
  const value = node.html(rehype().serialiseXhtml({ type: "root", children }));
  return value === undefined ? children : { type: "raw", value };
};

/** The children of `node` have been read. */
export function readOwnInline(syntax: OwnSyntax, node: Content, reader: Reader): Content[] {
  if (reader.page.setup.handled.has(node.type)) return [node];
  const { opening = "", closing = "" } = node as { opening?: string; closing?: string };
  const children = childrenOf(node);
  if (!syntax.html) return [literal(opening), ...children, literal(closing)];
  return ownNode(children, false, (body) => htmlOf(syntax, opening + textOf(children) + closing, body));
}

export function readOwnDirective(
  { name, argument, options: written, body }: Directive,
  reader: Reader,
): Content[] | undefined {
  const { pluginHost, handled } = reader.page.setup;
  const html = pluginHost?.syntaxNamed(name)?.directiveHtml;
  const options = Object.fromEntries(written);
  if (pluginHost?.syntaxNamed(name)?.level !== "directive") return undefined;
  if (handled.has(name)) return [Object.assign(blockElement(name, "div", {}, body()), { argument, options })];
  return html && ownNode(body(), true, (rendered) => html({ argument, options }, escapeHtml, rendered));
}

export function readOwnContainer(node: Container, reader: Reader): Content[] | undefined {
  const { pluginHost, handled } = reader.page.setup;
  const { kind, opening, closing } = node;
  const syntax = pluginHost?.syntaxNamed(kind);
  const directive = syntax?.level === "directive" ? directiveIn(node, reader) : undefined;
  if (directive) return readOwnDirective(directive, reader);
  if (syntax?.level !== "block") return undefined;
  if (handled.has(kind))
    return [Object.assign(blockElement(kind, "div", {}, reader.bodyOf(node)), { opening, closing })];
  return syntax.html && ownNode(reader.bodyOf(node), true, (body) => htmlOf(syntax, opening.trimStart(), body));
}
