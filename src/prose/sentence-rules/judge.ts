import { isBlank, isDigit, isLetter, isLowerCase, isOneOf, isUpperCase } from "../characters.js";
import { endOfGap, spanAt, visibleEnd, visibleStart } from "../spans.js";
import type { Prose } from "../types.js";
import type { Lexicon } from "./lexicon.js";
import { endOfPrevious, type Opening, readOpening, startOfWord, type Stop } from "./stop.js";
import type { AbbreviationKind } from "./word-lists.js";

/** `plain` is no abbreviation. `doubtful` is no known one, but short enough to be one. */
type WordKind = AbbreviationKind | "plain" | "doubtful";

const DOTTED_LETTERS = /^(?:[^\d.-]{1,2}\.-?)+(?:[^\d.-]|[A-Z][a-z])$/;
const ENUMERATOR = /^(?:\d{1,3}(?:\.\d{1,3})*|[A-Za-z]|[IVX]{1,5}|[ivx]{1,5})$/;
const PLAIN_END = /(?<=[\w,`)][ \n](?![IVXivx]+\.)([A-Za-z][a-z]{1,20}|[A-Z]{2,9})|\S[`)])[.?][ \n][ \n]?[A-Z]/y;
const DOTTED_PAIR = /(?<=[ \n(]([a-z]\.[a-z]))\.[ \n]/y;
const LABEL = /^(?:[A-Z]|[IVXLC]{2,7})$/;
const ACRONYM = /^[A-Z]{2,4}$/;
const SUBJECTS = new Set(["i", "we", "you", "he", "she", "it", "they"]);
const CONJUNCTIONS = new Set(["And", "But", "Or"]);
const AUXILIARIES = new Set(["is", "are", "was", "were", "has"]);

const LONGEST_ASIDE = 200;

/** A credit or reference that ends the paragraph, such as `(#123)`, is no sentence. */
function isFinalAside(text: string, start: number): boolean {
  if (!text.endsWith(")") || text.length - start > LONGEST_ASIDE * 4) return false;
  const aside = text.slice(start).replace(/[ \t\n]+/g, " ");
  return aside.length <= LONGEST_ASIDE && !/[.!?][)"”*_]*(?: |$)/.test(aside);
}

/** Decides, stop by stop, where the sentences of one paragraph end. */
export class Judge {
  private previousEnd = 0;
  /** Where and how the current sentence began; read when first needed. */
  private visibleStart: number | undefined;
  private startsInLowerCase: boolean | undefined;
  /** The number that would go on with a list like `1. Mix 2. Bake`. */
  private nextItem = 0;

  constructor(
    private readonly prose: Prose,
    private readonly lexicon: Lexicon,
  ) {}

  /** `previousEnd` is where the sentence before it ends. */
  beginSentence(previousEnd: number): void {
    this.previousEnd = previousEnd;
    this.visibleStart = undefined;
    this.startsInLowerCase = undefined;
  }

  private get sentenceStart(): number {
    return (this.visibleStart ??= visibleStart(this.prose.spans, endOfGap(this.prose, this.previousEnd)));
  }

  /** A short cut for most stops: one after an ordinary word, a bracket or code, and before a capital. */
  isPlainEnd(at: number): boolean {
    const { text, spans } = this.prose;
    PLAIN_END.lastIndex = at;
    const match = PLAIN_END.exec(text);
    if (match === null || this.lexicon.abbreviations.has(match[1] ?? "")) return false;
    // A link's bracket hides the word before it.
    return !spanAt(spans, at + 1) && (text[at - 1] !== ")" || !spanAt(spans, at - 1));
  }

  /** A short cut for the stop of `e.g.` and its like. */
  isPlainlyNoEnd(at: number): boolean {
    DOTTED_PAIR.lastIndex = at;
    const word = DOTTED_PAIR.exec(this.prose.text)?.[1];
    return (
      word !== undefined && this.lexicon.abbreviations.get(word) === "leading" && !spanAt(this.prose.spans, at - 1)
    );
  }

  endsSentence(stop: Stop, nextStart: number): boolean {
    const { text, spans } = this.prose;
    const next = readOpening(this.prose, nextStart);
    const wordEnd = visibleEnd(spans, stop.start);
    if (next.kind === "punctuation" || wordEnd <= this.sentenceStart) return false;
    if (text[nextStart] === "(" && isFinalAside(text, nextStart)) return false;
    const followsCode = spanAt(spans, wordEnd - 1)?.kind === "opaque";
    const before = followsCode ? "" : text.charAt(wordEnd - 1);
    // A mark that is itself the subject: (!), "?", the ? operator.
    if (isOneOf(before, "([{„") || (isOneOf(before, "\"'“‘") && isBlank(text.charCodeAt(wordEnd - 2)))) return false;
    const isSpaced = before !== "" && before.trim() === "";
    const isEllipsis = stop.marks === "." ? isSpaced && this.followsDot(stop) : !/[^.…]/.test(stop.marks);
    if (isEllipsis) return this.endsEllipsis(stop, next);
    if (isSpaced && !this.isSpacedStop(stop, next)) return false;
    if (stop.marks !== ".") return this.endsExclamation(stop, next);

    const wordStart = followsCode ? wordEnd : startOfWord(this.prose, wordEnd);
    const word = text.slice(wordStart, wordEnd);
    const isClosed = stop.closer === "quote" || stop.closer === "bracket";
    if (!isClosed && this.isEnumerator(word, wordStart)) return false;
    // No abbreviation is cut by markup, as `_X_.` and the plural of `` `T`s. `` are.
    const isCut = word.length === 1 && (wordEnd < stop.start || spanAt(spans, wordStart - 1)?.kind === "opaque");
    const kind = isCut ? "plain" : this.kindOfWord(word, wordStart, next);
    if (kind === "leading") return false;
    if (isClosed)
      return next.kind === "capital" || (next.kind !== "lower" && (kind === "plain" || kind === "doubtful"));
    return next.kind === "lower" ? this.endsBeforeLowerCase(kind, next) : this.endsAfter(kind, word, next);
  }

  private wordBefore(offset: number): string {
    const end = endOfPrevious(this.prose, offset);
    return this.prose.text.slice(startOfWord(this.prose, end), end);
  }

  private isOpener({ kind, word, end }: Opening): boolean {
    const isInitial = word.length === 1 && this.prose.text[end] === ".";
    return (kind === "capital" || kind === "lower") && !isInitial && this.lexicon.openers.has(word.toLowerCase());
  }

  /** A writer who began this sentence in lower case may well begin the next one so. */
  private isInformal(): boolean {
    return (this.startsInLowerCase ??= readOpening(this.prose, this.sentenceStart).kind === "lower");
  }

  private followsDot({ start }: Stop): boolean {
    return this.prose.text[endOfPrevious(this.prose, start) - 1] === ".";
  }

  /** An ellipsis is a pause, unless a word follows that plainly opens a sentence. */
  private endsEllipsis({ marks, closer }: Stop, next: Opening): boolean {
    if (next.kind !== "capital" || !this.isOpener(next)) return false;
    // Two dots are a full stop that was typed twice.
    if (marks === "..") return !CONJUNCTIONS.has(next.word);
    const isClosed = marks === "...." || marks === "…." || closer === "quote" || closer === "bracket";
    return next.word !== "I" && (isClosed || !CONJUNCTIONS.has(next.word));
  }

  private wordAfter({ end }: Opening): string {
    return readOpening(this.prose, endOfGap(this.prose, end)).word;
  }

  /** French sets `?` and `!` apart, and so do hurried writers. */
  private isSpacedStop(stop: Stop, next: Opening): boolean {
    if (/^(?:the|an?)$/i.test(this.wordBefore(stop.start))) return false;
    return next.kind === "capital" || SUBJECTS.has(next.word) || (stop.marks !== "." && next.kind !== "lower");
  }

  private endsExclamation({ marks, closer }: Stop, next: Opening): boolean {
    if (next.kind === "lower") {
      if (closer !== "none" || next.isBracketed || !this.lexicon.allowsLowerCaseStart) return false;
      if (this.goesOn(next)) return false;
      // Names end in one too: Yahoo! and the vec! macro.
      if (marks !== "!") return true;
      return next.word !== "and" && next.word !== "or" && (this.isOpener(next) || this.isInformal());
    }
    if (closer === "none" || closer === "markup") return true;
    if (next.kind !== "capital" && next.kind !== "caseless") return closer === "quote" && next.kind === "name";
    if (next.isBracketed && !this.isOpener(next)) return false;
    // "Why?" Ann asked.
    return closer === "bracket" || !this.lexicon.speechVerbs.has(this.wordAfter(next));
  }

  private isEnumerator(word: string, start: number): boolean {
    if (word.length > 11 || !ENUMERATOR.test(word)) return false;
    const previousEnd = endOfPrevious(this.prose, start);
    const opensList = word === "1" && previousEnd < start && this.prose.text[previousEnd - 1] === ":";
    const goesOn = Number(word) === this.nextItem && this.nextItem > 1 && previousEnd < start;
    if (start > this.sentenceStart && !opensList && !goesOn) return false;
    this.nextItem = Number(word) + 1;
    return true;
  }

  private kindOfWord(word: string, start: number, next: Opening): WordKind {
    const { text, spans } = this.prose;
    const { abbreviations } = this.lexicon;
    // The end of something longer: I/O, don't, snake_case, 5°C.
    const isJoined =
      text[start - 1] === "°" || (isOneOf(text.charAt(start - 1), "/\\_'’&@") && isLetter(text.charAt(start - 2)));
    if (word === "" || (isJoined && word.length < 3 && !spanAt(spans, start - 1))) return "plain";
    const isShort = word.length <= 2;
    const previous = isShort ? this.wordBefore(start) : "";
    const known = (previous.endsWith(".") ? abbreviations.get(previous + word) : undefined) ?? abbreviations.get(word);
    if (known === "leading" || (known && word.length > 1)) return known;
    if (isDigit(word.charAt(0))) return this.isOrdinal(word, start, previous, next) ? "ambiguous" : "doubtful";
    if (word.length === 1) return this.kindOfLetter(word, previous, next) ?? known ?? "doubtful";
    if (word.includes(".")) return DOTTED_LETTERS.test(word) ? "ambiguous" : "plain";
    // Inches.
    if (word === "in" && isDigit(previous.charAt(0))) return "trailing";
    if (this.lexicon.shortWords.has(word)) return "plain";
    return word.length <= 4 || !/[aeiouy]/i.test(word) ? "doubtful" : "plain";
  }

  private isOrdinal(word: string, start: number, previous: string, next: Opening): boolean {
    if (!/^\d{1,3}(?:\.\d\d?)?$/.test(word)) return false;
    const { hasDottedOrdinals, beforeOrdinal, afterOrdinal } = this.lexicon;
    if (hasDottedOrdinals) return !word.includes(".") || next.kind === "digit";
    if (previous === "am" && this.prose.text.endsWith("I am", endOfPrevious(this.prose, start))) return false;
    return beforeOrdinal.has(previous.toLowerCase()) || afterOrdinal.has(next.word.toLowerCase());
  }

  private kindOfLetter(letter: string, previous: string, next: Opening): WordKind | undefined {
    // z. B., J. R. Smith, p. ej.
    const runsOn = this.prose.text[next.end] === "." && next.word !== "" && next.word.length <= 2;
    if (runsOn && !this.isOpener(next)) return "leading";
    if (!isUpperCase(letter)) return undefined;
    const isPronoun = letter === "I" && isLowerCase(previous.charAt(0));
    const isLabel = this.lexicon.labels.has(previous.toLowerCase()) || isDigit(previous.charAt(0));
    return isPronoun || isLabel || next.kind === "code" ? "doubtful" : "ambiguous";
  }

  private endsAfter(kind: WordKind, word: string, next: Opening): boolean {
    // A capital word like EST or IT is a name, whatever it spells.
    if (kind === "ambiguous") return this.isOpener(next) && !next.isBracketed && !ACRONYM.test(next.word);
    if (kind === "trailing") return next.kind !== "digit" && (!next.isBracketed || this.isOpener(next));
    if (kind !== "numbering") return true;
    if (next.kind === "digit" || next.kind === "sign") return false;
    if (isLowerCase(word.charAt(0)) || word === "No") return true;
    return next.kind !== "code" && (!LABEL.test(next.word) || (next.word === "I" && this.isOpener(next)));
  }

  /** `is` and its like continue a sentence, unless they open a question: `is it open?` */
  private goesOn(next: Opening): boolean {
    if (!AUXILIARIES.has(next.word)) return this.lexicon.continuations.has(next.word);
    const subject = this.wordAfter(next);
    return !SUBJECTS.has(subject) && subject !== "there" && subject !== "this";
  }

  private endsBeforeLowerCase(kind: WordKind, next: Opening): boolean {
    if (!this.lexicon.allowsLowerCaseStart || next.isBracketed || this.goesOn(next)) return false;
    if (kind === "plain") return true;
    if (kind === "ambiguous" || kind === "trailing") return false;
    if (SUBJECTS.has(next.word)) return true;
    return (
      kind === "doubtful" && next.word !== "and" && next.word !== "or" && (this.isOpener(next) || this.isInformal())
    );
  }
}
