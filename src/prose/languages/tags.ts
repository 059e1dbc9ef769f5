// Goes from a BCP 47 tag to a language's data, which has a bundle of its own so that most runs never load it.
import { loadVendor } from "../../package-files.js";
import type * as bundle from "../../vendor/languages.js";
import { type Language, LANGUAGE_TAG, type QuoteMarks } from "./language.js";

export type LanguageCode = keyof typeof bundle;

const ALIASES: Readonly<Record<string, string>> = { nb: "no", nn: "no", cmn: "zh", yue: "zh", lzh: "zh" };

export function languages(): Readonly<Record<LanguageCode, Language>> {
  return loadVendor<typeof bundle>("languages");
}

function subtagsOf(tag: string): string[] {
  return tag.toLowerCase().split(/[-_]/);
}

let lastTag = "auto";
let lastPrimary = "auto";

/** `de` for `DE_at`, and for `deu`. */
function primaryOf(tag: string): string {
  if (tag === lastTag) return lastPrimary;
  const written = subtagsOf(tag)[0]!;
  const primary = written.length === 3 ? new Intl.Locale(written).language : written;
  lastTag = tag;
  return (lastPrimary = ALIASES[primary] ?? primary);
}

export function codeOf(tag: string): LanguageCode {
  const primary = primaryOf(tag);
  return Object.hasOwn(languages(), primary) ? (primary as LanguageCode) : "neutral";
}

export function isEnglishTag(tag: string): boolean {
  return primaryOf(tag) === "en";
}

/** Whether a value found in a document is a language that people speak, which `js` and `rust` are not. */
export function namesLanguage(value: string): boolean {
  if (!LANGUAGE_TAG.test(value) || !/^[a-z]{2,3}$/.test(primaryOf(value))) return false;
  if (codeOf(value) !== "neutral") return true;
  return new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(primaryOf(value)) !== undefined;
}

/** Whether the language is written without spaces, so that a line break may stand where there is none. */
export function breaksWithoutSpace(tag: string): boolean {
  const primary = primaryOf(tag);
  return primary === "zh" || primary === "ja";
}

export function quoteMarksOf(tag: string): QuoteMarks {
  const { quotes, regionalQuotes = {} } = languages()[codeOf(tag)];
  for (const subtag of subtagsOf(tag).slice(1)) {
    for (const [subtags, marks] of Object.entries(regionalQuotes)) if (wordsOf(subtags).includes(subtag)) return marks;
  }
  return quotes;
}

export function wordsOf(list = ""): string[] {
  return list.match(/\S+/g) ?? [];
}
