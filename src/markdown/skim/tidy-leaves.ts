// One pattern for a run of the blocks that hold no others, as the default style writes them, with no syntax beyond
// CommonMark. No text can match it in two ways, so it fails in linear time.
import { MAX_NESTING } from "../ast/limits.js";
import type { Grammar } from "../syntax/grammar.js";
import { TRIGGER_STARTS } from "../syntax/inline-table.js";

const { raw } = String;

/** One blank line, above what is no indented line or definition; or the end of the text. */
export const GAP = raw`(?:\n(?=[^\s:~])|(?![^]))`;
/** Each turn of a loop takes memory until the match ends. */
const MOST_TURNS = 500;

const CONTROLS = raw`\0-\x1f\x7f-\x9f`;
const INFO_STRING = raw`(?:[\w.][^\x60${CONTROLS}]*(?<!\s))?`;
const CODE = raw`[^\x60\0]*(?:\x60\x60?(?!\x60)[^\x60\0]*){0,${MOST_TURNS}}`;
const FENCED_CODE = raw`\x60{3}${INFO_STRING}\n${CODE}(?<=\n)\x60{3}\n`;
const DEFINITIONS = raw`(?:\[[^\s[\]\\^][^[\]\\${CONTROLS}]{0,200}\]: +[^\s()<\\${CONTROLS}]+\n)+`;
/** With no word that mdfmt or a linter acts on. */
const COMMENT = raw`<!-- (?![^\n]*(?:ignore|mdfmt|snapper|markdownlint|rumdl))[\w .:/,-]* -->\n`;

const WORD_START = raw`(?![a-zA-Z][.)]|[ivxIVX]{2,4}[.)]|(?:im|ex)port\b|snapper:|[\w-]+::\s)[A-Za-z]`;
/** Neither CommonMark nor a row of the syntax tables starts a line so. The tables' own test would be slow to compile. */
const TEXT_START = [
  WORD_START,
  raw`["'\xa1-\u167f\u2010-\u2027\u3001-\ud7ff]|\x60(?!\x60)|[*_]{1,2}[^*_\s[]|#\d|\d+[^\d.)\n]|!\[`,
  raw`\[[^!^\]\\][^\]\\]{1,200}\](?:[[(.,]| [a-z])|\((?!\w{1,4}\)|@|[^\n]*\)=)`,
].join("|");
const HEADING = raw`(?<![^\n]\n)#{1,6} (?!snapper:)[^\s#][^\n]*(?<![\s#])\n(?![^\n])`;
const WORDS = raw`[^${CONTROLS}\x60${TRIGGER_STARTS}]*`;
const CODE_LINE = raw`[^\x60${CONTROLS}]+`;
const CODE_SPAN = raw`(?<![\\\x60])\x60${CODE_LINE}(?:(?<!\s)\n(?=${WORD_START})${CODE_LINE})?\x60(?!\x60)`;

export function tidyLeaves({ dialect, candidates }: Grammar): RegExp {
  // A backtick in a destination opens no code.
  const mark = raw`(?=[${TRIGGER_STARTS}])(?!${candidates!.inline.source}|[<~]|\]\([^)\n\x60]*\x60).`;
  const piece = raw`(?!^(?!${TEXT_START}|${HEADING}))${WORDS}(?:(?<!\s)\n|${CODE_SPAN}|${mark})`;
  // Each level of emphasis takes two marks, so this many cannot be nested too deeply.
  const text = raw`(?:${piece}){1,${2 * MAX_NESTING}}(?<=\n)`;
  const leaves = [FENCED_CODE, DEFINITIONS, ...(dialect.keeps.htmlBlocks ? [] : [COMMENT]), text];
  return new RegExp(raw`(?:(?:${leaves.join("|")})${GAP}){1,${MOST_TURNS}}`, "my");
}
