import type { Folder } from "./folders.js";
import { compileGlob, type GlobSyntax, plainTextOf } from "../files/glob.js";

export type Matcher = (relativePath: string) => boolean;

interface GitPattern {
  glob: string;
  /** Made at its first use. */
  fits?: Matcher;
  isNegated: boolean;
  isForFolders: boolean;
  /** It is matched against the whole path, and not only the name. */
  isAnchored: boolean;
  plainText: string;
}

/** A regular expression has a largest size. */
const MOST_TEXT_TO_SEARCH_FOR = 20_000;

/** A backslash keeps the space after it. */
function withoutTrailingSpaces(line: string): string {
  if (!line.endsWith(" ")) return line;
  let end = 0;
  for (let at = 0; at < line.length; at += 1) if (line[at] !== " ") end = (line[at] === "\\" ? ++at : at) + 1;
  return line.slice(0, end);
}

function gitPatternOf(line: string): GitPattern {
  const marked = withoutTrailingSpaces(line).replace(/^!/, "");
  const unmarked = marked.replace(/\/$/, "");
  const glob = unmarked.replace(/^\//, "");
  return {
    glob,
    isNegated: line.startsWith("!"),
    isForFolders: unmarked !== marked,
    isAnchored: unmarked.includes("/"),
    plainText: plainTextOf(glob),
  };
}

export interface IgnoreList {
  /** True if the last pattern that fits lists the entry, false if it starts with `!`, nothing if none fits. */
  verdict(absolutePath: string, isFolder: boolean): boolean | undefined;
}

/** Patterns as git reads them, anchored at a folder. */
export class GitPatterns implements IgnoreList {
  readonly #patterns: GitPattern[];
  /** One search for the plain text of all the patterns rules them out for most paths, but for those that have none. */
  readonly #anyPlainText: RegExp | undefined;
  readonly #withoutPlainText: GitPattern[];

  constructor(
    private readonly base: Folder,
    patterns: string | readonly string[],
    private readonly ignoresCase = false,
  ) {
    const lines = typeof patterns === "string" ? patterns.split(/\r?\n/) : patterns;
    this.#patterns = lines.filter((line) => line && line[0] !== "#").map((line) => gitPatternOf(this.#folded(line)));
    this.#withoutPlainText = this.#patterns.filter(({ plainText }) => plainText === "");
    const texts = this.#patterns.flatMap(({ plainText }) => plainText || []).join("\0");
    const search = texts.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("\0", "|");
    this.#anyPlainText = search.length < MOST_TEXT_TO_SEARCH_FOR ? new RegExp(search) : undefined;
  }

  verdict(absolutePath: string, isFolder: boolean): boolean | undefined {
    const relativePath = this.#folded(this.base.relative(absolutePath));
    const name = relativePath.slice(relativePath.lastIndexOf("/") + 1);
    const candidates = this.#anyPlainText?.test(relativePath) === false ? this.#withoutPlainText : this.#patterns;
    const last = candidates.findLast((pattern) => {
      const subject = pattern.isAnchored ? relativePath : name;
      if ((pattern.isForFolders && !isFolder) || !subject.includes(pattern.plainText)) return false;
      return (pattern.fits ??= compileGlob(pattern.glob, { crossing: "whole-name" }))(subject);
    });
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
