// What new line breaks may change, for the safety check.
import { codePointBefore, isBlank, isCjk, skipBlanks } from "../../../prose/characters.js";
import { endsInCjk, isCjkAt } from "../../../prose/cjk.js";
import type { Layout } from "../../../prose/types.js";
import { onOneLine, type Sameness } from "../../ast/tolerances.js";

const MAY_BE_CJK = /[\u2e80-\uffff]/;
const ODD_GAPS = /[ \t\n]{2,}|[\t\n]/g;

/** What wrapping mostly does: single spaces and newlines change places. */
export const swappedGaps: Sameness = (before, after) =>
  before.length === after.length && !MAY_BE_CJK.test(before) && onOneLine(before, after);

/**
 * Readers see any run of white space as one space. Between CJK characters, though, browsers disagree
 * on a line break, so it must stay what it is, unless `--lang` says that it counts for nothing.
 */
export function reflowedWhiteSpace({ breaksWithoutSpace }: Layout): Sameness {
  const kindOf = (gap: string): string => (gap === "" ? "none" : gap.includes("\n") ? "break" : "space");

  /** `before.slice(start, end)` is a run of white space, or nothing, that has become `gap`. */
  const isSameGap = (before: string, start: number, end: number, gap: string): boolean => {
    const isAfterCjk = start > 0 && isCjk(codePointBefore(before, start));
    const isBetweenCjk = isAfterCjk && end < before.length && isCjk(before.codePointAt(end)!);
    if (!isBetweenCjk && start < end && gap !== "") return true;
    const kinds = [kindOf(before.slice(start, end)), kindOf(gap)];
    if (kinds[0] === kinds[1]) return true;
    // The check sees the 」 that `--smartquotes` made as a straight quote.
    const followsQuote = before[start - 1] === '"' && (before[end] === '"' || isCjkAt(before, end));
    return breaksWithoutSpace === true && !kinds.includes("space") && (endsInCjk(before, start) || followsQuote);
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
export const moreLoneLines: Sameness = (before, after) => {
  const wanted = before.split("\0");
  let found = 1;
  for (const line of after.split("\0").slice(1)) if (line === wanted[found]) found += 1;
  return found >= wanted.length;
};
