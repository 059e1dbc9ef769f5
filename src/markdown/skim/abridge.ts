// A page made of some of another's chunks, with one short paragraph in the place of each stretch that is left out.
import type { Nodes } from "mdast";
import type { Range } from "../ast/nodes.js";
import type { Document } from "../parse/document.js";
import { endOf, startOf } from "../source/positions.js";
import { endOfChunk } from "./chunks.js";

const STAND_IN = "x";
const LABEL_WORD = /\[\s*([^\s[\]]+)/y;
const MAY_BE_REFERENCE = /\](?![(:])/;
/** Unless lines are broken anew, a link counts only for a line end within it, or a hard break after it. */
const MAY_MIND_LINKS = /\[[^\]\n]*[[\n]| \n/;

export interface Abridged {
  text: string;
  /** Where the stand-ins are. */
  cuts: number[];
}

function folded(text: string): string {
  return text.toLowerCase().toUpperCase();
}

/** The other chunks that may define a label which `text` uses. Brackets are a link only then. */
function definitionsFor(text: string, source: string, chunks: readonly Range[]): Range[] {
  const found: Range[] = [];
  const words = folded(text);
  let [next, start] = [0, 0];
  for (let colon = source.indexOf("]:"); colon !== -1; colon = source.indexOf("]:", Math.max(colon + 1, start))) {
    for (; next < chunks.length && chunks[next]!.start <= colon; next += 1) start = chunks[next]!.end;
    LABEL_WORD.lastIndex = source.lastIndexOf("[", colon);
    const word = colon >= start && LABEL_WORD.exec(source)?.[1];
    if (!word || !words.includes(folded(word))) continue;
    let end = endOfChunk(source, start);
    while (end <= colon) end = endOfChunk(source, (start = end));
    found.push({ start, end });
    start = end;
  }
  return found;
}

export function abridge(source: string, chunks: readonly Range[], rewraps: boolean): Abridged {
  const cuts: number[] = [];
  let [text, copied] = ["", 0];
  for (const { start, end } of chunks) {
    if (start > copied) {
      cuts.push(text.length);
      text += `${STAND_IN}\n\n`;
    }
    text += source.slice(start, (copied = end));
  }
  if (copied < source.length) {
    cuts.push(text.length);
    text += `${STAND_IN}\n`;
  }
  const mindsLinks = MAY_BE_REFERENCE.test(text) && (rewraps || MAY_MIND_LINKS.test(text));
  const definitions = mindsLinks ? definitionsFor(text, source, chunks) : [];
  if (definitions.length === 0) return { text, cuts };
  return abridge(
    source,
    [...chunks, ...definitions].sort((a, b) => a.start - b.start),
    rewraps,
  );
}

function addParagraphStarts(blocks: readonly Nodes[], starts: Set<number>): Set<number> {
  for (const block of blocks) {
    if (block.type === "paragraph" && endOf(block) - startOf(block) === STAND_IN.length) starts.add(startOf(block));
    else if (block.type === "container" && block.shape === "fenced") addParagraphStarts(block.children, starts);
  }
  return starts;
}

/** Whether each cut was made between blocks, and not within code, HTML or syntax that may end in what is left out. */
export function areCutsClean({ tree, scan }: Document, { cuts }: Abridged): boolean {
  const starts = addParagraphStarts(tree.children, new Set());
  return !scan.hasOpenEnd && cuts.every((cut) => starts.has(cut));
}
