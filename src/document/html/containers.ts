// What each kind of container becomes. The parser has found its extent, so a handler only reads its title and options.
import { bodyIndentOf } from "../../editing/containers.js";
import type { Container } from "../../markdown/ast/nodes.js";
import { tabTitleOf } from "../tabs.js";
import { admonitionNode, tabNode } from "./admonitions.js";
import { description } from "./definition-lists.js";
import { directiveIn } from "./directive-parts.js";
import { readDirective } from "./directives.js";
import { blockElement, caption, type Content } from "./nodes.js";
import type { Reader } from "./reader.js";

/** With nothing from it, the container's own lines show as they were written. */
type ContainerHandler = (node: Container, reader: Reader) => Content[] | undefined;

const MARKS_CLASSES_AND_TITLE = /^([^\w\s"]+)[ \t]*([\w \t-]*)(?:"(.*)")?\s*$/;

const admonition: ContainerHandler = (node, reader) => {
  const [, marks = "", names, title] = MARKS_CLASSES_AND_TITLE.exec(node.opening) ?? [];
  if (names === undefined) return undefined;
  const folding = marks.startsWith("!") ? undefined : marks.endsWith("+") ? "open" : "closed";
  const heading = title === "" ? undefined : reader.inline(title ?? "", reader.lineOf(node));
  return [admonitionNode(names, heading, reader.bodyOf(node), folding)];
};

const contentTab: ContainerHandler = (node, reader) => {
  const title = tabTitleOf(node);
  return title === undefined ? undefined : [tabNode(reader.inline(title, reader.lineOf(node)), reader.bodyOf(node))];
};

/** A directive if mdfmt knows its name, and otherwise a `<div>` of that class. */
const namedBlock: ContainerHandler = (node, reader) => {
  const directive = node.closing === undefined ? undefined : directiveIn(node, reader);
  const known = directive && readDirective(directive, reader);
  if (known || !directive) return known;
  const { name, argument: title, line, body } = directive;
  const heading = reader.inline(title, line);
  if (name === "details" || name === "dropdown") return [admonitionNode("details", heading, body(), "closed")];
  const captions = title ? [caption("p", { className: ["container-title"] }, heading)] : [];
  return [blockElement("container", "div", { className: [name] }, [...captions, ...body()])];
};

/** By the `kind` of a row in `markdown/syntax/containers.ts`. */
export const CONTAINER_HANDLERS: Partial<Record<string, ContainerHandler>> = {
  admonition,
  contentTab,
  colonFence: namedBlock,
  component: namedBlock,
  details(node, reader) {
    const title = /="?(.*?)"?\]\s*$/.exec(node.opening)?.[1] ?? "";
    return [admonitionNode("details", reader.inline(title, reader.lineOf(node)), reader.bodyOf(node), "closed")];
  },
  // Elsewhere, slashes are far more likely to be a doc comment.
  slashFence: (node, reader) => (reader.page.dialect === "mkdocs" ? namedBlock(node, reader) : undefined),
  // With one space, `~ Name` is more often who said a quotation.
  definition: (node, reader) =>
    node.opening === "~" && bodyIndentOf(node) < 3 ? undefined : [description(node, reader)],
};
