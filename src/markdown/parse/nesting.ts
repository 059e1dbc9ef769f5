import type { Parents } from "mdast";
import { placeAt } from "../../diagnostics.js";
import { MAX_NESTING, tooDeep } from "../ast/limits.js";
import { offsetOfFatalEmphasis } from "./native/emphasis-depth.js";
import { CharCode } from "../source/codes.js";

const MARKER = String.raw`[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^[^\]\s]+\]:)`;
const TOO_MANY_MARKERS = new RegExp(`^(?:${MARKER}){${MAX_NESTING + 1}}`, "m");
const AFTER_TOO_MANY_MARKERS = new RegExp(`^((?:${MARKER}){${MAX_NESTING + 1}})(.*)`, "gm");

/** A line with too many markers has a run of marks this long, or else two footnote labels that are closer. */
const LONG_RUN = MAX_NESTING;
const FOOTNOTE_IN_FOOTNOTE = new RegExp(String.raw`(?<=\]:[-+*>.)\d \t]{0,${LONG_RUN}}\[)`, "y");

/** Looks at few characters: it reads backward from where a run would have to reach, and mostly stops at once. */
function hasLongRunOfMarks(source: string): boolean {
  for (let at = LONG_RUN - 1, { length } = source; at < length; at += LONG_RUN) {
    const reach = at;
    // The characters of markers and the spaces between them all come before `?`, and letters after it.
    for (let code; (code = source.charCodeAt(at)) < CharCode.questionMark && code !== CharCode.newline; at -= 1) {
      if (reach - at === LONG_RUN - 1) return true;
    }
  }
  return false;
}

function hasFootnoteInFootnote(source: string): boolean {
  for (let caret = source.indexOf("^"); caret !== -1; caret = source.indexOf("^", caret + 1)) {
    FOOTNOTE_IN_FOOTNOTE.lastIndex = caret;
    if (source[caret - 1] === "[" && FOOTNOTE_IN_FOOTNOTE.test(source)) return true;
  }
  return false;
}

/**
 * Parsers take quadratic time over `>>>>…`. This gives a copy with such lines cut short, which is
 * quick to parse and just as much too deep, unless the line was code or a thematic break.
 */
export function nestingProbeOf(source: string): string | undefined {
  const mayNest = hasLongRunOfMarks(source) || hasFootnoteInFootnote(source);
  if (!mayNest || !TOO_MANY_MARKERS.test(source)) return undefined;
  return source.replace(AFTER_TOO_MANY_MARKERS, (_, markers: string, rest: string) =>
    /[^-* \t]/.test(rest) ? `${markers} x` : markers,
  );
}

/** Refuses what would crash the native parser. */
export function checkEmphasis(source: string, gfm: boolean): void {
  const offset = offsetOfFatalEmphasis(source, gfm);
  if (offset !== undefined) throw tooDeep(placeAt(source, offset));
}

/** Quotes, items and footnotes count toward one limit; the inline markup within a block, toward another. */
export function checkNesting(parent: Parents, depth = 0): void {
  if (depth > MAX_NESTING) throw tooDeep(parent.position?.start);
  for (const child of parent.children) {
    if (!("children" in child)) continue;
    const { type } = child;
    if (type === "paragraph" || type === "heading" || type === "tableCell") checkNesting(child, 0);
    else checkNesting(child, type === "list" || type === "table" || type === "tableRow" ? depth : depth + 1);
  }
}

/** remark-parse recurses, so it can overflow the stack before there is a tree to check. */
export function withinStack<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    throw error instanceof RangeError && error.message.includes("call stack") ? tooDeep() : error;
  }
}
