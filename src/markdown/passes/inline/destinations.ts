import type { Resource } from "mdast";
import type { Dialect } from "../../ast/dialect.js";
import type { Sameness } from "../../ast/tolerances.js";
import { ENTITY } from "./characters.js";

/** An IPv6 address keeps its brackets, and other hosts are for the browser to spell. */
const UNUSUAL_HOST = /^(?:[a-z][\w+.-]*:)?\/\/[^/?#]*[^\w.:@%/?#-]/i;
/** Parsers disagree on the order in which escapes and entities are decoded. */
const LOOKS_ENCODED = new RegExp(ENTITY);
const AMBIGUOUS_TITLE = /\\(?![A-Za-z\d])|\n(?![A-Za-z]|$)|\r/;
/** Templates and table cells see the source before any renderer does. */
const EXTENSION_SYNTAX = /[{}|$]|<%|%[% ]/;

/** As a renderer does it, so that the page is the same. It leaves `%` alone. */
function percentEncoded(url: string): string {
  return url.replace(/[^\w;/?:@&=+$,\-.!~*'()#%\p{Cs}]+/gu, encodeURIComponent);
}

function needsAngleBrackets(url: string, place: "link" | "definition"): boolean {
  return url === "" || /[()]/.test(place === "link" ? url : url.replace(/\([^()]*\)/g, ""));
}

/** The destination and title in their plainest form; nothing where they should stay as written. */
export function minimalDestination(
  { url, title }: Resource,
  place: "link" | "definition",
  dialect: Dialect,
): string | undefined {
  const both = `${url} ${title ?? ""}`;
  if (UNUSUAL_HOST.test(url) || LOOKS_ENCODED.test(both) || (dialect.extended && EXTENSION_SYNTAX.test(both)))
    return undefined;
  if (title && (AMBIGUOUS_TITLE.test(title) || (place === "link" && title.includes("\n")))) return undefined;
  const encoded = percentEncoded(url);
  const isBracketed = needsAngleBrackets(encoded, place);
  if (isBracketed && dialect.families.includes("mdx")) return undefined;
  const destination = isBracketed ? `<${encoded}>` : encoded;
  return typeof title === "string" ? `${destination} "${title.replaceAll('"', '\\"')}"` : destination;
}

/** `](destination)`, without the white space just within the parentheses. A backslash would escape the last one. */
export function trimmedLinkEnd(written: string): string {
  const inside = written.slice("](".length, -1).replace(/^[ \t\n]+|(?<![ \t\n])[ \t\n]+$/g, "");
  return written.startsWith("](") && !inside.endsWith("\\") ? `](${inside})` : written;
}

/** Renderers encode a destination themselves, so `a b` and `a%20b` give one link. */
export const encodedDestination: Sameness = (before, after) => {
  if (/\p{Cs}/u.test(before)) return false;
  return encodeURI(before).replaceAll("%25", "%") === after;
};
