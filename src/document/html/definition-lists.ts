import { originOf } from "../../editing/origin.js";
import type { Container } from "../../markdown/ast/nodes.js";
import { Excerpt } from "../../markdown/source/excerpt.js";
import {
  blockElement,
  caption,
  childrenOf,
  type Content,
  element,
  isType,
  linesOf,
  paragraph,
  text,
  trimmed,
} from "./nodes.js";
import type { Reader } from "./reader.js";

type Description = Content & { marker: string; blocks: Content[]; lazyLineCount: number };

/** A `: text` block. It becomes part of a list only if there is a term above it. */
export function description(node: Container, reader: Reader): Content {
  const last = node.children.at(-1);
  const origin = last?.type === "paragraph" ? originOf(last) : undefined;
  const lazyLineCount = origin
    ? new Excerpt(origin.source.body, origin.start, origin.end, origin.prefix).lazyLines.length
    : 0;
  return {
    type: "description",
    marker: node.opening,
    blocks: reader.bodyOf(node),
    lazyLineCount,
  } as unknown as Description;
}

/** Lines that go on with a description although they are not indented are the terms of the next, if there is one. */
function takeLazyTerms({ blocks, lazyLineCount }: Description): Content[][] {
  const last = blocks.at(-1);
  const lines = last?.type === "paragraph" && lazyLineCount > 0 ? linesOf(last.children) : [];
  if (lines.length <= lazyLineCount) return [];
  const terms = lines.splice(-lazyLineCount);
  blocks[blocks.length - 1] = paragraph(trimmed(lines.flatMap((line) => [...line, text("\n")])));
  return terms;
}

function withoutTerm({ marker, blocks: [first, ...rest] }: Description): Content[] {
  if (first?.type === "paragraph") return [paragraph([text(`${marker} `), ...first.children]), ...rest];
  return [paragraph([text(marker)]), ...(first ? [first] : []), ...rest];
}

function descriptionElement({ blocks }: Description): Content {
  const [only] = blocks;
  const isTight = blocks.length === 1 && only!.type === "paragraph";
  return isTight ? caption("dd", {}, childrenOf(only!)) : blockElement("definitionDescription", "dd", {}, blocks);
}

/** Joins descriptions, and the paragraphs above them whose lines are their terms, into lists. */
export function foldDefinitions(nodes: Content[]): Content[] {
  const done: Content[] = [];
  const lists = new Map<Content | undefined, Content[]>();
  for (const [at, node] of nodes.entries()) {
    if (!isType(node, "description")) done.push(node);
    else if (done.at(-1)?.type !== "paragraph" && !lists.has(done.at(-1)))
      done.push(...withoutTerm(node as Description));
    else {
      const terms = lists.has(done.at(-1)) ? [] : linesOf(childrenOf(done.pop()!));
      if (!lists.has(done.at(-1))) lists.set(done[done.push(element("definitionList", "dl", {})) - 1], []);
      const entries = lists.get(done.at(-1))!;
      for (const term of terms) entries.push(caption("dt", {}, term));
      const nextTerms = isType(nodes[at + 1], "description") ? takeLazyTerms(node as Description) : [];
      entries.push(descriptionElement(node as Description), ...nextTerms.map((term) => caption("dt", {}, term)));
    }
  }
  return done.map((node) => (lists.has(node) ? blockElement("definitionList", "dl", {}, lists.get(node)!) : node));
}
