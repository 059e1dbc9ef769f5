// Chooses the languages whose word lists serve one paragraph. Its line breaks play no part.
import { codeOf, type LanguageCode, languages, wordsOf } from "./tags.js";

const ENGLISH_WORD = "\\b(?:the|[Tt]his|that|and|with|which|are|be|it|not|you|would|can)[ \\n]";
const TWO_ENGLISH_WORDS = new RegExp(`${ENGLISH_WORD}[^]*?${ENGLISH_WORD}`);
const BEYOND_LATIN = /[\u0370-\u1dff\u2e80-\ud7a3]/;
/** With any full stop, so that an abbreviation is not taken for a small word: `Dr. med.` is not Danish. */
const WORD = /[A-Za-z\u00c0-\u024f\u0400-\u04ff]+\.?/g;
/** Enough to tell, and few enough to cost little. */
const MOST_WORDS = 200;
const FEWEST_VOTES = 2;

/** For Latin text with too few small words to tell. */
const LIKELIEST: readonly LanguageCode[] = ["en", "de", "fr", "es"];

/** A quick test that needs no language data. It misses some short paragraphs. */
export function looksEnglish(text: string): boolean {
  return TWO_ENGLISH_WORDS.test(text);
}

function allCodes(): LanguageCode[] {
  return Object.keys(languages()) as LanguageCode[];
}

let speakersOfWord: Map<string, LanguageCode[]> | undefined;

function indexSmallWords(): Map<string, LanguageCode[]> {
  const index = new Map<string, LanguageCode[]>();
  for (const code of allCodes()) {
    const { openers = "", conjunctions = "" } = languages()[code];
    for (const word of wordsOf(`${openers} ${conjunctions}`)) {
      const speakers = index.get(word);
      if (!speakers) index.set(word, [code]);
      else if (speakers.at(-1) !== code) speakers.push(code);
    }
  }
  return index;
}

/** Those of the candidates that have the most small words in the text. */
function elect(text: string, candidates: readonly LanguageCode[]): { winners: LanguageCode[]; votes: number } {
  speakersOfWord ??= indexSmallWords();
  const votesOf = new Map<LanguageCode, number>();
  for (const word of text.match(WORD)?.slice(0, MOST_WORDS) ?? []) {
    for (const code of speakersOfWord.get(word.toLowerCase()) ?? []) votesOf.set(code, (votesOf.get(code) ?? 0) + 1);
  }
  const votes = Math.max(...candidates.map((code) => votesOf.get(code) ?? 0));
  return { winners: candidates.filter((code) => (votesOf.get(code) ?? 0) === votes), votes };
}

function latinLanguagesOf(text: string): readonly LanguageCode[] {
  if (looksEnglish(text)) return ["en"];
  const latin = allCodes().filter((code) => !languages()[code].script);
  const { winners, votes } = elect(text, latin);
  if (votes < FEWEST_VOTES) return LIKELIEST;
  return winners.includes("en") ? ["en"] : [...winners, "en"];
}

/** No word in another script can be mistaken for one of the named language, so these apply whatever was named. */
function languagesByScript(text: string, named: LanguageCode | undefined): LanguageCode[] {
  if (!BEYOND_LATIN.test(text)) return [];
  const own = named && languages()[named].script?.source;
  const found = allCodes().filter((code) => {
    const { script } = languages()[code];
    return script !== undefined && script.source !== own && script.test(text);
  });
  if (found.length < 2) return found;
  const { winners } = elect(text, found);
  return [...winners, ...found.filter((code) => !winners.includes(code))];
}

/** The paragraph's own language comes first. English follows where its words may be mixed in. */
export function languagesOf(text: string, tag: string): readonly LanguageCode[] {
  const named = tag === "auto" ? undefined : codeOf(tag);
  const byScript = languagesByScript(text, named);
  if (named) return languages()[named].script ? [named, ...byScript, "en"] : [named, ...byScript];
  if (byScript.length === 0) return latinLanguagesOf(text);
  return looksEnglish(text) ? ["en", ...byScript] : [...byScript, ...latinLanguagesOf(text)];
}
