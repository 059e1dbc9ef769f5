// Cuts the text that `wrap` and `splitSentences` are given into paragraphs, and finds the Markdown in them.
import { resolveOptions } from "../options/resolve.js";
import { isBlank } from "../prose/characters.js";
import { spanAt } from "../prose/spans.js";
import type { Prose, Span } from "../prose/types.js";
import { markdownPassages } from "../sentence-diff/markdown-passages.js";

export interface Block {
  kind: "blank" | "paragraph" | "code";
  /** Offsets in the text. A paragraph leaves out the white space at its edges. */
  start: number;
  end: number;
}

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/y;
const FENCE = /^[ \t]*(`{3,}(?=[^`]*$)|~{3,})/;
/** Makes a paragraph of a line, whatever it starts with. */
const LEAD = "x ";
/** A reference, a footnote mark, or words in brackets that may be a reference. */
const LABEL = /(?<=\])\[[^[\]]+\]|\[\^[^\s[\]]+\]|\[(?!\S*@)[^\s[\]]+ [^[\]]*\](?!\(|\[[^\]])/g;
const HARD_BREAK = /(?<=\S)(?: {2,}|\\)\n/g;

export function blocksOf(text: string, hasFences: boolean): Block[] {
  const blocks: Block[] = [];
  let fence: string | undefined;
  for (let at = 0, isLast = false; !isLast; at = LINE.lastIndex) {
    LINE.lastIndex = at;
    const [whole, line = ""] = LINE.exec(text)!;
    isLast = whole === line;
    let [start, end] = [at, at + line.length];
    const previous = blocks.at(-1);
    if (fence !== undefined) {
      previous!.end = end;
      if (line.trim().startsWith(fence)) fence = undefined;
    } else if (hasFences && (fence = FENCE.exec(line)?.[1]) !== undefined) {
      blocks.push({ kind: "code", start, end });
    } else {
      while (start < end && isBlank(text.charCodeAt(start))) start += 1;
      while (start < end && isBlank(text.charCodeAt(end - 1))) end -= 1;
      if (start < end && previous?.kind === "paragraph") previous.end = end;
      else blocks.push({ kind: start < end ? "paragraph" : "blank", start, end });
    }
  }
  return blocks;
}

/** A fragment seldom brings its definitions along, so each label in it is given one. */
export function markdownSpansOf(text: string): Span[] {
  const line = LEAD + text.replace(/[\t\r\n]/g, " ");
  const definitions = [...new Set(line.match(LABEL))].map((label) => `\n\n${label}: x`);
  const [passage] = markdownPassages(`${line}${definitions.join("")}\n`, resolveOptions());
  if (passage?.start !== 0) return [];
  return passage.prose.spans.map(({ start, end, kind }) => {
    return { start: Math.max(start - LEAD.length, 0), end: end - LEAD.length, kind };
  });
}

/** A line ending in a link or code is a space, and a hard break stays as it is. */
export function markdownProseOf(written: string): Prose {
  const spans = markdownSpansOf(written);
  const hardBreaks = [...written.matchAll(HARD_BREAK)].flatMap(({ index: start, 0: { length } }): Span[] =>
    spanAt(spans, start) ? [] : [{ start, end: start + length, kind: "silent" }],
  );
  return {
    text: written.replace(/\n/g, (newline, at: number) => (spanAt(spans, at) ? " " : newline)),
    spans: [...spans, ...hardBreaks].sort((a, b) => a.start - b.start),
  };
}
