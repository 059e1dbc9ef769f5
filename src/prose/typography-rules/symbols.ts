import { isAlphanumeric, isDigit, isOneOf } from "../characters.js";
import type { Edit } from "../types.js";
import { isWordLike, seenAt, seenBefore } from "./view.js";

export const SYMBOLS: Readonly<Record<string, string>> = {
  "(c)": "©",
  "(r)": "®",
  "(tm)": "™",
  "1/2": "½",
  "1/4": "¼",
  "3/4": "¾",
};

export function addEllipsisEdits(view: string, edits: Edit[]): void {
  for (const { index: start, 0: dots } of view.matchAll(/\.{3,}/g)) {
    const end = start + dots.length;
    const before = seenBefore(view, start);
    const after = seenAt(view, end);
    const isRange = isDigit(before) && isDigit(after);
    const isArgument = before === "(" && isAlphanumeric(view.charAt(start - 2));
    if (dots.length > 3 || isRange || isArgument || isOneOf(before, "\\/") || isOneOf(after, "\\/")) continue;
    edits.push({ start, end, replacement: "…" });
  }
}

/** Flags (`--check`), the `--` before them, arrows, decrements and drawings are not dashes. */
function isDash(view: string, start: number, end: number): boolean {
  const before = seenBefore(view, start);
  const after = seenAt(view, end);
  if (isOneOf(before, "<|+=\\/-") || isOneOf(after, ">|+=;/-") || view.startsWith("<!", start - 2)) return false;
  if (end - start === 3) return !isOneOf(before, ":") && !isOneOf(after, ":");
  if (/^\s+--?[a-z]/i.test(view.slice(end, end + 40))) return false;
  const followsWord = isWordLike(before) || (isOneOf(before, `"'”’)],.…!?`) && seenBefore(view, start - 1) !== " ");
  return followsWord || !isWordLike(after);
}

export function addDashEdits(view: string, edits: Edit[]): void {
  for (const { index: start, 0: hyphens } of view.matchAll(/-{2,}/g)) {
    const end = start + hyphens.length;
    if (hyphens.length > 3 || !isDash(view, start, end)) continue;
    edits.push({ start, end, replacement: hyphens.length === 2 ? "–" : "—" });
  }
}

const NAMES_A_CLAUSE = /\b(?:option|case|item|point|part|step|clause|section|paragraph|figure|rule|see|in)s?\s+$/i;

function isSymbol(view: string, start: number, written: string, enumerated: string): boolean {
  const before = seenBefore(view, start);
  const end = start + written.length;
  const after = seenAt(view, end);
  if (!written.startsWith("(")) {
    const continuesNumber = isOneOf(after, ".,:-") && isDigit(view.charAt(end + 1));
    const isAlone = isOneOf(before, ` ([~"'“‘`) || (before === "-" && isDigit(view.charAt(start - 2)));
    return isAlone && !isWordLike(after) && !isOneOf(after, "/\\_") && !continuesNumber;
  }
  const letters = written.slice(1, -1).toLowerCase();
  if (before === "\\") return false;
  if (letters === "tm") return true;
  if (enumerated.includes(letters) || before === ")" || after === "(") return false;
  // Acme(R) is a mark, but f(r), f(c) and 501(c) are not.
  if (isWordLike(before) || before === "_") return letters === "r" && /\b[A-Z][A-Za-z\d]+$/.test(tail(view, start));
  return !NAMES_A_CLAUSE.test(tail(view, start));
}

function tail(view: string, end: number): string {
  return view.slice(Math.max(0, end - 40), end);
}

export function addSymbolEdits(view: string, edits: Edit[]): void {
  const enumerated = (/\([abd]\)/i.test(view) ? "c" : "") + (/(?<!\w)\([qs]\)/i.test(view) ? "r" : "");
  for (const { index: start, 0: written } of view.matchAll(/\((?:c|r|tm)\)|1\/[24]|3\/4/gi)) {
    if (!isSymbol(view, start, written, enumerated)) continue;
    edits.push({ start, end: start + written.length, replacement: SYMBOLS[written.toLowerCase()]! });
  }
}
