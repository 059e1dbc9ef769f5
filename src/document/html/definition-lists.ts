import type { Container } from "../../markdown/ast/nodes.js";
import { blockElement, caption, childrenOf, type Content, element, isType, linesOf, paragraph, text } from "./nodes.js";
import type { Reader } from "./reader.js";

type Description = Content & { marker: string; blocks: Content[] };

/** A `: text` block. It becomes part of a list only if there is a term above it. */
export function description(node: Container, reader: Reader): Content {
  return { type: "description", marker: node.opening, blocks: reader.bodyOf(node) } as unknown as Description;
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
  for (const node of nodes) {
    if (!isType(node, "description")) done.push(node);
    else if (done.at(-1)?.type !== "paragraph" && !lists.has(done.at(-1)))
      done.push(...withoutTerm(node as Description));
    else {
      const terms = lists.has(done.at(-1)) ? [] : linesOf(childrenOf(done.pop()!));
      if (!lists.has(done.at(-1))) lists.set(done[done.push(element("definitionList", "dl", {})) - 1], []);
      const entries = lists.get(done.at(-1))!;
      for (const term of terms) entries.push(caption("dt", {}, term));
      entries.push(descriptionElement(node as Description));
    }
  }
  return done.map((node) => (lists.has(node) ? blockElement("definitionList", "dl", {}, lists.get(node)!) : node));
}
