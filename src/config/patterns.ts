import type { Folder } from "./folders.js";
import { compileGlob, type GlobSyntax } from "../files/glob.js";

export type Matcher = (relativePath: string) => boolean;

interface GitPattern {
  fits: Matcher;
  isNegated: boolean;
  isForFolders: boolean;
  /** It is matched against the whole path, and not only the name. */
  isAnchored: boolean;
}

/** A backslash keeps the space after it. */
function withoutTrailingSpaces(line: string): string {
  let end = 0;
  for (let at = 0; at < line.length; at += 1) if (line[at] !== " ") end = (line[at] === "\\" ? ++at : at) + 1;
  return line.slice(0, end);
}

function gitPatternOf(line: string): GitPattern {
  const glob = withoutTrailingSpaces(line).replace(/^!/, "");
  const unmarked = glob.replace(/\/$/, "");
  return {
    fits: compileGlob(unmarked.replace(/^\//, ""), { crossing: "whole-name" }),
    isNegated: line.startsWith("!"),
    isForFolders: unmarked !== glob,
    isAnchored: unmarked.includes("/"),
  };
}

/** Patterns in the syntax of .gitignore, anchored at a folder. */
export class GitPatterns {
  readonly #patterns: GitPattern[];

  constructor(
    private readonly base: Folder,
    patterns: string | readonly string[],
    private readonly ignoresCase = false,
  ) {
    const lines = typeof patterns === "string" ? patterns.split(/\r?\n/) : patterns;
    this.#patterns = lines.filter((line) => line && line[0] !== "#").map((line) => gitPatternOf(this.#folded(line)));
  }

  /** True if the last pattern that fits lists the entry, false if it starts with `!`, nothing if none fits. */
  verdict(absolutePath: string, isFolder: boolean): boolean | undefined {
    const relativePath = this.#folded(this.base.relative(absolutePath));
    const name = relativePath.slice(relativePath.lastIndexOf("/") + 1);
    const last = this.#patterns.findLast(
      ({ fits, isForFolders, isAnchored }) => (isFolder || !isForFolders) && fits(isAnchored ? relativePath : name),
    );
    return last && !last.isNegated;
  }

  #folded(text: string): string {
    return this.ignoresCase ? text.toLowerCase() : text;
  }
}

/** Globs as a shell reads them, unless `syntax` says otherwise. */
export function globMatcher(globs: readonly string[], syntax: Partial<GlobSyntax> = {}): Matcher {
  const matchers = globs.map((glob) =>
    compileGlob(glob.replace(/^\.\//, ""), { crossing: "whole-name", braces: true, plainBrackets: true, ...syntax }),
  );
  return (relativePath) => matchers.some((fits) => fits(relativePath));
}

/** The `files` of an override. A glob with no slash fits at any depth, a folder stands for its files, `!` excepts. */
export function overrideMatcher(files: readonly string[]): Matcher {
  const expand = (glob: string): string[] => {
    const trimmed = glob.replace(/\/$/, "");
    const anchored = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`;
    return anchored.endsWith("*") ? [anchored] : [anchored, `${anchored}/**`];
  };
  const wanted = files.filter((glob) => !glob.startsWith("!"));
  const isWanted = globMatcher(wanted.flatMap(expand));
  const isExcepted = globMatcher(files.filter((glob) => glob.startsWith("!")).flatMap((glob) => expand(glob.slice(1))));
  return (relativePath) => (wanted.length === 0 || isWanted(relativePath)) && !isExcepted(relativePath);
}
