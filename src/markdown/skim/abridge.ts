// A page made of some of another's chunks, with one short paragraph in the place of each stretch that is left out.
import type { Nodes } from "mdast";
import type { KeptStretch } from "../../diagnostics.js";
import type { Range } from "../ast/nodes.js";
import { identifierOf } from "../ast/queries.js";
import { eachBlock } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { endOfMatch } from "../source/patterns.js";
import { endOf, firstIndexWhere, lineEndAt, lineStartAt, linesAt, startOf } from "../source/positions.js";
import { isIndentedCode } from "../source/spelling.js";
import { endOfChunk } from "./chunks.js";

const STAND_IN = "x";
/** A label's first word stands for it. */
const LABEL = /\[(?:\s[\s>]*(?![\s>]))?([^\s[\]]+)/g;
const DEFINED_LABEL = new RegExp(String.raw`${LABEL.source}(?:\s[^[\]]*)?\]:`, "g");
/** A chunk that is added for its definition may use other labels. */
const MOST_ROUNDS = 3;
const MAY_BE_REFERENCE = /\](?![(:])/;
/** Unless lines are broken anew, a link counts only for a line end within it, or a hard break after it. */
const MAY_MIND_LINKS = /\[[^[\]\n]*[[\n]| \n/;
const INDENT_BELOW_BLANK_LINE = /(?<=\n *\n)(?: {4}|\t)/y;

export interface Abridged {
  text: string;
  /** Where the stand-ins are. */
  cuts: number[];
}

/** The other chunks that may define a label which `text` uses. Brackets are a link only then. */
function definitionsFor(text: string, source: string, chunks: readonly Range[]): Range[] {
  const used = new Set(Array.from(text.matchAll(LABEL), ([, word]) => identifierOf(word!)));
  const found: Range[] = [];
  let [next, start] = [0, 0];
  for (const { 1: word, index } of source.matchAll(DEFINED_LABEL)) {
    for (; next < chunks.length && chunks[next]!.start <= index; next += 1) start = Math.max(start, chunks[next]!.end);
    if (index < start || !used.has(identifierOf(word!))) continue;
    let end = endOfChunk(source, start);
    while (end <= index) end = endOfChunk(source, (start = end));
    // The skim may have passed the start of a chunk, and not the list below it.
    found.push({ start, end: (start = Math.min(end, chunks[next]?.start ?? end)) });
  }
  return found;
}

export function abridge(source: string, chunks: readonly Range[], rewraps: boolean, rounds = MOST_ROUNDS): Abridged {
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
  if (rounds === 0) return { text: source, cuts: [] };
  const more = [...chunks, ...definitions].sort((a, b) => a.start - b.start);
  return abridge(source, more, rewraps, rounds - 1);
}

function addParagraphStarts(blocks: readonly Nodes[], starts: Set<number>): Set<number> {
  for (const block of blocks) {
    if (block.type === "paragraph" && endOf(block) - startOf(block) === STAND_IN.length) starts.add(startOf(block));
    else if (block.type === "container" && block.shape === "fenced") addParagraphStarts(block.children, starts);
  }
  return starts;
}

/** Below a list, which may have been left out, the parser cuts indented code in two unless a blank line sets it off. */
function mayMindListAbove(tree: Nodes, text: string): boolean {
  let minds = false;
  eachBlock(tree, (block) => {
    if (!isIndentedCode(text, block) || lineEndAt(text, startOf(block)) >= endOf(block)) return;
    minds ||= endOfMatch(INDENT_BELOW_BLANK_LINE, text, lineStartAt(text, startOf(block))) === -1;
  });
  return minds;
}

/** Whether each cut was made between blocks, and not within code, HTML or syntax that may end in what is left out. */
export function areCutsClean({ tree, scan }: Document, { text, cuts }: Abridged, source: string): boolean {
  const starts = addParagraphStarts(tree.children, new Set());
  const mayCloseLater = [...scan.awaitedClosings].some((closing) => source.includes(closing));
  return !mayCloseLater && cuts.every((cut) => starts.has(cut)) && !mayMindListAbove(tree, text);
}

export function isAnyCutKept({ text, cuts }: Abridged, kept: readonly KeptStretch[]): boolean {
  const cutLines = [...linesAt(text, cuts)].map((index) => index + 1);
  return kept.some(
    ({ line, endLine }) => (cutLines[firstIndexWhere(cutLines, (at) => at >= line)] ?? Infinity) <= endLine,
  );
}
