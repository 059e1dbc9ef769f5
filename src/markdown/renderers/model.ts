// What a renderer makes of a text, in just enough detail to tell whether two texts give the same page.
import type { Sameness, Tolerances } from "../ast/tolerances.js";

export interface Token {
  /**
   * - `exact`: structure, code, and all that is not understood.
   * - `prose` and `heading`: text, with each run of white space as one space.
   * - `spacing`: what makes a list item loose.
   * - `html`: an element that is passed through.
   */
  kind: "exact" | "prose" | "heading" | "spacing" | "html";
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

/** Allows for the changes that the options ask for. */
function samenessOf({
  prose,
  html,
  listSpacing,
  boldHeadings,
  unspacedBreaks,
}: Tolerances): (before: Rendering, after: Rendering) => boolean {
  const tokensOf = ({ tokens }: Rendering): Token[] =>
    listSpacing ? tokens.filter(({ kind }) => kind !== "spacing") : tokens;
  const textOf = ({ kind, text }: Token): string => {
    // A token does not tell a break from a space. The check of the tree does, and has passed.
    if (unspacedBreaks && kind === "prose" && /[\u2e80-\uffff]/.test(text)) return text.replaceAll(" ", "");
    return boldHeadings && kind === "heading" ? text.replace(/[*_]/g, "") : text;
  };
  const allowed: Partial<Record<Token["kind"], Sameness>> = { prose, heading: prose, html };
  const isSame = (was: Token, is: Token): boolean =>
    was.kind === is.kind && (textOf(was) === textOf(is) || allowed[was.kind]?.(textOf(was), textOf(is)) === true);
  return (before, after) => {
    const [was, is] = [tokensOf(before), tokensOf(after)];
    return was.length === is.length && was.every((token, index) => isSame(token, is[index]!));
  };
}

/** Compares texts as one renderer reads them. */
export interface Judge {
  /** For the user. */
  name: string;
  /** Unless the two are the `last` part of a page, neither may leave more open than the other. */
  rendersSame(before: string, after: string, place?: "last"): boolean;
  freshLines(text: string): Rendering["freshLines"];
}

export function judgeOf(name: string, model: RendererModel, tolerances: Tolerances): Judge {
  const isSame = samenessOf(tolerances);
  // A page is read whole to be compared, and then to be cut into sections.
  let last: { text: string; rendering: Rendering } | undefined;
  const whole: RendererModel = (text) => {
    if (last?.text !== text) last = { text, rendering: model(text) };
    return last.rendering;
  };
  const aboveParagraph: RendererModel = (text) => {
    const rendering = model(`${text}\n\nx\n`);
    rendering.tokens.push(exact(String(rendering.freshLines.has(text.split("\n").length + 1))));
    return rendering;
  };
  return {
    name,
    freshLines: (text) => whole(text).freshLines,
    rendersSame(before, after, place) {
      if (before === after) return true;
      return place === "last"
        ? isSame(whole(before), model(after))
        : isSame(aboveParagraph(before), aboveParagraph(after));
    },
  };
}
