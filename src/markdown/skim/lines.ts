// What the skim's patterns are built from. No text can match one of them in two ways, so each fails in linear time.
// Long loops start from zero turns, since V8 would compile a first turn apart.
const { raw } = String;

/** Each turn of a loop takes memory until the match ends. */
export const MOST_TURNS = 500;

/** The tests for rare leaves and shifted items may take quadratic time. */
export const LONGEST_RARE_BLOCK = 4000;

/** How many lists and quotes the skim follows into one another. */
export const DEEPEST = 8;

/** As in a character class. To a pattern the last two end a line, and to Markdown they do not. */
export const CONTROLS = raw`\0-\x1f\u2028\u2029`;

/** The start of a line that is neither blank, indented, a definition of a term nor a fence of colons. */
export const NO_DEFINITION = raw`[^\s:~]|:[a-z]|~~`;

export const WORD_START = raw`(?![a-zA-Z][.)]\s|[ivxIVX]{2,4}[.)]|(?:im|ex)port\b|snapper:)[A-Za-z]`;

/**
 * Neither CommonMark nor a row of the syntax tables starts a line so, unless the line holds `FIELD_MARK`. The tables'
 * own test would be slow to compile.
 */
export const TEXT_START = [
  WORD_START,
  raw`\x60(?!\x60\x60)|[*_]{1,3}[^*_\s[]|\[(?![ xX\n]\]|[[!=]|TOC|/?details)[^\]\\]{1,999}\][^:]`,
  raw`\((?!\w{1,4}\)|@[\w-]*\)|[^\n]*\)=)|(?!\d+[.)]\s)\d|\\[-*_#]|!\[(?!\[)|(?!\s)["'@&\xa1-\uffff]`,
].join("|");

export const HEADING_START = raw`#{1,6} (?!snapper:)`;

const DESTINATION = raw`[^\s()<\\${CONTROLS}]`;
const LABEL = raw`\[[^\s[\]\\^](?:[^[\]\\${CONTROLS}]|\\_){0,200}\]`;
const TITLE = raw`"[^"\\${CONTROLS}]*"|'[^'\\${CONTROLS}]*'`;
export const DEFINITION = raw`${LABEL}: *(?=\S)${DESTINATION}*(?:\(${DESTINATION}*\)${DESTINATION}*)?(?: +(?:${TITLE}))?\n`;

/** The lines between two fences of three backticks. Such a run within them is in a comment, so it closes nothing. */
export const CODE = raw`[^\x60]*(?:(?:\x60\x60?(?!\x60)|(?<=[/!] )\x60{3}(?!\x60))[^\x60]*){0,${MOST_TURNS}}`;

export const LINE_END = raw`(?<![\s\x85])\n`;
/** It is no hint of a dialect. */
export const INFO_STRING = raw`(?:(?:[\w.]|\{ ?\.)[^\x60${CONTROLS}]*)?${LINE_END}`;
