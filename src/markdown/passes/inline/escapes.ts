// Decides, character by character, what needs a backslash. What needs one only at the edge of a line
// is left to the printer, which knows where the lines end.
import { decodeString } from "micromark-util-decode-string";
import {
  type Character,
  ENTITY,
  isAsciiPunctuation,
  isBlank,
  isEntity,
  isPunctuation,
  isUnicodeSpace,
  keepAsWritten,
  valueOf,
  wordsOf,
} from "./characters.js";
import type { SpellingRules, Surroundings } from "./rules.js";

const LINE_MARKER = /^(?:[-+*_>]|#{1,6}|\d+[.)])$/;
/** Some extension reads these: math, templates, tables, strikethrough, emoji, mentions, tags, lettered lists. */
const EXTENSION_WORD = /[$%+:=@[\]^{|}~]|^#|^(?:[a-z]|[ivx]{2,4})[.)]$|--|[–—]|^\.\.|8<|>!|!<|<<<|!!!|\?\?\?|\/\/\//i;
const BARE_URL = /:\/\/|www\.|@/i;
const STARTS_WITH_ENTITY = new RegExp(`^${ENTITY}`);
const TYPOGRAPHIC = /^["'.\-()/]$/;

/** Leaves alone the words that syntax beyond CommonMark, or the typography options, could read. */
function keepAmbiguousWords(characters: Character[], around: Surroundings, rules: SpellingRules): void {
  if (!rules.dialect.extended && !rules.hasTypography) return;
  wordsOf(characters).forEach((word, index, words) => {
    if (word.length === 0) return;
    const value = valueOf(word);
    const [before, after] = [index === 0 ? around.wordBefore : "", index === words.length - 1 ? around.wordAfter : ""];
    if (LINE_MARKER.test(value) && !BARE_URL.test(before + after)) return;
    if (rules.hasTypography) keepAsWritten(word.filter((character) => TYPOGRAPHIC.test(character.value)));
    if (!rules.dialect.extended) return;
    // Two backslashes and a parenthesis open a formula, and so does one.
    if (EXTENSION_WORD.test(value) || /\\[()]/.test(value) || BARE_URL.test(before + value + after))
      keepAsWritten(word);
    else keepAsWritten(word.filter((character) => "()".includes(character.value)));
  });
}

/** The spelling of an entity that cannot become its character. */
function entitySpelling(characters: Character[], index: number, around: Surroundings): string | undefined {
  const { value, written } = characters[index]!;
  if (isBlank(value) || /[\p{Cc}\u2028\u2029\uFEFF]/u.test(value)) return written;
  // Parsers disagree on which numbers are invalid.
  if (value === "\uFFFD" && written !== "&#0;") return written;
  const [isFirst, isLast] = [index === 0, index === characters.length - 1];
  // To an emphasis marker beside it, an entity is punctuation.
  const touchesMarker = (isFirst && /[*_~]$/.test(around.wordBefore)) || (isLast && /^[*_~]/.test(around.wordAfter));
  if (touchesMarker && !isAsciiPunctuation(value)) return written;
  const isAtEdge = (isFirst && around.startsBlock) || (isLast && around.endsParagraph);
  return isAtEdge && isUnicodeSpace(value) ? `&#${value.codePointAt(0)};` : undefined;
}

/** An innermost pair of brackets needs no backslashes, unless it would be a link or a definition. */
function unescapeBrackets(characters: Character[], around: Surroundings): void {
  let opening = -1;
  characters.forEach(({ value }, index) => {
    if (value === "[") opening = index;
    else if (value === "\n" && !around.reflows) opening = -1;
    if (value !== "]" || opening === -1) return;
    const next = characters[index + 1]?.value ?? around.wordAfter[0];
    const touchesLink = (opening === 0 && around.wordBefore.endsWith("]")) || (!characters[index + 1] && next === "[");
    const isLink = next === ":" || next === "(" || around.isLabel(valueOf(characters.slice(opening + 1, index)));
    const wasBare = characters[opening]!.written === "[" && characters[index]!.written === "]";
    // Parsers disagree on whether `[label][` starts with a link.
    if (isLink && wasBare && characters[index + 1]?.written === "[")
      keepAsWritten(characters.slice(opening, index + 2));
    else if (!isLink && (wasBare || !touchesLink)) {
      characters[opening]!.spelling ??= "[";
      characters[index]!.spelling ??= "]";
    }
    opening = -1;
  });
}

function needsBackslash(characters: Character[], index: number, around: Surroundings): boolean {
  /** Nothing at the edge of the text, or of a line that stays. */
  const neighbour = (at: number): string | undefined => {
    const character = characters[at];
    if (character?.value === "\n") return around.reflows && isBlank(character.written) ? " " : undefined;
    return character?.value;
  };
  const [before, after] = [neighbour(index - 1), neighbour(index + 1)];
  const areBoth = (test: (text: string) => boolean): boolean => !!before && !!after && test(before) && test(after);
  const standsFree = (): boolean => areBoth(isUnicodeSpace);
  switch (characters[index]!.value) {
    case "\\":
    case "`":
    case "[":
    case "]":
      return true;
    case "*":
      return !standsFree();
    case "_":
      return !standsFree() && !areBoth((text) => !isUnicodeSpace(text) && !isPunctuation(text));
    case "<":
      return after?.[0] !== " ";
    case "&": {
      const entity = STARTS_WITH_ENTITY.exec(valueOf(characters.slice(index, index + 36)))?.[0];
      return entity !== undefined && decodeString(entity) !== entity;
    }
    case "!":
      return index === characters.length - 1 && around.wordAfter[0] === "[";
    default:
      return false;
  }
}

/** Decodes every escape and entity, and then escapes what could be markup. */
export function escapeAsMdformat(characters: Character[], around: Surroundings, rules: SpellingRules): void {
  keepAmbiguousWords(characters, around, rules);
  // It would make an inline link or a definition of the reference before it.
  if (around.wordBefore.endsWith("]") && "(:".includes(characters[0]!.value)) keepAsWritten(characters.slice(0, 1));
  unescapeBrackets(characters, around);
  characters.forEach((character, index) => {
    if (isBlank(character.written)) return;
    if (isEntity(character)) character.spelling ??= entitySpelling(characters, index, around);
    character.spelling ??= needsBackslash(characters, index, around) ? `\\${character.value}` : character.value;
  });
}

/** Drops the backslash of a full stop, except after a number, which a line break could make a list item. */
export function escapeAsFlowmark(characters: Character[], around: Surroundings, rules: SpellingRules): void {
  keepAmbiguousWords(characters, around, rules);
  for (const word of wordsOf(characters)) {
    if (/^\d+\.$/.test(valueOf(word))) continue;
    for (const character of word) if (character.written === "\\.") character.spelling ??= ".";
  }
}
