// Formatters that fill lines agree on most gaps, but not on all: some break within code or a link, or before `--`.
// A paragraph counts as filled if it is right at every gap that they agree on.
import { isCjk } from "../../../prose/characters.js";
import { displayWidth } from "../../../prose/width.js";
import type { InlineSource } from "../../ast/nodes.js";
import { lineEndAt, rangeAround } from "../../source/positions.js";

/** A space before a word that is no markup at the start of a line. */
const plainGap = (): RegExp => /(?<![\\ ]) (?=[\p{L}("'“‘]|\[(?![\^[!])|`(?!``)|[*_]+[\p{L}`[]|\d+(?![\d.)]))/gu;
/** Some tools take these for math or a template's tags, which they never break. */
const MAY_HIDE_ATOMS = /\$|\{[{%]|\[\[/;

function firstPlainGap(line: string, lineStart: number, { spans }: InlineSource): number | undefined {
  for (const { index } of line.matchAll(plainGap())) {
    const isBesideCjk = isCjk(line.charCodeAt(index - 1)) || isCjk(line.codePointAt(index + 1)!);
    if (!isBesideCjk && !rangeAround(spans, lineStart + index)) return index;
  }
  return undefined;
}

export function isFilled(inline: InlineSource, firstRoom: number, laterRoom: number): boolean {
  const { text, lineEnds } = inline;
  let left = 0;
  for (let start = 0, index = 0; start <= text.length; index += 1) {
    const line = text.slice(start, lineEndAt(text, start));
    const above = index === 0 ? "hard" : (lineEnds[index - 1] ?? "soft");
    const gap = firstPlainGap(line, start, inline);
    const isSure = above !== "inside" && lineEnds[index] !== "inside";
    const firstWord = line.slice(0, gap);
    const couldMoveUp = above === "soft" && isSure && displayWidth(firstWord) < left;
    if (
      couldMoveUp &&
      !MAY_HIDE_ATOMS.test(firstWord) &&
      !isCjk(text.charCodeAt(start - 2)) &&
      !isCjk(line.codePointAt(0)!)
    )
      return false;
    left = (index === 0 ? firstRoom : laterRoom) - displayWidth(line.trimEnd());
    if (left < 0 && gap !== undefined && isSure && !MAY_HIDE_ATOMS.test(firstWord)) return false;
    if (!isSure) left = 0;
    start += line.length + 1;
  }
  return true;
}
