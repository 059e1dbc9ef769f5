// A container that has no handler: its own lines show as plain GFM would show them, around its rendered body.
import type { Paragraph } from "mdast";
import { withBody } from "../../editing/containers.js";
import type { Container } from "../../markdown/ast/nodes.js";
import { type Content, text } from "./nodes.js";
import type { Reader } from "./reader.js";

/** Blocks that hold such a line. To GFM it goes on with a paragraph that it touches. */
const ownLines = new WeakSet<Content>();

function linesAt(written: string, first: number | undefined, reader: Reader): Content[] {
  const blocks = reader.aside().plainBlocks(written.trimStart());
  if (blocks.length !== 1 || first === undefined) return blocks;
  const last = first + written.split("\n").length - 1;
  const block = { ...blocks[0]!, position: { start: { line: first, column: 1 }, end: { line: last, column: 1 } } };
  ownLines.add(block);
  return [block];
}

export function containerAsWritten(node: Container, reader: Reader): Content[] {
  const { opening, closing, literalBody, position } = node;
  if (literalBody !== undefined) return linesAt(withBody(node, literalBody), position?.start.line, reader);
  const body = reader.bodyOf(node);
  const below = closing === undefined ? [] : linesAt(closing, position?.end.line, reader);
  return [...linesAt(opening, position?.start.line, reader), ...body, ...below];
}

function joined(above: Paragraph, below: Paragraph): Paragraph | undefined {
  if (!above.position || !below.position || !(ownLines.has(above) || ownLines.has(below))) return undefined;
  const distance = below.position.start.line - above.position.end.line;
  if (distance !== 0 && distance !== 1) return undefined;
  const children = [...above.children, text(distance === 0 ? " " : "\n"), ...below.children];
  const paragraph = { ...above, children, position: { start: above.position.start, end: below.position.end } };
  ownLines.add(paragraph);
  return paragraph;
}

export function withOwnLinesJoined(blocks: readonly Content[]): Content[] {
  const done: Content[] = [];
  for (const block of blocks) {
    const above = done.at(-1);
    const both = above?.type === "paragraph" && block.type === "paragraph" ? joined(above, block) : undefined;
    if (both) done[done.length - 1] = both;
    else done.push(block);
  }
  return done;
}
