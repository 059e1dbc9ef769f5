// Other tools' globs, as patterns of .gitignore.
import { overrideMatcher } from "../patterns.js";

const INNERMOST_BRACES = /\{([^{}]*,[^{}]*)\}/;
const MOST_ALTERNATIVES = 256;
const ALL_MARKDOWN = ["*.md", "*.markdown", "*.mdx"];

function withoutBraces(glob: string): string[] {
  const globs = [glob];
  for (let at = 0; at < globs.length && globs.length < MOST_ALTERNATIVES;) {
    const whole = globs[at]!;
    const words = INNERMOST_BRACES.exec(whole)?.[1]!.split(",");
    if (words) globs.splice(at, 1, ...words.map((word) => whole.replace(INNERMOST_BRACES, () => word)));
    else at += 1;
  }
  return [...new Set(globs)];
}

/** `anchor` says whether a name with no slash stands for one beside the config, or at any depth. */
export function patternsOf(globs: readonly string[], anchor: "beside" | "anywhere"): string[] {
  return globs.flatMap(withoutBraces).map((glob) => {
    const negation = glob.startsWith("!") ? "!" : "";
    const given = glob.slice(negation.length).replace(/^\.\/?$/, "**");
    const path = given.replace(/^\.\//, "/");
    return negation + (anchor === "beside" && !/\/./.test(path) ? `/${path}` : path);
  });
}

/** The excludes that leave only what these patterns fit, and what lies in the folders that they fit. */
export function allBut(includes: readonly string[]): string[] {
  if (includes.length === 0) return [];
  const takenBack = includes.flatMap((pattern) => {
    if (pattern.startsWith("!")) return [pattern.slice(1)];
    const path = pattern.replace(/\/(?:\*\*(?:\/\*)?)?$/, "");
    if (/\.\w+$/.test(path) || path.endsWith("*")) return [`!${path}`];
    const folder = /\/./.test(pattern) ? path : `**/${path}`;
    return ALL_MARKDOWN.map((name) => `!${folder}/**/${name}`);
  });
  return [...ALL_MARKDOWN, ...takenBack];
}

/** Whether the `files` of an override fit every `.md` file, and these other paths. */
export function fitsAllMarkdown(files: readonly string[], paths: readonly string[] = []): boolean {
  return ["a.md", "a/b.md", ...paths].every(overrideMatcher(files));
}
