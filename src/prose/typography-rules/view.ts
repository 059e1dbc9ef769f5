import { isAlphanumeric, isOneOf } from "../characters.js";
import type { Prose } from "../types.js";

// The rules read a view of the text: a string of the same length, with these in place of what they must not edit.
export const OPAQUE = "\x01";
export const SILENT = "\x02";
const ADDRESS = "\x03";

const URL_START = /(?:[a-z]:\/\/|\bwww\.|\bmailto:)/i;
const BARE_URL = /^(?:[a-z][a-z+.-]{0,30}:\/\/|www\.|mailto:)/i;
const HINT_OF_LITERAL = /[/\\@=_#]|www\.|--/gi;
const EMAIL = /\w@[\w-]+\.\w/;
const PATH = /^(?:[~.]{0,2}\/[^/]|[a-z]:\\|\.{1,2}\\|\\\\\w)|[a-z]\/[^/]*(?:\/|\w\.[a-z]\w{0,4}$)|\w\/\.\.\./i;
const CODE = /\w__\w|^--?\w[\w-]*=|\w--[\w-]{1,99}\.[a-z]\w{0,4}$|^[A-Za-z]--$/;
/** A tag or a mention. `#1--3` is a range. */
const tagOf = (word: string): string | undefined => /^[#@](?![\d-]+(?![\w/-]))[\p{L}\p{N}_/-]+/u.exec(word)?.[0];

function maskSpans({ text, spans }: Prose): string {
  let view = "";
  for (const { start, end, kind } of spans) {
    if (kind === "unbroken") continue;
    const mask = kind === "silent" ? SILENT : BARE_URL.test(text.slice(start, end)) ? ADDRESS : OPAQUE;
    view += text.slice(view.length, start) + mask.repeat(end - start);
  }
  return view + text.slice(view.length);
}

/** Masks the URL, address, path, tag or identifier in a word, and leaves the punctuation around it. */
function maskLiteral(word: string): string {
  // A curly quote or an ellipsis after a bare URL would become part of the link.
  const url = word.includes(ADDRESS) ? word.indexOf(ADDRESS) : word.search(URL_START);
  if (url !== -1) return word.slice(0, url).padEnd(word.length, OPAQUE);
  let start = 0;
  let end = word.length;
  while (isOneOf(word.charAt(start), `"'“‘([{<*_${SILENT}`)) start += 1;
  while (end > start && isOneOf(word.charAt(end - 1), `"'”’)]}>*_.…,;:!?${SILENT}`)) end -= 1;
  if (word.charAt(end - 1) === "/") while (word.charAt(end) === ".") end += 1;
  const core = word.slice(start, end);
  const isLiteral = EMAIL.test(core) || PATH.test(core) || CODE.test(core);
  if (!isLiteral) end = start + (tagOf(core)?.length ?? 0);
  return word.slice(0, start).padEnd(end, OPAQUE) + word.slice(end);
}

export function viewOf(prose: Prose): string {
  const masked = maskSpans(prose);
  HINT_OF_LITERAL.lastIndex = 0;
  if (!HINT_OF_LITERAL.test(masked) && !masked.includes(ADDRESS)) return masked;
  return masked.replace(/[^ \t\n]+/g, (word) => {
    HINT_OF_LITERAL.lastIndex = 0;
    return HINT_OF_LITERAL.test(word) || word.includes(ADDRESS) ? maskLiteral(word) : word;
  });
}

/** The character that the reader sees before `offset`. Any white space, and the text's edge, read as a space. */
export function seenBefore(view: string, offset: number): string {
  let at = offset - 1;
  while (view.charAt(at) === SILENT) at -= 1;
  return view.charAt(at).trim() || " ";
}

/** The character that the reader sees at `offset`, or first after it. */
export function seenAt(view: string, offset: number): string {
  let at = offset;
  while (view.charAt(at) === SILENT) at += 1;
  return view.charAt(at).trim() || " ";
}

export function isWordLike(character: string): boolean {
  return isAlphanumeric(character) || isOneOf(character, `${OPAQUE}¼½¾`);
}
