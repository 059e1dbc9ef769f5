// Reads a document as the things that a sentence diff compares: its sentences, and its other lines.
import { otherFormats } from "../formats/other-formats.js";
import type { Options } from "../options/formatting.js";
import { codePointBefore, isCjk } from "../prose/characters.js";
import { editProse, offsetsAfter } from "../prose/edit-prose.js";
import { findSentenceEnds } from "../prose/sentences.js";
import { endOfGap, spanAt } from "../prose/spans.js";
import type { Edit, Prose } from "../prose/types.js";
import { markdownPassages } from "./markdown-passages.js";
import type { Passage } from "./passage.js";

export interface Unit {
  text: string;
  /** Where it starts in the document, counting from 1. */
  line: number;
}

/** White space, and any escape after it that other formatters add when they wrap a `-` or `1.` to a line's start. */
const GAP = /[ \t\n]+(?:(\d{1,9})\\(?=[.)](?!\S))|(\\)(?=(?:[-+*]|#+)(?!\S)|>))?/g;

function passagesOf(source: string, lines: readonly string[], options: Options): Passage[] {
  const { format } = options;
  if (format === "markdown") return markdownPassages(source, options);
  const isMarkup = format === "org" || format === "latex" || format === "rst";
  return otherFormats()[isMarkup ? format : "plaintext"].read(lines).paragraphs;
}

/** The edits that give the same text however a passage was wrapped. */
function unwrapping({ text, spans }: Prose, dropsEscapes: boolean): Edit[] {
  const edits: Edit[] = [];
  for (const { index: start, 0: match, 1: digits = "" } of text.matchAll(GAP)) {
    const gap = /^[ \t\n]+/.exec(match)![0];
    const end = start + gap.length;
    // The spaces of code are its content.
    const isLiteral = spanAt(spans, start)?.kind === "opaque";
    if (isLiteral && !gap.includes("\n")) continue;
    const isUnspaced = isCjk(codePointBefore(text, start) || 0) && isCjk(text.codePointAt(end) ?? 0);
    const replacement = isUnspaced || start === 0 || end === text.length ? "" : " ";
    if (gap !== replacement) edits.push({ start, end, replacement });
    if (dropsEscapes && !isLiteral && match !== gap) {
      edits.push({ start: end + digits.length, end: end + digits.length + 1, replacement: "" });
    }
  }
  return edits;
}

function sentenceUnits({ start, prefix, suffix, prose }: Passage, options: Options): Unit[] {
  const edits = unwrapping(prose, options.format === "markdown");
  const unwrapped = editProse(prose, edits);
  const moved = offsetsAfter(edits);
  const lineStarts = Array.from(prose.text.matchAll(/\n/g), ({ index }) => moved(index + 1));
  const { lang, abbreviations } = options;
  const ends = [...findSentenceEnds(unwrapped, { lang, abbreviations }), unwrapped.text.length];

  const indent = prefix.replace(/[^>\t]/g, " ");
  let [from, linesBefore] = [0, 0];
  return ends.map((end, index) => {
    while (lineStarts[linesBefore]! <= from) linesBefore += 1;
    const sentence = unwrapped.text.slice(from, end) + (index === ends.length - 1 ? suffix.trimEnd() : "");
    from = endOfGap(unwrapped, end);
    return { text: (index === 0 ? prefix : indent) + sentence, line: start + linesBefore + 1 };
  });
}

export function unitsOf(text: string, options: Options): Unit[] {
  const source = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const lines = source.split("\n");
  const units: Unit[] = [];
  let next = 0;
  const copyLinesUpTo = (end: number): void => {
    for (; next < end; next += 1) units.push({ text: lines[next]!, line: next + 1 });
  };
  for (const passage of passagesOf(source, lines, options)) {
    copyLinesUpTo(passage.start);
    for (const unit of sentenceUnits(passage, options)) units.push(unit);
    next = passage.end;
  }
  copyLinesUpTo(lines.at(-1) === "" ? lines.length - 1 : lines.length);
  return units;
}
