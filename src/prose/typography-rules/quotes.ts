import { isCjk, isDigit, isLetter, isOneOf } from "../characters.js";
import type { Edit } from "../types.js";
import type { QuoteStyle } from "./quote-styles.js";
import { isWordLike, OPAQUE, seenAt, seenBefore, SILENT } from "./view.js";

/**
 * - `close-or-unit` follows a digit or an `s`, so it may be a sign for inches or a possessive.
 * - `either` stands between two things that tell nothing, such as tags or CJK characters.
 * - `open-string` opens a string in code, which stays straight at both ends.
 */
type Role = "open" | "open-string" | "close" | "close-or-unit" | "either" | "apostrophe" | "none";

interface Quote {
  at: number;
  role: Role;
}

/** Double or single quotes, which pair up apart from each other. */
interface Level {
  isSingle: boolean;
  /** The straight mark and its English forms. */
  marks: string;
  /** Finds those, and the forms of other languages. */
  pattern: RegExp;
}

const DOUBLE: Level = { isSingle: false, marks: '"“”', pattern: /["“”]/g };
const SINGLE: Level = { isSingle: true, marks: "'‘’", pattern: /['‘’]/g };
const ANY_DOUBLE: Level = { ...DOUBLE, pattern: /["“”„«»「」『』]/g };
const ANY_SINGLE: Level = { ...SINGLE, pattern: /['‘’‚‹›]/g };

const BEFORE_OPENING = " ([{-–—/\"'“‘„‚«‹「『¿¡*_~";
const FIRST_EAST_ASIAN = "\u2e80";
const SHORT_YEAR = /\d\d(?![\w'’]|[.,]\d)/y;
const CLITIC = /(?:s|t|d|m|ll|re|ve|ed|ing)\b/y;
const FEET_THEN_INCHES = /(?<=\d['’]\s*\d{1,2}(?:\.\d{1,3}|\s*\d\/\d|\s*[¼½¾])?)/y;

function matchesAt(pattern: RegExp, view: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(view);
}

function isNumeral(character: string): boolean {
  return isDigit(character) || isOneOf(character, "¼½¾");
}

function roleOf(view: string, at: number, { isSingle, marks }: Level, style: QuoteStyle): Role {
  const fixed = style.fixedRoles.get(view[at]!);
  if (fixed) return fixed;
  const before = seenBefore(view, at);
  const after = seenAt(view, at + 1);
  if (before === "\\" || isOneOf(before, marks) || isOneOf(after, marks)) return "none";
  // French l'"été".
  const followsElision = !style.isEnglish && isOneOf(before, "'’") && isLetter(view.charAt(at - 2));
  if (followsElision && isWordLike(after)) return "open";
  if (isCjk(before.charCodeAt(0)) && after !== " " && !matchesAt(CLITIC, view, at + 1)) return "either";
  if (isWordLike(before) && isWordLike(after)) {
    if (before === OPAQUE && !(isSingle && matchesAt(CLITIC, view, at + 1))) return "either";
    if (isSingle && isNumeral(after)) return isNumeral(before) ? "none" : "apostrophe";
    // An ending may cling to a quotation, and in Korean it mostly does.
    if (!isSingle) return isNumeral(before) && after < FIRST_EAST_ASIAN ? "none" : "close";
    if (after >= FIRST_EAST_ASIAN) return "close";
    return after === OPAQUE ? "close-or-unit" : "apostrophe";
  }
  if (isOneOf(before, BEFORE_OPENING) && after !== " ") {
    // A string in a call or an index, as in f("x"), is code.
    if (isOneOf(before, "([") && /\w/.test(view.charAt(at - 2))) return "open-string";
    if (isSingle && matchesAt(style.elision, view, at + 1)) return "apostrophe";
    return before === " " || isWordLike(after) ? "open" : "either";
  }
  if (isSingle && isLetter(before) && isOneOf(after, '"«') && isWordLike(seenAt(view, at + 2))) return "apostrophe";
  if (isSingle && !isOneOf(before, " =&<") && matchesAt(CLITIC, view, at + 1)) return "apostrophe";
  if (isOneOf(before, "=:") && isWordLike(after)) return "open-string";
  if (before === " " || isWordLike(after)) return "none";
  if (before === OPAQUE && after !== " ") return "either";
  if (!isSingle && matchesAt(FEET_THEN_INCHES, view, at)) return "none";
  return isNumeral(before) || (isSingle && isOneOf(before, "sS")) ? "close-or-unit" : "close";
}

/** A single quote with no partner, as in `the cooks' helper` or `class of '99`. */
function isLoneApostrophe(view: string, { at, role }: Quote): boolean {
  return role === "open" ? matchesAt(SHORT_YEAR, view, at + 1) : isLetter(seenBefore(view, at));
}

/** Gives the pair the marks of its depth, or the partner of the one that is curled already. */
function pairEdits(view: string, opening: number, closing: number, isInner: boolean, style: QuoteStyle): Edit[] {
  const [opensStraight, closesStraight] = [opening, closing].map((at) => isOneOf(view[at]!, `"'`));
  const pairs = isInner ? [style.inner, style.outer] : [style.outer, style.inner];
  const pair = pairs.find(
    ([open, close]) =>
      (opensStraight || open.includes(view[opening]!)) && (closesStraight || close.includes(view[closing]!)),
  );
  if (!pair && !style.isEnglish) return [];
  const [open, close] = pair ?? pairs[0]!;
  // Emphasis ends at no marker that follows a space, so `**"**a"` gets none.
  const isTight = view[opening + 1] === SILENT && view[opening - 1] === SILENT;
  const endsTight = view[closing - 1] === SILENT && view[closing + 1] === SILENT;
  const edit = (at: number, mark: string, trims: boolean): Edit => {
    return { start: at, end: at + 1, replacement: trims ? mark.trim() : mark };
  };
  return [
    ...(opensStraight ? [edit(opening, open, isTight && !endsTight)] : []),
    ...(closesStraight ? [edit(closing, close, endsTight && !isTight)] : []),
  ];
}

/** Curly quotes take part, but are never changed. */
function curl(view: string, level: Level, style: QuoteStyle, edits: Edit[]): void {
  const addApostrophe = (at: number): void => {
    if (view[at] === "'") edits.push({ start: at, end: at + 1, replacement: "’" });
  };
  const quotes: Quote[] = [];
  for (const { index: at } of view.matchAll(level.pattern)) {
    const role = roleOf(view, at, level, style);
    if (role === "apostrophe") addApostrophe(at);
    else if (role !== "none") quotes.push({ at, role });
  }
  const open: Quote[] = [];
  const lone: Quote[] = [];
  quotes.forEach((quote, index) => {
    const closesLater = quote.role === "close-or-unit" && open.length === 1 && quotes[index + 1]?.role === "close";
    const opens = quote.role === "open" || quote.role === "open-string";
    if (opens || (quote.role === "either" && open.length === 0)) open.push(quote);
    else if (open.length === 0 || closesLater) lone.push(quote);
    else if (open.at(-1)!.role === "open-string") open.pop();
    else {
      const isInner = level.isSingle || (!style.isEnglish && open.length % 2 === 0);
      edits.push(...pairEdits(view, open.pop()!.at, quote.at, isInner, style));
    }
  });
  if (!level.isSingle) return;
  for (const quote of [...lone, ...open]) if (isLoneApostrophe(view, quote)) addApostrophe(quote.at);
}

/** Curls apostrophes and quotes that pair up. Any other quote may be a unit or code, and stays straight. */
export function addQuoteEdits(view: string, edits: Edit[], style: QuoteStyle): void {
  if (view.includes('"')) curl(view, style.isEnglish ? DOUBLE : ANY_DOUBLE, style, edits);
  if (view.includes("'")) curl(view, style.isEnglish ? SINGLE : ANY_SINGLE, style, edits);
}
