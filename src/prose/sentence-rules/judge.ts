import { isBlank, isDigit, isLetter, isLowerCase, isOneOf, isUpperCase } from "../characters.js";
import type { AbbreviationKind } from "../languages/language.js";
import { endOfGap, spanAt, visibleEnd, visibleStart } from "../spans.js";
import type { Prose, SentenceRules } from "../types.js";
import { isFinalAside, isInInnerAside } from "./asides.js";
import { type Lexicon, lexiconOf, mayBeAbbreviation } from "./lexicon.js";
import { endOfPrevious, type Opening, readOpening, SCRIPT_STOPS, startOfWord, type Stop } from "./stop.js";

/** `plain` is no abbreviation. `doubtful` is no known one, but short enough to be one. */
type WordKind = Exclude<AbbreviationKind, "measures"> | "plain" | "doubtful";

const DOTTED_LETTERS = /^(?:[^\d.-]{1,2}\.-?)+(?:[^\d.-]|[A-Z][A-Za-z])$/;
const DOTTED_SYLLABLES = /^(?:[^\d.]{1,4}\.)+[^\d.]{1,4}$/;
const ENUMERATOR = /^(?:\d{1,3}(?:\.\d{1,3})*|[A-Za-z]|[IVX]{1,5}|[ivx]{1,5})$/;
/** Captures the word before the stop, if that could be an abbreviation. */
const PLAIN_END = /(?<=[\w,`)*"][ \n](?![IVXivx]+\.)([A-Za-z][a-z]{1,20}|[A-Z]{2,9})|\S[`)])[.?][ \n]+[A-Z]/y;
const ORDINARY_WORD = /^(?:(?:[A-Za-z]+-)*[A-Za-z][a-z]{2,}|[A-Z]{3,}s?|)$/;
const DOTTED_PAIR = /(?<=[ \n(](?:e\.g|i\.e))\.[ \n]/y;
const LABEL = /^(?:[A-Z]|[IVXLC]{2,7})$/;
const ACRONYM = /^[A-Z]{2,4}$/;
const SUBJECTS = new Set(["i", "we", "you", "he", "she", "it", "they"]);
const CONJUNCTIONS = new Set(["And", "But", "Or"]);
const AUXILIARIES = new Set(["is", "are", "was", "were", "has"]);

/** Korean endings that join one clause to the next. */
const CONNECTIVES = "고며면";
const ROMAN_NUMERAL = /^[IVXLC]+$/;
/** As in `В мае 1990 г.`, which is too short to be a sentence. */
const OPENING_DATE = /^(?:\S+\s+){1,4}$/;
const LONGEST_OPENING_DATE = 120;

function isLatin(word: string): boolean {
  return word < "\u0250";
}

function isHangul(character: string): boolean {
  return character >= "가" && character <= "힣";
}

/** Like `npm`, it cannot be an ordinary word. */
function isUnpronounceable(word: string): boolean {
  return /^[b-df-hj-np-tv-xz]{3,}$/.test(word);
}

/** Decides, stop by stop, where the sentences of one paragraph end. */
export class Judge {
  private previousEnd = 0;
  /** Where and how the current sentence began; read when first needed. */
  private visibleStart: number | undefined;
  private startsInLowerCase: boolean | undefined;
  /** The number that would go on with a list like `1. Mix 2. Bake`. */
  private nextItem = 0;
  private chosenLexicon: Lexicon | undefined;

  constructor(
    private readonly prose: Prose,
    private readonly rules: SentenceRules,
  ) {}

  private get lexicon(): Lexicon {
    return (this.chosenLexicon ??= lexiconOf(this.prose.text, this.rules));
  }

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
    if (match === null) return false;
    const word = match[1];
    if (word !== undefined && this.isAbbreviation(word)) return false;
    if (text[at] === "?" && isInInnerAside(this.prose, at, this.sentenceStart)) return false;
    if (spans.length === 0) return true;
    // A link's bracket hides the word before it.
    return !spanAt(spans, at + 1) && (text[at - 1] !== ")" || !spanAt(spans, at - 1));
  }

  private isAbbreviation(word: string): boolean {
    return (this.rules.abbreviations.length > 0 || mayBeAbbreviation(word)) && this.lexicon.abbreviations.has(word);
  }

  /** A short cut for the stop of `e.g.` and `i.e.`. */
  isPlainlyNoEnd(at: number): boolean {
    DOTTED_PAIR.lastIndex = at;
    return DOTTED_PAIR.test(this.prose.text) && !spanAt(this.prose.spans, at - 1);
  }

  endsSentence(stop: Stop, nextStart: number): boolean {
    const { text, spans } = this.prose;
    const next = readOpening(this.prose, nextStart);
    const wordEnd = visibleEnd(spans, stop.start);
    if (next.kind === "punctuation" || wordEnd <= this.sentenceStart) return false;
    if (isFinalAside(text, nextStart)) return false;
    // — Where to? — she asked.
    if (next.isDashed && (stop.closer === "bracket" || (next.kind !== "capital" && next.kind !== "caseless"))) {
      return false;
    }
    if (stop.closer === "quote" && next.kind === "caseless" && this.goesOn(next)) return false;
    if (SCRIPT_STOPS.includes(stop.marks[0]!) && stop.closer === "none") return true;
    const followsCode = spanAt(spans, wordEnd - 1)?.kind === "opaque";
    const before = followsCode ? "" : text.charAt(wordEnd - 1);
    // A mark that is itself the subject: (!), "?", the ? operator.
    if (isOneOf(before, "([{„") || (isOneOf(before, "\"'“‘") && isBlank(text.charCodeAt(wordEnd - 2)))) return false;
    const isSpaced = before !== "" && before.trim() === "";
    const isEllipsis = stop.marks === "." ? isSpaced && this.followsDot(stop) : !/[^.…]/.test(stop.marks);
    if (isEllipsis) return this.endsEllipsis(stop, before, next);
    if (isSpaced && !this.isSpacedStop(stop, next)) return false;
    if (stop.marks !== ".") {
      const isInAside = stop.closer !== "bracket" && isInInnerAside(this.prose, stop.start, this.sentenceStart);
      return !isInAside && this.endsExclamation(stop, next, nextStart);
    }

    const wordStart = followsCode ? wordEnd : startOfWord(this.prose, wordEnd);
    const word = text.slice(wordStart, wordEnd);
    const isClosed = stop.closer === "quote" || stop.closer === "bracket";
    if (!isClosed && this.isEnumerator(word, wordStart)) return false;
    // No abbreviation is cut by markup, as `_X_.` and the plural of `` `T`s. `` are.
    const isCut = word.length === 1 && (wordEnd < stop.start || spanAt(spans, wordStart - 1)?.kind === "opaque");
    const kind = isCut || this.isOrdinary(word, next) ? "plain" : this.kindOfWord(word, wordStart, next);
    if (kind === "leading") return false;
    const isKnown = kind !== "plain" && kind !== "doubtful";
    if (isClosed) return next.kind === "capital" || (next.kind !== "lower" && !isKnown);
    if (next.isDashed && isKnown) return false;
    // An unknown abbreviation shows by its place in an aside: `(lat. Roma, gegr. 753)`.
    const mayAbbreviate = text[wordStart - 1] === "(" || (kind === "doubtful" && next.kind === "digit");
    if (mayAbbreviate && isInInnerAside(this.prose, stop.start, this.sentenceStart)) return false;
    return next.kind === "lower" ? this.endsBeforeLowerCase(kind, next) : this.endsAfter(kind, word, next);
  }

  private wordBefore(offset: number): string {
    const end = endOfPrevious(this.prose, offset);
    return this.prose.text.slice(startOfWord(this.prose, end), end);
  }

  private isOpener({ kind, word, end }: Opening): boolean {
    const isInitial = word.length === 1 && this.prose.text[end] === ".";
    // Turkish İ has no lower case of one character.
    return kind !== "name" && !isInitial && this.lexicon.openers.has(word.replace("İ", "i").toLowerCase());
  }

  /** A writer who began this sentence in lower case may well begin the next one so. */
  private isInformal(): boolean {
    return (this.startsInLowerCase ??= readOpening(this.prose, this.sentenceStart).kind === "lower");
  }

  private followsDot({ start }: Stop): boolean {
    return this.prose.text[endOfPrevious(this.prose, start) - 1] === ".";
  }

  /** In English an ellipsis is a pause, unless a word plainly opens a sentence. Elsewhere any capital does. */
  private endsEllipsis({ marks, closer }: Stop, before: string, next: Opening): boolean {
    if (isHangul(before)) return !CONNECTIVES.includes(before);
    if (next.kind === "capital" && this.lexicon.code !== "en" && next.word !== "I") return true;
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
    if (next.kind === "caseless") return true;
    return next.kind === "capital" || SUBJECTS.has(next.word) || (stop.marks !== "." && next.kind !== "lower");
  }

  private endsExclamation({ marks, closer }: Stop, next: Opening, nextStart: number): boolean {
    if (next.kind === "lower") {
      if (closer !== "none" || !this.mayStartInLowerCase(next)) return false;
      // Names end in one too: Yahoo! and the vec! macro.
      if (marks !== "!") return true;
      const isEmphasised = spanAt(this.prose.spans, nextStart)?.kind === "silent";
      if (isEmphasised || isUnpronounceable(next.word)) return true;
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

  /** Before a capital or code, it is enough to know that no language abbreviates so. */
  private isOrdinary(word: string, { kind }: Opening): boolean {
    if ((kind !== "capital" && kind !== "code") || !ORDINARY_WORD.test(word) || this.isAbbreviation(word)) return false;
    return !word.includes("-") || !this.isAbbreviation(word.slice(word.lastIndexOf("-") + 1));
  }

  private kindOfWord(word: string, start: number, next: Opening): WordKind {
    const { text, spans } = this.prose;
    if (word === "") return "plain";
    const isShort = word.length <= 2 || isDigit(word.charAt(0));
    const previous = isShort ? this.wordBefore(start) : "";
    const known = this.knownKindOf(word, start, previous);
    // The end of something longer: I/O, don't, snake_case, 5°C.
    const isJoined =
      text[start - 1] === "°" || (isOneOf(text.charAt(start - 1), "/\\_'’&@") && isLetter(text.charAt(start - 2)));
    if (isJoined && word.length <= (known ? 1 : 2) && !spanAt(spans, start - 1)) return "plain";
    if (known === "leading" || (known && word.length > 1)) return known;
    if (isDigit(word.charAt(0))) return this.kindOfNumber(word, start, previous, next);
    if (word.length === 1) return this.kindOfLetter(word, previous, next) ?? known ?? "doubtful";
    if (word.includes(".")) {
      if (DOTTED_LETTERS.test(word)) return "ambiguous";
      return this.lexicon.code !== "en" && DOTTED_SYLLABLES.test(word) ? "doubtful" : "plain";
    }
    // Inches.
    if (word === "in" && isDigit(previous.charAt(0))) return "trailing";
    if (this.lexicon.shortWords.has(word)) return "plain";
    return word.length <= 4 || !/[aeiouy]/i.test(word) ? "doubtful" : "plain";
  }

  private knownKindOf(word: string, start: number, previous: string): WordKind | undefined {
    const { abbreviations } = this.lexicon;
    if (word === "al" && previous === "et") return abbreviations.get(word) === "leading" ? "leading" : "ambiguous";
    const kind = (previous.endsWith(".") ? abbreviations.get(previous + word) : undefined) ?? abbreviations.get(word);
    if (kind === "measures") return this.kindOfMeasure(start);
    if (kind || !word.includes("-")) return kind;
    // Minneapolis-St. Paul, but not add-on.
    const last = word.slice(word.lastIndexOf("-") + 1);
    const kindOfLast = last.length > 1 && isUpperCase(last[0]!) ? abbreviations.get(last) : undefined;
    return kindOfLast === "measures" ? undefined : kindOfLast;
  }

  private kindOfMeasure(start: number): WordKind {
    const amount = this.wordBefore(start);
    if (!isDigit(amount.charAt(0)) && !ROMAN_NUMERAL.test(amount.slice(-1))) return "ambiguous";
    const mayBeDate = /^\d{4}|^[IVX]/.test(amount) && start - this.sentenceStart < LONGEST_OPENING_DATE;
    return mayBeDate && OPENING_DATE.test(this.prose.text.slice(this.sentenceStart, start)) ? "ambiguous" : "trailing";
  }

  private kindOfNumber(word: string, start: number, previous: string, next: Opening): WordKind {
    if (this.isOrdinal(word, start, previous, next)) return "ambiguous";
    // A version or a year, as in `Node 20.` But `step 2. below` names an item.
    const { code, labels } = this.lexicon;
    const isVersion = isUpperCase(previous.charAt(0)) || previous === "version" || /^\d{4}$|\.\d+\./.test(word);
    const isItem = previous !== "version" && labels.has(previous.toLowerCase());
    return code === "en" && isVersion && !isItem && next.word !== "and" && next.word !== "or" ? "plain" : "doubtful";
  }

  private isOrdinal(word: string, start: number, previous: string, next: Opening): boolean {
    const { text } = this.prose;
    const { code, ordinals, beforeOrdinal, afterOrdinal } = this.lexicon;
    // Korean dates begin with the year: 2020. 1. 5.
    if (code === "ko") return /^\d+$/.test(word) && (next.kind === "digit" || /^\d+\.$/.test(previous));
    // A score or a time is no ordinal.
    if (!/^\d{1,3}(?:\.\d\d?)?$/.test(word) || /\d[:,]/.test(text.slice(Math.max(start - 2, 0), start))) return false;
    if (ordinals && next.kind === "digit") return true;
    if (ordinals === "before-capitals") return !word.includes(".");
    if (previous === "am" && text.endsWith("I am", endOfPrevious(this.prose, start))) return false;
    return beforeOrdinal.has(previous.toLowerCase()) || afterOrdinal.has(next.word.toLowerCase());
  }

  private kindOfLetter(letter: string, previous: string, next: Opening): WordKind | undefined {
    // One syllable of Korean is a word.
    if (isHangul(letter)) return "plain";
    // z. B., J. R. Smith, p. ej.
    const runsOn = this.prose.text[next.end] === "." && next.word !== "" && next.word.length <= 2;
    if (runsOn && !this.isOpener(next)) return "leading";
    // Arabic has no capitals to tell an initial by.
    if (!isUpperCase(letter)) return isLowerCase(letter) || isDigit(previous.charAt(0)) ? undefined : "ambiguous";
    const isPronoun = letter === "I" && isLowerCase(previous.charAt(0));
    const isLabel = this.lexicon.labels.has(previous.toLowerCase()) || isDigit(previous.charAt(0));
    // An initial is in the script of its name, so the `I` of `Пётр I.` is none.
    const isForeign = isLatin(letter) && !isLatin(next.word) && next.kind === "capital";
    return isPronoun || isLabel || isForeign || next.kind === "code" ? "doubtful" : "ambiguous";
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

  private mayStartInLowerCase(next: Opening): boolean {
    const { allowsLowerCaseStart } = this.lexicon;
    return allowsLowerCaseStart && !next.isBracketed && /^[a-z]+$/.test(next.word) && !this.goesOn(next);
  }

  private endsBeforeLowerCase(kind: WordKind, next: Opening): boolean {
    if (!this.mayStartInLowerCase(next)) return false;
    if (kind === "plain") return true;
    if (kind === "ambiguous" || kind === "trailing") return false;
    if (SUBJECTS.has(next.word) || (kind === "doubtful" && isUnpronounceable(next.word))) return true;
    return (
      kind === "doubtful" && next.word !== "and" && next.word !== "or" && (this.isOpener(next) || this.isInformal())
    );
  }
}
