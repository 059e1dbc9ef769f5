// Turns the word lists of a paragraph's languages into sets, once for each mix of languages.
import { languagesOf } from "../languages/guess.js";
import type { AbbreviationKind, Language } from "../languages/language.js";
import { type LanguageCode, languages, wordsOf } from "../languages/tags.js";
import type { SentenceRules } from "../types.js";

export interface Lexicon {
  /** The paragraph's own language. */
  code: LanguageCode;
  abbreviations: ReadonlyMap<string, AbbreviationKind>;
  openers: ReadonlySet<string>;
  conjunctions: ReadonlySet<string>;
  continuations: ReadonlySet<string>;
  shortWords: ReadonlySet<string>;
  labels: ReadonlySet<string>;
  beforeOrdinal: ReadonlySet<string>;
  afterOrdinal: ReadonlySet<string>;
  speechVerbs: ReadonlySet<string>;
  ordinals: Language["ordinals"];
  /** Only the English lists are full enough to trust a stop before a lower-case word. */
  allowsLowerCaseStart: boolean;
}

/** Where a word is in several lists of a language, the kind that ends the fewest sentences comes last and wins. */
const KINDS = ["numbering", "trailing", "measures", "ambiguous", "leading"] as const;

/** Their titles, such as `Mme.` and `Sra.`, turn up in English text. */
const NEIGHBOURS_OF_ENGLISH = ["de", "fr", "es"] as const;

function capitalised(word: string): string {
  return word.length > 1 ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

function addAbbreviations(abbreviations: Map<string, AbbreviationKind>, lists: Partial<Language>): void {
  const entries = KINDS.map((kind) => [kind, wordsOf(lists[kind])] as const);
  for (const [kind, words] of entries) for (const word of words) abbreviations.set(capitalised(word), kind);
  for (const [kind, words] of entries) for (const word of words) abbreviations.set(word, kind);
}

/** The finder sees one word at a time: `op` and `cit` of `op. cit.`, and `al` of `et al.` */
function ownAbbreviations(phrases: readonly string[]): string {
  const words = phrases.flatMap((phrase) =>
    wordsOf(phrase).filter((word, i, all) => word.endsWith(".") || i === all.length - 1),
  );
  return words.map((word) => word.replace(/\.$/, "")).join(" ");
}

function abbreviationsOf(
  codes: readonly LanguageCode[],
  { lang, abbreviations: added }: SentenceRules,
): Lexicon["abbreviations"] {
  const all = languages();
  const abbreviations = new Map<string, AbbreviationKind>();
  if (lang === "auto") {
    for (const code of NEIGHBOURS_OF_ENGLISH) addAbbreviations(abbreviations, { leading: all[code].leading });
  }
  addAbbreviations(abbreviations, all.neutral);
  for (const code of codes.toReversed()) {
    // Dutch `al` and `ie` are words.
    if (code === codes[0] && code !== "en") for (const word of wordsOf(all[code].openers)) abbreviations.delete(word);
    addAbbreviations(abbreviations, all[code]);
  }
  addAbbreviations(abbreviations, { leading: ownAbbreviations(added) });
  return abbreviations;
}

function buildLexicon(codes: readonly LanguageCode[], rules: SentenceRules): Lexicon {
  const all = languages();
  const listOf = (name: keyof Language & keyof Lexicon, among = codes): string[] =>
    wordsOf(among.map((code) => all[code][name]).join(" "));
  // Only English text may start a sentence in lower case, so another language's small words show that one goes on.
  const others = codes.filter((code) => code !== "en");
  const english = new Set(others.length > 0 ? wordsOf(all.en.openers) : []);
  const foreign = listOf("openers", others).filter((word) => codes[0] !== "en" || !english.has(word));
  return {
    code: codes[0]!,
    abbreviations: abbreviationsOf(codes, rules),
    openers: new Set(listOf("openers")),
    conjunctions: new Set(listOf("conjunctions", codes[0] === "en" ? codes : others)),
    continuations: new Set([...listOf("continuations"), ...foreign]),
    shortWords: new Set(listOf("shortWords")),
    labels: new Set(listOf("labels")),
    beforeOrdinal: new Set(listOf("beforeOrdinal")),
    afterOrdinal: new Set(listOf("afterOrdinal")),
    speechVerbs: new Set(listOf("speechVerbs")),
    ordinals: all[codes[0]!].ordinals,
    allowsLowerCaseStart: codes.includes("en"),
  };
}

const MAX_CACHED = 64;
const cache = new Map<string, Lexicon>();

export function lexiconOf(text: string, rules: SentenceRules): Lexicon {
  const codes = languagesOf(text, rules.lang);
  const key = `${rules.lang}\0${codes.join()}\0${rules.abbreviations.join("\0")}`;
  let lexicon = cache.get(key);
  if (!lexicon) {
    if (cache.size === MAX_CACHED) cache.clear();
    cache.set(key, (lexicon = buildLexicon(codes, rules)));
  }
  return lexicon;
}

let latinAbbreviations: Set<string> | undefined;

function listLatinAbbreviations(): Set<string> {
  const latin = Object.values(languages()).filter(({ script }) => !script);
  const words = latin.flatMap((language) => KINDS.map((kind) => language[kind])).join(" ");
  return new Set(words.toLowerCase().split(/\s+/));
}

/** Whether any language abbreviates so. Most stops follow no such word, and their paragraph needs no language. */
export function mayBeAbbreviation(word: string): boolean {
  return word !== "" && (latinAbbreviations ??= listLatinAbbreviations()).has(word.toLowerCase());
}
