// Plain text as a row of characters, each of which knows how it was written.
import { decodeString } from "micromark-util-decode-string";

export interface Character {
  /** What the reader sees. A line ending, with the white space around it, is `\n`. */
  value: string;
  written: string;
  /** What will be written, once a rule has decided. */
  spelling?: string;
}

export const ENTITY = String.raw`&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|[\da-zA-Z]{1,31});`;
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;
const PIECE = new RegExp(String.raw`\\${ASCII_PUNCTUATION.source}|${ENTITY}|[ \t\n]+|[A-Za-z\d]+|[^]`, "gu");

export function isAsciiPunctuation(text: string): boolean {
  return text.length === 1 && ASCII_PUNCTUATION.test(text);
}

export function isEntity({ written }: Character): boolean {
  return written.length > 1 && written[0] === "&";
}

export function isBlank(text: string | undefined): boolean {
  return text !== undefined && /^[ \t\n]/.test(text);
}

/** Runs of white space, and of letters and digits, count as one character, since no rule tells them apart. */
export function charactersOf(text: string): Character[] {
  return (text.match(PIECE) ?? []).flatMap((written): Character | Character[] => {
    if (written.length === 1 || !"\\&".includes(written[0]!)) {
      return { written, value: written.includes("\n") ? "\n" : written };
    }
    const value = decodeString(written);
    return value === written ? [{ written: "&", value: "&" }, ...charactersOf(written.slice(1))] : { written, value };
  });
}

/** The stretches between white space. */
export function wordsOf(characters: readonly Character[]): Character[][] {
  const words: Character[][] = [[]];
  for (const character of characters) {
    if (isBlank(character.written)) words.push([]);
    else words.at(-1)!.push(character);
  }
  return words;
}

export function valueOf(characters: readonly Character[]): string {
  return characters.map(({ value }) => value).join("");
}

export function keepAsWritten(characters: readonly Character[]): void {
  for (const character of characters) character.spelling ??= character.written;
}

// A pattern of Unicode properties is slow to build, so each is in a function that the default style never calls.
export function isUnicodeSpace(text: string): boolean {
  return /^[\p{Zs}\t\n\f\r]/u.test(text);
}

export function isPunctuation(text: string): boolean {
  return /^[\p{P}\p{S}]/u.test(text);
}
