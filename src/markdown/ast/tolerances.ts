// The differences that formatting may make. Each pass declares its own, and all else must be exactly equal.

/** Asked only of two strings that differ. */
export type Sameness = (before: string, after: string) => boolean;

export interface Tolerances {
  /** For text. */
  prose: Sameness;
  /** Takes the typographic marks out of text, before `prose` is asked. */
  plainMarks?: (text: string) => string;
  codeSpan: Sameness;
  /** For the tags that are alone on their lines in a block, each after a NUL. */
  loneLines: Sameness;
  /** If it holds for two texts, then `prose` and `codeSpan` hold for any stretch of them. */
  movedBreaks: Sameness;
  /** Line breaks in Chinese and Japanese, where there was no space. */
  unspacedBreaks: boolean;
  /** For raw HTML. */
  html: Sameness;
  /** Tight for loose lists, or the reverse. */
  listSpacing: boolean;
  /** No bold around a whole heading. */
  boldHeadings: boolean;
  /** Runs of white space in text, the lines of a heading, and the indent of an HTML block. */
  spaceRuns: boolean;
  destination: Sameness;
  /** `[a]`, `[a][]` and `[a][a]` are one link. */
  referenceForms: boolean;
  /** Definitions may move or go, as long as every reference leads where it did. */
  definitionPlaces: boolean;
  /** Renderers beyond CommonMark see references and comments that it does not. */
  hasHiddenReferences: boolean;
}

const never: Sameness = () => false;

const EXACT: Tolerances = {
  prose: never,
  codeSpan: never,
  loneLines: never,
  movedBreaks: never,
  unspacedBreaks: false,
  html: never,
  listSpacing: false,
  boldHeadings: false,
  spaceRuns: false,
  destination: never,
  referenceForms: false,
  definitionPlaces: false,
  hasHiddenReferences: false,
};

/** CommonMark reads a line ending in a code span as a space. */
export const onOneLine: Sameness = (before, after) => before.replaceAll("\n", " ") === after.replaceAll("\n", " ");

export function combineTolerances(allowed: readonly Partial<Tolerances>[]): Tolerances {
  const tolerances: Tolerances = Object.assign({ ...EXACT }, ...allowed);
  const { plainMarks, prose } = tolerances;
  if (!plainMarks) return tolerances;
  const inPlainMarks: Sameness = (before, after) => {
    const [was, is] = [plainMarks(before), plainMarks(after)];
    return was === is || prose(was, is);
  };
  return { ...tolerances, prose: inPlainMarks };
}
