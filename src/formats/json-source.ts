// Finds and writes the text of a notebook's cells in its JSON, which is known to be valid.

export interface Stretch {
  start: number;
  end: number;
}

/** A pattern for a whole string would run out of stack on a cell's long output. */
function stringEndAt(json: string, start: number): number {
  for (let end = json.indexOf('"', start + 1); ; end = json.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (json[end - 1 - backslashes] === "\\") backslashes += 1;
    if (backslashes % 2 === 0) return end + 1;
  }
}

/** Strings, brackets, braces and commas. */
function* tokensIn(json: string): Generator<Stretch> {
  const opening = /["[\]{},]/g;
  for (let found = opening.exec(json); found; found = opening.exec(json)) {
    if (found[0] === '"') opening.lastIndex = stringEndAt(json, found.index);
    yield { start: found.index, end: opening.lastIndex };
  }
}

export function stringsIn(json: string): Stretch[] {
  return [...tokensIn(json)].filter(({ start }) => json[start] === '"');
}

/** Where each cell's `source` is written, by the cell's index. Of two equal keys the last counts, as in a parser. */
export function sourcesIn(json: string): Map<number, Stretch> {
  const sources = new Map<number, Stretch>();
  // An index for each open list, and a key for each open object; null until the key is read.
  const path: (number | string | null)[] = [];
  const isAtSource = (): boolean =>
    path.length === 3 && path[0] === "cells" && typeof path[1] === "number" && path[2] === "source";
  let sourceStart = 0;
  for (const { start, end } of tokensIn(json)) {
    const [token, last] = [json[start], path.at(-1)];
    if (token === ",") path[path.length - 1] = typeof last === "number" ? last + 1 : null;
    else if (last === null && token !== "}") {
      path[path.length - 1] = JSON.parse(json.slice(start, end)) as string;
      if (path.length === 1 && path[0] === "cells") sources.clear();
    } else {
      if (isAtSource()) sourceStart = start;
      if (token === "[" || token === "{") path.push(token === "[" ? 0 : null);
      else if (token === "]" || token === "}") path.pop();
      if (isAtSource()) sources.set(path[1] as number, { start: sourceStart, end });
    }
  }
  return sources;
}

/** One character of a string as it is written. */
const CHARACTER = /\\ud[89ab]..\\ud[c-f]..|\\u....|\\.|[^]/giu;

/** Writers differ in what they escape, as `\u003c`, `\/` or `\u00E9`, so each character is spelled as it first was. */
function spellerFor(strings: string[], isAscii: boolean): (text: string) => string {
  const read = (written: string): string => JSON.parse(written) as string;
  const lines = new Map(strings.map((string) => [read(string), string]));
  const spellings = [...new Set(strings.flatMap((string) => string.slice(1, -1).match(CHARACTER) ?? []))];
  const characters = new Map(spellings.reverse().map((written) => [read(`"${written}"`), written]));
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const spell = (character: string): string => {
    const plain = JSON.stringify(character).slice(1, -1);
    return characters.get(character) ?? (isAscii ? plain.replace(/[\u0080-\uffff]/g, escape) : plain);
  };
  return (text) => lines.get(text) ?? `"${Array.from(text, spell).join("")}"`;
}

/** Writes a text as the old `source` was: as one string or a list of lines, laid out and escaped alike. */
export function writtenLike(written: string, text: string, isAscii: boolean): string {
  const strings = stringsIn(written);
  const spell = spellerFor(
    strings.map(({ start, end }) => written.slice(start, end)),
    isAscii,
  );
  if (written.startsWith('"')) return spell(text);
  const [first, second] = strings as [Stretch, Stretch?];
  const opening = written.slice(0, first.start);
  const separator = second ? written.slice(first.end, second.start) : `,${opening.slice(1)}`;
  const lines = text.split(/(?<=\n)/);
  return opening + lines.map(spell).join(separator) + written.slice(strings.at(-1)!.end);
}
