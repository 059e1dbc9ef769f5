// A language's quote marks, in the form that curling and the safety check need.
import { codeOf, isEnglishTag, languages, quoteMarksOf, wordsOf } from "../languages/tags.js";
import type { Typography } from "../types.js";

type Pair = readonly [open: string, close: string];

export interface QuoteStyle {
  outer: Pair;
  inner: Pair;
  /** It has the English marks, which keep the kind that the writer typed at any depth. */
  isEnglish: boolean;
  /** The marks that only open, or only close, whatever stands around them. */
  fixedRoles: ReadonlyMap<string, "open" | "close">;
  /** Matches after an apostrophe that begins a word. */
  elision: RegExp;
  /** Finds each mark that a straight one may have become. */
  curled: RegExp;
}

const ENGLISH: QuoteStyle = {
  outer: ["“", "”"],
  inner: ["‘", "’"],
  isEnglish: true,
  fixedRoles: new Map(),
  elision: /\d0s\b|(?:tis|twas|twere|em|til|cause|bout|round)\b(?!['’]|-)|n['’]?(?![\w'’-])/iy,
  curled: /[“”‘’]/g,
};

/** Each of these opens in one language and closes in another. */
const TWO_WAY_MARKS = "“”‘’";

function createStyle(tag: string, isTight: boolean): QuoteStyle {
  const marks = quoteMarksOf(tag).map((mark) => (isTight ? mark.trim() : mark));
  const elisions = wordsOf(languages()[codeOf(tag)].elisions).map((word) => `|${word}(?=[\\s-])`);
  const elision = new RegExp(`\\d0s\\b${elisions.join("")}`, "y");
  if (marks.join("") === "“”‘’") return elisions.length > 0 ? { ...ENGLISH, elision } : ENGLISH;
  const oneWay = marks.flatMap((mark, index) =>
    TWO_WAY_MARKS.includes(mark) ? [] : [[mark.trim(), index % 2 === 0 ? "open" : "close"] as const],
  );
  return {
    outer: [marks[0]!, marks[1]!],
    inner: [marks[2]!, marks[3]!],
    isEnglish: false,
    fixedRoles: new Map(oneWay),
    elision,
    curled: new RegExp(`['’${marks.join("").replaceAll("\u00a0", "")}]`, "g"),
  };
}

const MAX_CACHED = 64;
const styles = new Map<string, QuoteStyle>();

export function quoteStyleOf({ lang = "auto", tightQuotes = false, typographyRules }: Typography): QuoteStyle {
  if (lang === "auto" || typographyRules === "flowmark" || isEnglishTag(lang)) return ENGLISH;
  const key = `${lang} ${tightQuotes}`;
  if (styles.size === MAX_CACHED) styles.clear();
  if (!styles.has(key)) styles.set(key, createStyle(lang, tightQuotes));
  return styles.get(key)!;
}

/** Gives the same text before and after curling. Where either straight mark may become the inner one, all are alike. */
export function foldQuotes(text: string, { isEnglish, outer, curled }: QuoteStyle): string {
  if (isEnglish) return text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
  const folded = text.replace(curled, '"');
  return outer[0].length > 1 ? folded.replace(/(?<=")\u00a0+|(?<!\u00a0)\u00a0+(?=")/g, "") : folded;
}
