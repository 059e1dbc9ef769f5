// The two tests on the source that the skim makes. Each takes whole chunks, as many as pass, in one match.
// No text can match a pattern in two ways, so one that fails takes linear time.
import { MAX_NESTING } from "../ast/limits.js";
import type { Grammar } from "../syntax/grammar.js";
import { TRIGGER_STARTS } from "../syntax/inline-table.js";

const { raw } = String;

/** What follows a blank line and so cannot be more of the block above: no indent, item or definition. */
export const CHUNK_START = raw`(?![\s:~]|(?:[-+*]|\d+[.)])\s)`;
const CHUNK_END = raw`(?:(?<=\n\n)${CHUNK_START}|(?![^]))`;
/** Each pass through a loop takes memory until the match ends. */
const MOST_PIECES = 500;

const CONTROLS = raw`\0-\x1f\x7f-\x9f`;
const WORDS = raw`[^${CONTROLS}\x60${TRIGGER_STARTS}]*`;
const TEXT_END = raw`\n|\x60{3}|(?![^])`;
const CODE_SPAN = raw`(?<![\\\x60])\x60[^\x60${CONTROLS}]+\x60(?!\x60)`;
const INFO_STRING = raw`(?:\w[^\x60${CONTROLS}]*(?<!\s))?`;
const FENCED_CODE = raw`\x60{3}${INFO_STRING}\n[^\x60\0]*(?:\x60\x60?(?!\x60)[^\x60\0]*){0,${MOST_PIECES}}(?<=\n)\x60{3}\n`;

/** Chunks of CommonMark alone, with no HTML, table or tab, and with too few marks to be nested too deeply. */
export function simpleChunks({ line, inline }: NonNullable<Grammar["lookAheads"]>): RegExp {
  const mark = raw`(?=[${TRIGGER_STARTS}])(?!${inline}|> *>|[<~]|\]\([^)]*\x60).`;
  const piece = raw`(?!^(?:${TEXT_END}|${line}))${WORDS}(?:\n|${CODE_SPAN}|${mark})`;
  const text = raw`(?:${piece}){1,${2 * MAX_NESTING}}(?<=\n)(?=${TEXT_END})`;
  return new RegExp(raw`(?:(?:${FENCED_CODE}|${text})\n*){1,${MOST_PIECES}}${CHUNK_END}`, "my");
}

/** No block starts so but a paragraph. */
const TEXT_START = raw`(?:[^-+*_>#=|:[\d\s\x60]|\x60(?!\x60)|[*_]{1,2}[^*_\s]|\[[^\]\\]*\](?!:)|\d+[^\d.)\n]|#\d)`;
const LINE = raw`(?=${TEXT_START})[^\n]+(?<!\s)\n`;
const HEADING = raw`#{1,6} [^\s#][^\n]*(?<![\s#])\n`;
const DEFINITIONS = raw`(?:\[[^\s[\]\\][^[\]\\\n]{0,200}\]: [^\s()\\]+\n)+`;

function listOf(bullet: string): string {
  const item = (margin: string): string => raw`${margin}[${bullet}] ${LINE}(?:${margin}  ${LINE})*`;
  const tight = raw`(?:${item("")}(?:${item("  ")})*)+`;
  const loose = raw`${item("")}(?:\n(?:${item("")}|(?:  ${LINE})+))+`;
  return raw`(?:${tight}|${loose})(?=\n${CHUNK_START}|(?![^]))`;
}

/**
 * Of simple chunks, those that the passes would leave as they are. `bullet` is nothing where paragraphs get new line
 * breaks, which no pattern can foresee.
 */
export function tidyChunks(bullet: string | undefined): RegExp {
  const blocks = [HEADING, DEFINITIONS, FENCED_CODE, ...(bullet ? [`(?:${LINE})+`, listOf(bullet)] : [])];
  return new RegExp(raw`(?:(?:${blocks.join("|")})(?:\n(?!\n)|(?![^])))+${CHUNK_END}`, "y");
}
