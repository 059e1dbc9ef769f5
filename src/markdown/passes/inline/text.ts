// Rewrites a stretch of plain text, which lies between two pieces of inline markup.
import type { Dialect } from "../../ast/dialect.js";
import { type Character, charactersOf, isBlank, isEntity } from "./characters.js";
import { escapeAsFlowmark, escapeAsMdformat } from "./escapes.js";
import type { SpellingRules, Surroundings } from "./rules.js";

/** What becomes of a run of white space; `line` joins lines too. */
export type Collapse = "none" | "spaces" | "line";

const MAY_CHANGE = /[\\&*_`<[\]!\t]| {2}/;

function isSpace({ value, written }: Character, reflows: boolean, { extended }: Dialect): boolean {
  if (value === "\n") return reflows && isBlank(written);
  // To a bare URL or a formula, `&#32;` is no space.
  return isBlank(extended ? written : value);
}

/** The parser drops white space at the edge of a line, and emphasis depends on it, but neither holds for `&#32;`. */
function collapseRun(run: Character[], isAtEdge: boolean): Character[] {
  if (run.some(({ value }) => value === "\n") && !run.some(isEntity)) return run;
  if (!isAtEdge || !run.some(isEntity)) return [{ value: " ", written: " " }];
  return run.length === 1 ? [{ value: " ", written: "&#32;" }] : run;
}

function withSingleSpaces(
  characters: Character[],
  { reflows, endsParagraph }: Surroundings,
  dialect: Dialect,
): Character[] {
  const result: Character[] = [];
  for (let start = 0, end = 0; start < characters.length; start = end) {
    while (end < characters.length && isSpace(characters[end]!, reflows, dialect)) end += 1;
    if (end === start) {
      result.push(characters[end++]!);
      continue;
    }
    const [before, after] = [characters[start - 1], characters[end]];
    if (reflows && endsParagraph && !after && before && before.value !== "\\") break;
    const isAtEdge = !before || !after || before.value === "\n" || after.value === "\n";
    for (const character of collapseRun(characters.slice(start, end), isAtEdge)) result.push(character);
  }
  return result;
}

export function normaliseText(text: string, around: Surroundings, collapse: Collapse, rules: SpellingRules): string {
  const joined = collapse === "line" ? text.replace(/[ \t\n]+/g, " ") : text;
  if (!MAY_CHANGE.test(joined)) return joined;
  let characters = charactersOf(joined);
  if (collapse !== "none") characters = withSingleSpaces(characters, around, rules.dialect);
  if (rules.options.escapes === "mdformat") escapeAsMdformat(characters, around, rules);
  if (rules.options.escapes === "flowmark") escapeAsFlowmark(characters, around, rules);
  return characters.map(({ spelling, written }) => spelling ?? written).join("");
}
