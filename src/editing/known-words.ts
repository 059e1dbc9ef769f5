// An edit to a text seldom touches all of it. The words that were there before keep their escapes and entities.
import { decodeString } from "micromark-util-decode-string";

export interface TextPiece {
  value: string;
  /** It is Markdown, and needs no escapes. */
  isWritten: boolean;
}

const WORD = /([^ \t\n]+)/;
const MAY_BE_ESCAPED = /[\\&[\]*_<~{@]/;
/** With new words beside it, it could open a formula. */
const BARE_DOLLAR = /(?<!\\)\$/;
const BRACKET = /(\[|\]\(?)/;

/** None for a word that was written in two ways. */
function spellingsIn(written: string): Map<string, string | undefined> {
  const spellings = new Map<string, string | undefined>();
  for (const spelling of new Set(written.split(WORD))) {
    const word = decodeString(spelling);
    const isUsable = !spellings.has(word) && MAY_BE_ESCAPED.test(spelling) && spelling.length < 400;
    spellings.set(word, isUsable && !BARE_DOLLAR.test(spelling) ? spelling : undefined);
  }
  return spellings;
}

export function piecesOf(value: string, written: string): TextPiece[] {
  const spellings = spellingsIn(written);
  // Bare brackets are often a link to the site's generator: `[a]({{ b }})`, or a label that is defined elsewhere.
  const keepsBrackets = !/\\[[\](]/.test(written) && written.split(BRACKET).length === value.split(BRACKET).length;
  const pieces: TextPiece[] = [];
  const add = (part: string, spelling: string | undefined): void => {
    const last = pieces.at(-1);
    if (spelling !== undefined) pieces.push({ value: spelling, isWritten: true });
    else if (last && !last.isWritten) last.value += part;
    else if (part !== "") pieces.push({ value: part, isWritten: false });
  };
  for (const word of value.split(WORD)) {
    const spelling = spellings.get(word);
    if (spelling !== undefined || !keepsBrackets) add(word, spelling);
    else for (const part of word.split(BRACKET)) add(part, BRACKET.test(part) ? part : undefined);
  }
  // A pair of dollars is escaped only if both are in one piece.
  const withDollars = pieces.filter((piece) => !piece.isWritten && piece.value.includes("$"));
  return withDollars.length > 1 ? [{ value, isWritten: false }] : pieces;
}
