// What a renderer makes of a text, in just enough detail to tell whether two texts give the same page.
import type { Options } from "../../options/formatting.js";
import { tolerancesOf } from "../ast/tolerances.js";

export interface Token {
  /**
   * - `exact`: structure, code, and all that is not understood.
   * - `prose` and `heading`: text, with each run of white space as one space.
   * - `spacing`: what makes a list item loose.
   */
  kind: "exact" | "prose" | "heading" | "spacing";
  text: string;
}

export interface Rendering {
  tokens: Token[];
  /** The lines, counted from 0, on which a block starts that nothing above it has a bearing on. */
  freshLines: Set<number>;
}

export type RendererModel = (text: string) => Rendering;

/** Deeper than this a reader takes text as it is, so that it cannot overflow the stack. */
export const DEEPEST = 100;

export function exact(text: string): Token {
  return { kind: "exact", text };
}

export function spacing(text: string): Token {
  return { kind: "spacing", text };
}

/** `offsets` are in order. */
export function linesAt(text: string, offsets: readonly number[]): Set<number> {
  const lines = new Set<number>();
  let line = 0;
  let newline = text.indexOf("\n");
  for (const offset of offsets) {
    for (; newline !== -1 && newline < offset; newline = text.indexOf("\n", newline + 1)) line += 1;
    lines.add(line);
  }
  return lines;
}

/** For a text that sites read in two ways: it must survive both. */
export function bothOutlines(first: Rendering, second: Rendering): Rendering {
  return {
    tokens: first.tokens.concat(second.tokens),
    freshLines: new Set([...first.freshLines].filter((line) => second.freshLines.has(line))),
  };
}

/** Allows for the changes that the options ask for. */
function samenessOf(options: Options): (before: Rendering, after: Rendering) => boolean {
  const { prose, listSpacing, boldHeadings } = tolerancesOf(options);
  const tokensOf = ({ tokens }: Rendering): Token[] =>
    listSpacing ? tokens.filter(({ kind }) => kind !== "spacing") : tokens;
  const textOf = ({ kind, text }: Token): string =>
    boldHeadings && kind === "heading" ? text.replace(/[*_]/g, "") : text;
  const isSame = (was: Token, is: Token): boolean =>
    was.kind === is.kind &&
    (textOf(was) === textOf(is) || (was.kind !== "exact" && was.kind !== "spacing" && prose(textOf(was), textOf(is))));
  return (before, after) => {
    const [was, is] = [tokensOf(before), tokensOf(after)];
    return was.length === is.length && was.every((token, index) => isSame(token, is[index]!));
  };
}

/** Whether the renderer shows two parts of a page alike. Unless they are the `last`, neither may leave more open. */
export type Alike = (before: string, after: string, place?: "last") => boolean;

export function alikeFor(read: RendererModel, options: Options): Alike {
  const isSame = samenessOf(options);
  const readAboveParagraph = (text: string): Rendering => {
    const outline = read(`${text}\n\nx\n`);
    outline.tokens.push(exact(String(outline.freshLines.has(text.split("\n").length + 1))));
    return outline;
  };
  return (before, after, place) => {
    const outlineOf = place === "last" ? read : readAboveParagraph;
    return before === after || isSame(outlineOf(before), outlineOf(after));
  };
}
