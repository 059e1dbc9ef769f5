const TAB = 0x09;
export const NEWLINE = 0x0a;
export const SPACE = 0x20;
export const CAPITAL_A = 0x41;
export const SMALL_A = 0x61;
export const SMALL_Z = 0x7a;

/** The white space that may become a line break. No-break and other Unicode spaces are the author's choice. */
export function isBlank(code: number): boolean {
  return code === SPACE || code === NEWLINE || code === TAB;
}

export function skipBlanks(text: string, from: number): number {
  let at = from;
  while (at < text.length && isBlank(text.charCodeAt(at))) at += 1;
  return at;
}

export function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}

export function isUpperCase(character: string): boolean {
  return character < "\x80" ? character >= "A" && character <= "Z" : character !== character.toLowerCase();
}

export function isLowerCase(character: string): boolean {
  return character < "\x80" ? character >= "a" && character <= "z" : character !== character.toUpperCase();
}

let letter: RegExp | undefined;

/** Takes one UTF-16 unit. Combining marks count, as they are part of a letter. */
export function isLetter(character: string): boolean {
  if (isLowerCase(character) || isUpperCase(character)) return true;
  if (character < "\u0100" || (character >= "\u2000" && character < "\u2c00")) return false;
  letter ??= new RegExp("[\\p{L}\\p{M}]", "u");
  return letter.test(character);
}

export function isAlphanumeric(character: string): boolean {
  return isLetter(character) || isDigit(character);
}

/** Unlike `includes`, finds nothing for the empty string that `charAt` gives beyond a text's edge. */
export function isOneOf(character: string, characters: string): boolean {
  return character !== "" && characters.includes(character);
}

/** Han, kana and their punctuation, which are written without spaces. Hangul is not. Takes a code point. */
export function isCjk(code: number): boolean {
  if (code < 0x2e80) return false;
  if (code <= 0x9fff) return !(code >= 0x3130 && code <= 0x318f);
  return (
    (code >= 0xf900 && code <= 0xfaff) ||
    (code >= 0xfe10 && code <= 0xfe1f) ||
    (code >= 0xfe30 && code <= 0xfe6f) ||
    (code >= 0xff00 && code <= 0xff9f) ||
    (code >= 0xffe0 && code <= 0xffe6) ||
    (code >= 0x1aff0 && code <= 0x1b16f) ||
    (code >= 0x20000 && code <= 0x3ffff) ||
    (code >= 0xe0100 && code <= 0xe01ef)
  );
}

export function codePointBefore(text: string, end: number): number {
  const pair = end >= 2 ? text.codePointAt(end - 2)! : 0;
  return pair > 0xffff ? pair : text.charCodeAt(end - 1);
}
