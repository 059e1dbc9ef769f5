import { MdfmtError } from "../diagnostics.js";
import { commonestLineEnding } from "../line-endings.js";
import { columnAfter, withoutIndentation, withoutTrailingSpace } from "../formats/line-based/lines.js";
import { FORMAT_OPTIONS } from "../options/formatting.js";
import { checkOptions } from "../options/validate.js";
import { type Declarations, integer, text as textType } from "../options/value-types.js";
import { breakLines } from "../prose/break-lines.js";
import { sentencesOf } from "../prose/sentences.js";
import type { Layout } from "../prose/types.js";
import { displayWidth } from "../prose/width.js";

export interface WrapOptions {
  /** In display columns, indents included; 0 means no limit. The default is 80. */
  width?: number;
  /** Put before the first line of each paragraph. */
  initialIndent?: string;
  /** Put before every other line. */
  subsequentIndent?: string;
}

export interface SplitSentencesOptions {
  /** The default, `auto`, covers English, German, French and Spanish. */
  lang?: string;
  /** More words whose full stop ends no sentence. */
  abbreviations?: readonly string[];
}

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
  return { width: { ...indent, type: integer(0) }, initialIndent: indent, subsequentIndent: indent };
}

/** The paragraphs without white space at their edges, and an empty string for each blank line. */
function splitParagraphs(text: string): string[] {
  const parts: string[] = [];
  for (const written of text.split(/\r\n?|\n/)) {
    const line = withoutIndentation(withoutTrailingSpace(written));
    if (line !== "" && parts.at(-1)) parts[parts.length - 1] += `\n${line}`;
    else parts.push(line);
  }
  return parts;
}

/** Fills each paragraph of plain text. Blank lines separate paragraphs and stay; a long word is never cut. */
export function wrap(text: string, options: WrapOptions = {}): string {
  checkArguments(text, options, wrapDeclarations());
  const { width = DEFAULT_WIDTH, initialIndent = "", subsequentIndent = "" } = options;
  const layout: Layout = { mode: "fill", width: width || Infinity, lang: "auto", abbreviations: [] };
  const rules = {
    firstIndent: columnAfter(initialIndent, displayWidth),
    indent: columnAfter(subsequentIndent, displayWidth),
  };
  const lines = splitParagraphs(text).map((part) => {
    if (part === "") return "";
    const filled = breakLines({ text: part, spans: [] }, layout, rules);
    return initialIndent + filled.split("\n").join(`\n${subsequentIndent}`);
  });
  return lines.join("\n").replaceAll("\n", commonestLineEnding(text));
}

/** The sentences of plain text, unwrapped. A blank line ends one too. */
export function splitSentences(text: string, options: SplitSentencesOptions = {}): string[] {
  checkArguments(text, options, { lang: FORMAT_OPTIONS.lang, abbreviations: FORMAT_OPTIONS.abbreviations });
  const { lang = "auto", abbreviations = [] } = options;
  const unwrapped: Layout = { mode: "fill", width: Infinity, lang, abbreviations, breaksWithoutSpace: true };
  return splitParagraphs(text).flatMap((part) => {
    const line = breakLines({ text: part, spans: [] }, unwrapped, { firstIndent: 0, indent: 0 });
    return sentencesOf({ text: line, spans: [] }, unwrapped);
  });
}
