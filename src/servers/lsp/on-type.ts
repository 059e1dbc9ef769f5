// Breaks the line at a sentence's end while the user types. The formatter decides where, so saving undoes nothing.
import type { Position, TextEdit } from "vscode-languageserver";
import { layoutOf } from "../../options/prose-settings.js";
import { errorIn, formatSource, type Source } from "../format-source.js";
import { editsBetween } from "../text-edits.js";
import { rangeOption } from "./review.js";

/** Spares the formatter most keystrokes. */
const MAY_END_SENTENCE = /[.!?…]\S*\s|[。！？]./;
const LINE_BREAK = /^(\r\n?|\n)([ \t>]*)$/;
const MARKERS = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?=[ \t]))*/;
const CLOSED_SPAN = /\\.|(`+)(?!`).*?(?<!`)\1(?!`)|\[[^\]]*\](?!\()|\[[^\]]*\]\([^)]*\)|<[^>]*>|\{[^}]*\}/g;
const SPAN_OPENER = /[`[{]|<[\w/!]/;
/**
 * The next word is not typed yet, so a break is made only if it would be for each of these: a name, which `Inc.` may
 * go on to, and a small word, which a quotation may.
 */
const NEXT_WORDS = ["Smith", "and"];

/** Spaces from `start` to `end` of the line become `newText`. */
interface Break {
  start: number;
  end: number;
  newText: string;
}

/** The document, cut at the start of the cursor's line and at the cursor. */
interface Cut {
  line: number;
  above: string;
  typed: string;
  rest: string;
}

function cutAt(text: string, { line, character }: Position): Cut {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const above = lines.slice(0, line).join("");
  const typed = (lines[line] ?? "").replace(/[\r\n]+$/, "").slice(0, character);
  return { line, above, typed, rest: text.slice(above.length + typed.length) };
}

/** Where code, a link or a tag begins that is not closed yet, and so still reads as prose. */
function startOfOpenSpan(typed: string): number {
  const start = typed.replace(CLOSED_SPAN, (span) => " ".repeat(span.length)).search(SPAN_OPENER);
  return start === -1 ? Infinity : start;
}

/** With no width, the only breaks are those of sentences. */
async function formatLines(source: Source, text: string, first: number, last = first): Promise<string | undefined> {
  const options = { ...source.settings.options, wrap: "no", endOfLine: "keep" } as const;
  const range = rangeOption({ first, last });
  const result = await formatSource({ ...source, text, settings: { ...source.settings, options } }, range);
  return errorIn(result.diagnostics) ? undefined : result.text;
}

/** The breaks that formatting makes in what is typed, if `next` were to follow it. */
async function breaksBefore(source: Source, { line, above, typed, rest }: Cut, next: string): Promise<Break[]> {
  const text = above + typed + next + rest;
  const formatted = (await formatLines(source, text, line)) ?? text;
  const markers = MARKERS.exec(typed)![0];
  const limit = Math.min(typed.length, startOfOpenSpan(typed));
  return editsBetween(text, formatted).flatMap(({ range: { start, end }, newText }) => {
    if (start.line !== line || end.line !== line) return [];
    // An edit keeps the old space as the end of the new line's prefix, where it can.
    const spaces = /^[ \t]*/.exec(typed.slice(end.character))![0];
    const gap = { start: start.character, end: end.character + spaces.length };
    const [, ending, prefix] = LINE_BREAK.exec(newText + spaces) ?? [];
    if (!ending || gap.start <= markers.length || gap.end > limit) return [];
    if (typed.slice(gap.start, gap.end).trim() !== "") return [];
    // The formatter's prefix fits the markers that it would write, which the line may not have yet.
    const indent = prefix && markers ? markers.replace(/[^\t>]/g, " ") : prefix;
    return [{ ...gap, newText: ending + indent }];
  });
}

function broken(typed: string, breaks: Break[]): string {
  return breaks.reduceRight((text, { start, end, newText }) => text.slice(0, start) + newText + text.slice(end), typed);
}

export async function breakSentences(source: Source, position: Position): Promise<TextEdit[]> {
  const layout = layoutOf(source.settings.options);
  if (!layout || layout.mode === "fill") return [];
  const cut = cutAt(source.text, position);
  const { line, above, typed, rest } = cut;
  if (!MAY_END_SENTENCE.test(typed)) return [];

  const isAtEnd = typed.endsWith(" ") && !/^[ \t]*\S/.test(rest);
  const nextWords = isAtEnd ? NEXT_WORDS : [""];
  let breaks = await breaksBefore(source, cut, nextWords[0]!);
  for (const next of breaks.length > 0 ? nextWords.slice(1) : []) {
    const others = await breaksBefore(source, cut, next);
    breaks = breaks.filter(({ start }) => others.some((other) => other.start === start));
  }
  if (breaks.length === 0) return [];

  // These edits are only a share of a verified result, so they must lead to that same result.
  const formatted = (made: Break[]): Promise<string | undefined> =>
    formatLines(source, above + broken(typed, made) + nextWords[0] + rest, line, line + made.length);
  if ((await formatted(breaks)) !== (await formatted([]))) return [];
  return breaks.map(({ start, end, newText }) => ({
    range: { start: { line, character: start }, end: { line, character: end } },
    newText,
  }));
}
