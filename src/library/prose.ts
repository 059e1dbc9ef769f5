import { MdfmtError } from "../diagnostics.js";
import { columnAfter } from "../formats/line-based/lines.js";
import { commonestLineEnding } from "../line-endings.js";
import { dialectNamed } from "../markdown/dialects/index.js";
import { canBreakIn } from "../markdown/passes/wrap/break-rules.js";
import { slicerOf } from "../markdown/passes/wrap/wrap.js";
import { grammarOf } from "../markdown/syntax/grammar.js";
import { FORMAT_OPTIONS } from "../options/formatting.js";
import { layoutOf } from "../options/prose-settings.js";
import { resolveOptions } from "../options/resolve.js";
import { checkOptions } from "../options/validate.js";
import { boolean, type Declarations, integer, text as textType } from "../options/value-types.js";
import { breakLines } from "../prose/break-lines.js";
import { sentenceRangesOf } from "../prose/sentences.js";
import { displayWidth } from "../prose/width.js";
import { blocksOf, markdownProseOf, markdownSpansOf } from "./prose-blocks.js";

export interface WrapOptions {
  /** In display columns, indents included; 0 means no limit. The default is 80. */
  width?: number;
  /** Put before the first line of each paragraph. */
  initialIndent?: string;
  /** Put before every other line. */
  subsequentIndent?: string;
  /** A BCP 47 tag. The default, `auto`, goes by the text. */
  lang?: string;
  /** Keeps Markdown's links, code and tags whole. */
  markdown?: boolean;
}

export interface SplitSentencesOptions {
  /** A BCP 47 tag. The default, `auto`, goes by the text. */
  lang?: string;
  /** More words whose full stop ends no sentence. */
  abbreviations?: readonly string[];
  /** Keeps Markdown's links, code and tags whole. */
  markdown?: boolean;
}

export interface Sentence {
  /** As it is written: `slice(start, end)` of the text. */
  text: string;
  start: number;
  end: number;
}

const SWITCH = { group: "", type: boolean, default: false, help: "" };
const DEFAULT_WIDTH = 80;

function checkArguments(text: unknown, options: unknown, declarations: Declarations): void {
  if (typeof text !== "string") throw new MdfmtError(`text: got ${text === null ? "null" : typeof text}; use a string`);
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new MdfmtError("options: use an object");
  }
  checkOptions(options, declarations);
}

function wrapDeclarations(): Declarations {
  const type = textType("text", "a string without line breaks", /^[^\r\n]*$/);
  const indent = { group: "", type, default: "", help: "" };
  const width = { ...indent, type: integer(0) };
  return { width, initialIndent: indent, subsequentIndent: indent, lang: FORMAT_OPTIONS.lang, markdown: SWITCH };
}

/** Fills each paragraph. Blank lines separate paragraphs and stay; a long word is never cut. */
export function wrap(text: string, options: WrapOptions = {}): string {
  checkArguments(text, options, wrapDeclarations());
  const { width = DEFAULT_WIDTH, initialIndent = "", subsequentIndent = "", lang, markdown = false } = options;
  const layout = layoutOf(resolveOptions({ width, lang, format: markdown ? "markdown" : "plaintext" }))!;
  const rules = {
    firstIndent: columnAfter(initialIndent, displayWidth),
    indent: columnAfter(subsequentIndent, displayWidth),
    canBreak: markdown ? canBreakIn(grammarOf(dialectNamed("auto")), "any", true) : undefined,
  };
  const source = text.replace(/\r\n?/g, "\n");
  const lines = blocksOf(source, markdown).map(({ kind, start, end }) => {
    const written = source.slice(start, end);
    if (kind !== "paragraph") return written;
    const filled = breakLines(markdown ? markdownProseOf(written) : { text: written, spans: [] }, layout, rules);
    return initialIndent + filled.split("\n").join(`\n${subsequentIndent}`);
  });
  return lines.join("\n").replaceAll("\n", commonestLineEnding(text));
}

/** The sentences of a text, unwrapped, or with `offsets` as they are written. A blank line ends one too. */
export function splitSentences(text: string, options: SplitSentencesOptions & { offsets: true }): Sentence[];
export function splitSentences(text: string, options?: SplitSentencesOptions & { offsets?: false }): string[];
export function splitSentences(
  text: string,
  options: SplitSentencesOptions & { offsets?: boolean } = {},
): (string | Sentence)[] {
  const declarations = { lang: FORMAT_OPTIONS.lang, abbreviations: FORMAT_OPTIONS.abbreviations };
  checkArguments(text, options, { ...declarations, markdown: SWITCH, offsets: SWITCH });
  const { lang, abbreviations, markdown = false, offsets = false } = options;
  const unwrapped = layoutOf(resolveOptions({ width: 0, lang, abbreviations, format: "plaintext" }))!;
  const sentenceAt = (start: number, end: number): Sentence => ({ text: text.slice(start, end), start, end });

  return blocksOf(text, markdown).flatMap((block): (string | Sentence)[] => {
    const whole = sentenceAt(block.start, block.end);
    if (block.kind !== "paragraph") return block.kind === "blank" ? [] : [offsets ? whole : whole.text];
    const written = whole.text.replaceAll("\r", "\n");
    const prose = { text: written, spans: markdown ? markdownSpansOf(written) : [] };
    const slice = slicerOf(prose);
    return sentenceRangesOf(prose, unwrapped).map(({ start, end }) => {
      if (offsets) return sentenceAt(block.start + start, block.start + end);
      return breakLines(slice(start, end), unwrapped, { firstIndent: 0, indent: 0 }).replace(/\n+/g, " ");
    });
  });
}
