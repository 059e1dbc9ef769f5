// The little that the models need to know of inline markup.
import { isEscaped } from "../source/positions.js";
import { exact, type Token } from "./model.js";

export type ProseReader = (text: string) => readonly Token[];

/** Blots out code spans, and keeps every offset and line ending. */
export function withoutCode(text: string): string {
  if (!text.includes("`")) return text;
  const runs = [...text.matchAll(/`+/g)];
  const lastOfLength = new Map(runs.map((run, index) => [run[0].length, index]));
  let result = "";
  for (let index = 0; index < runs.length; index += 1) {
    const { 0: ticks, index: start } = runs[index]!;
    if (isEscaped(text, start) || lastOfLength.get(ticks.length) === index) continue;
    do index += 1;
    while (runs[index]![0] !== ticks);
    const inside = text.slice(start + ticks.length, runs[index]!.index);
    result += text.slice(result.length, start + ticks.length) + inside.replace(/[^\n]/g, "x");
  }
  return result + text.slice(result.length);
}

/** Splits a row at the pipes that are neither escaped nor in code. The border at either end leaves an empty cell. */
export function cellsOf(row: string): string[] {
  let start = 0;
  return withoutCode(row)
    .split(/(?<!\\)\|/)
    .map(({ length }) => row.slice(start, (start += length + 1) - 1));
}

export function alignmentOf(delimiter: string): string {
  return delimiter.replace(/[ \t]+/g, "").replace(/-+/g, "-");
}

/** Unlike `trim`, it leaves no-break spaces. */
function evenlySpaced(text: string): string {
  return text.replace(/[ \t\n]{2,}|[\t\n]/g, " ").replace(/^ | $/g, "");
}

export function headingToken(text: string): Token {
  return { kind: "heading", text: evenlySpaced(text) };
}

/**
 * Finds the stretches in which a renderer tells a line break from a space: its own `patterns`, and the page's
 * abbreviations of several words.
 */
function fragileIn(page: string, patterns: readonly string[]): RegExp {
  const phrases = [...page.matchAll(/^[ \t>]*\*\[([^\]\n ]+ [^\]\n]+)\] ?:/gm)];
  const escaped = phrases.map(([, phrase]) => phrase!.replace(/[\\^$.*+?()[{}|]/g, "\\$&"));
  return new RegExp([...patterns, ...escaped].join("|"), "g");
}

function proseTokens(text: string, fragile: RegExp): Token[] {
  const lines = text
    .split("\n")
    .map((line, index, all) => (line.endsWith("  ") && all[index + 1] ? `${line}\0` : line));
  const tokens: Token[] = [{ kind: "prose", text: evenlySpaced(lines.join(" ").replaceAll("\0", " \0")) }];
  for (const [found] of withoutCode(text).matchAll(fragile))
    tokens.push(exact(found.replace(/\s+/g, (gap) => (gap.includes("\n") ? "\n" : gap)).replace(/\S+/g, "x")));
  return tokens;
}

/** A page is read several times, and most of its paragraphs are the same each time. */
export function proseReaderFor(page: string, fragilePatterns: readonly string[]): ProseReader {
  const fragile = fragileIn(page, fragilePatterns);
  const known = new Map<string, Token[]>();
  return (text) => known.get(text) ?? known.set(text, proseTokens(text, fragile)).get(text)!;
}
