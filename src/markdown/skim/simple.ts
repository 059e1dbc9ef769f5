// Chunks of CommonMark in any style, which end where they seem to, and of which nothing would be kept as written. Once
// a page is known to change, they have no more to tell.
import type { Options } from "../../options/formatting.js";
import type { Dialect } from "../ast/dialect.js";
import { MAX_NESTING } from "../ast/limits.js";
import { longPattern } from "../source/patterns.js";
import { TRIGGER_STARTS } from "../syntax/inline-table.js";
import { inlineCandidateOf } from "../syntax/triggers.js";
import { CHUNK_START } from "./chunks.js";
import { CODE, CONTROLS, DEFINITION, HEADING_START, MOST_TURNS, TEXT_START, WORD_START } from "./lines.js";

const { raw } = String;

/** Too shallow to start code, on which parsers disagree. */
const INDENT = " {0,3}";
/** After a marker, a fifth space starts code. V8 would compile all that follows anew for each count of ` {0,3}`. */
const SPACES = " *(?<! {5})";
const MARKER = raw`(?:[-+*]|\d{1,9}[.)]) `;
/** Below text, the parser takes `> 2.` for more text, where others see a list. */
const MARKER_IN_QUOTE = raw`(?:[-+*]|1[.)]) `;
const QUOTE_MARKS = raw`(?!(?:> ?){4})(?:> ?)*>`;
/** Directly below text, no indent starts code. */
const PREFIX = raw` {0,40}(?:(?:${QUOTE_MARKS}(?:${SPACES}${MARKER_IN_QUOTE})?|${MARKER})${SPACES})?`;
const CODE_LINE = raw`[^\x60${CONTROLS}]+`;
const CODE_SPAN = raw`(?<![\\\x60])\x60${CODE_LINE}(?:\n *(?=${WORD_START})(?![\w-]+::)${CODE_LINE})?\x60(?!\x60)`;

const BLANK_LINE = raw`(?: {0,3}>)? {0,40}\n`;
const INFO_STRING = raw`[^\x60{${CONTROLS}]*`;
const FENCED_CODE = [
  raw`\x60{3}${INFO_STRING}\n${CODE}(?<=\n)\x60{3} *\n`,
  // Within an item, unless a line has less of an indent.
  raw`( {1,3})\x60{3}${INFO_STRING}\n(?:\1(?![^\n]*\x60{3})[^\n]*\n|\n){0,${MOST_TURNS}}\1\x60{3} *\n`,
].join("|");
/** An underline or a thematic break, and no part of a table or of metadata. */
const RULE = raw`(?<!\|.*\n)(?:={3,}|-{3,}|\*{3,}) *\n(?![\w-]+:\s)`;
/** Below a definition, parsers disagree on what else starts a block. */
const DEFINITIONS = raw`(?:${INDENT}${DEFINITION})+(?![^\nA-Za-z])`;
/** What cannot be more of a paragraph. */
const BELOW_TEXT = raw`[ >]*(?:\n|[-+*] |1\. |#|\x60{3}|[-=*]{3})|(?![^])|(?<=(?<![^\n])#.*\n)`;

export function simpleChunks(dialect: Dialect): RegExp {
  // A backtick in a destination opens no code, and an autolink is the only tag.
  const doubtful = raw`${inlineCandidateOf(dialect)}|\]\([^)\n\x60]*\x60`;
  const mark = raw`<https?:[^\s<>\x60{$\\%]*>|<(?=[ =])|~(?=[\d ][^~\n]*\n)|(?![<~]|${doubtful})[${TRIGGER_STARTS}]`;
  const lineStart = raw`(?<![^\n])(?=${PREFIX}(?:${TEXT_START})|${HEADING_START}.*\n(?! {4}))`;
  const piece = raw`(?:${lineStart}|(?<=[^\n]))[^${CONTROLS}\x60${TRIGGER_STARTS}]*(?:\n|${CODE_SPAN}|${mark})`;
  // Each level of emphasis takes two marks, so this many cannot be nested too deeply.
  const text = raw`(?! {4})(?=((?:${piece}){0,${2 * MAX_NESTING}}(?<=\n)(?=${BELOW_TEXT})))\2`;
  const line = [BLANK_LINE, FENCED_CODE, RULE, DEFINITIONS, text].join("|");
  return longPattern(raw`(?:${line}){0,${MOST_TURNS}}(?:(?<=\n\n)${CHUNK_START}|(?![^]))`, "y");
}

/** Up to two short chunks, unless a blank line within code misleads it. */
const CHUNKS_ABOVE_CHANGE = raw`(?:(?:.+\n){1,20}\n${CHUNK_START}){0,2}?`;

/**
 * Finds a chunk, at or just below the start, that the passes would change if it and those above are simple. The match
 * ends after its first character, so that it is never empty.
 */
export function sureChanges({ bullet, headings }: Options): RegExp {
  const changes = [
    // Blocks that touch.
    raw`#{1,6} .*\n *\S`,
    raw`(?:[A-Za-z].*\n)+(?:[-+*] +[A-Za-z\x60[]|\x60{3}|#{1,6} )`,
    // Several blank lines, or one that is not empty.
    raw`(?:[A-Za-z].*\n)+(?:\n\n| +\n)`,
    ...(headings === "atx" ? [raw`[A-Za-z].*\n(?:={3,}|-{3,})\n`] : []),
    ...(bullet === "-" ? [raw`[*+] +[A-Za-z\x60[]`] : []),
  ];
  return new RegExp(`${CHUNKS_ABOVE_CHANGE}(?=${changes.join("|")}).`, "y");
}
