// The differences that formatting may make. All else must be exactly equal.
import type { Options } from "../../options/formatting.js";
import { layoutOf, typographyOf } from "../../options/prose-settings.js";
import { codePointBefore, isBlank, isCjk, skipBlanks } from "../../prose/characters.js";
import type { Layout } from "../../prose/types.js";
import { foldTypography } from "../../prose/typography.js";

/** Asked only of two strings that differ. */
export type Sameness = (before: string, after: string) => boolean;

export interface Tolerances {
  prose: Sameness;
  codeSpan: Sameness;
  loneLines: Sameness;
  /** If it holds for two texts, then `prose` and `codeSpan` hold for any stretch of them. */
  movedBreaks: Sameness;
  /** `--list-spacing` was asked for. */
  listSpacing: boolean;
  /** `--cleanups` was asked for. */
  boldHeadings: boolean;
  /** `--collapse-spaces`: runs of white space in text, the lines of a heading, and the indent of an HTML block. */
  spaceRuns: boolean;
  /** `--link-destinations`. */
  destination: Sameness;
  /** `--references`: `[a]`, `[a][]` and `[a][a]` are one link. */
  referenceForms: boolean;
  /** `--definitions`: they may move or go, as long as every reference leads where it did. */
  definitionPlaces: boolean;
  /** Renderers beyond CommonMark see references and comments that it does not. */
  hasHiddenReferences: boolean;
}

const never: Sameness = () => false;

/** CommonMark reads a line ending in a code span as a space. */
const onOneLine: Sameness = (before, after) => before.replaceAll("\n", " ") === after.replaceAll("\n", " ");

const MAY_BE_CJK = /[\u2e80-\uffff]/;
const ODD_GAPS = /[ \t\n]{2,}|[\t\n]/g;

/** What wrapping mostly does: single spaces and newlines change places. */
const swappedGaps: Sameness = (before, after) =>
  before.length === after.length && !MAY_BE_CJK.test(before) && onOneLine(before, after);

/**
 * Readers see any run of white space as one space. Between CJK characters, though, browsers disagree
 * on a line break, so it must stay what it is, unless `--lang` says that it counts for nothing.
 */
function reflowedWhiteSpace({ lang }: Layout): Sameness {
  const breaksAreFree = lang === "zh" || lang === "ja";
  const kindOf = (gap: string): string => (gap === "" ? "none" : gap.includes("\n") ? "break" : "space");

  /** `before.slice(start, end)` is a run of white space, or nothing, that has become `gap`. */
  const isSameGap = (before: string, start: number, end: number, gap: string): boolean => {
    const isAfterCjk = start > 0 && isCjk(codePointBefore(before, start));
    const isBetweenCjk = isAfterCjk && end < before.length && isCjk(before.codePointAt(end)!);
    if (!isBetweenCjk && start < end && gap !== "") return true;
    const kinds = [kindOf(before.slice(start, end)), kindOf(gap)];
    return kinds[0] === kinds[1] || (breaksAreFree && !kinds.includes("space") && (isAfterCjk || start === 0));
  };

  return (before, after) => {
    if (swappedGaps(before, after)) return true;
    if (!MAY_BE_CJK.test(before) && before.replace(ODD_GAPS, " ") === after.replace(ODD_GAPS, " ")) return true;
    let i = 0;
    let j = 0;
    for (;;) {
      while (i < before.length && j < after.length && before.charCodeAt(i) === after.charCodeAt(j)) {
        i += 1;
        j += 1;
      }
      if (i === before.length && j === after.length) return true;
      const endI = skipBlanks(before, i);
      const endJ = skipBlanks(after, j);
      if (endI === i && endJ === j) return false;
      // The runs may have begun alike.
      let shared = 0;
      while (shared < i && isBlank(before.charCodeAt(i - shared - 1))) shared += 1;
      if (!isSameGap(before, i - shared, endI, after.slice(j - shared, endJ))) return false;
      i = endI;
      j = endJ;
    }
  };
}

/** Wrapping may leave one more tag alone on a line, but each that was alone stays so. */
const moreLoneLines: Sameness = (before, after) => {
  const wanted = before.split("\0");
  let found = 1;
  for (const line of after.split("\0").slice(1)) if (line === wanted[found]) found += 1;
  return found >= wanted.length;
};

/** Renderers encode a destination themselves, so `a b` and `a%20b` give one link. */
const encodedDestination: Sameness = (before, after) => {
  if (/\p{Cs}/u.test(before)) return false;
  return encodeURI(before).replaceAll("%25", "%") === after;
};

export function tolerancesOf(options: Options): Tolerances {
  const layout = layoutOf(options);
  const typography = typographyOf(options);
  const spaces = layout ? reflowedWhiteSpace(layout) : never;
  const typographicMarks: Sameness = (before, after) => {
    const [was, is] = [foldTypography(before, typography!), foldTypography(after, typography!)];
    return was === is || spaces(was, is);
  };
  return {
    prose: typography ? typographicMarks : spaces,
    codeSpan: layout || options.codeSpans === "minimal" ? onOneLine : never,
    loneLines: layout ? moreLoneLines : never,
    movedBreaks: layout ? swappedGaps : never,
    listSpacing: options.listSpacing !== "preserve",
    boldHeadings: options.cleanups,
    spaceRuns: options.collapseSpaces,
    destination: options.linkDestinations === "minimal" ? encodedDestination : never,
    referenceForms: options.references !== "keep",
    definitionPlaces: options.definitions === "sorted",
    hasHiddenReferences: options.dialect !== "commonmark",
  };
}
