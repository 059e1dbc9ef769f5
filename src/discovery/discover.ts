import fs from "node:fs";
import path from "node:path";
import type { Folder } from "../config/folders.js";
import type { Project } from "../config/project.js";
import type { Reach } from "../config/selection.js";
import { MdfmtError } from "../diagnostics.js";
import { withSeparator, resolveLinks } from "../files/real-path.js";
import { cannot, codeOf } from "../files/system-errors.js";
import { expandGlob } from "./discover-glob.js";

export interface Discovered {
  /** Sorted, and spelled from the arguments: relative to the project's `cwd` unless those were absolute. */
  files: string[];
  /** Those of the files that are pipes or devices, which can be read only once. */
  streams: Set<string>;
  errors: MdfmtError[];
  /** What was passed over for a reason that the user should hear. */
  skipped: { path: string; message: string }[];
}

export interface DiscoveryOptions {
  isPrinting?: boolean;
  /** Takes none but these real paths, among which must be the folders that lead to the files. */
  only?: ReadonlySet<string> | undefined;
}

const NOT_UTF8 = "mdfmt cannot open a name that is not valid UTF-8; rename it";

/** Node puts U+FFFD for the bytes that it cannot decode, and the name is then that of no file. */
function isMisread(entry: string): boolean {
  return entry.includes("\uFFFD") && !fs.existsSync(entry);
}

class Discovery {
  /** Each file's path as shown, by its real path. */
  readonly files = new Map<string, string>();
  /** A set, since one bad config gives the same error for many paths. */
  readonly errors = new Set<MdfmtError>();
  readonly streams = new Set<string>();
  readonly skipped = new Map<string, string>();
  readonly #walked = new Map<Folder, Reach>();

  constructor(
    private readonly project: Project,
    private readonly options: DiscoveryOptions,
  ) {}

  addArgument(argument: string): void {
    this.#reporting(argument, () => {
      const absolutePath = this.project.folders.resolve(argument);
      if (argument !== "" && fs.existsSync(absolutePath)) return this.#addNamed(argument);
      const matches = expandGlob(argument, this.project, (folder, list) => this.#reporting(folder, list));
      if (!matches && isMisread(absolutePath)) throw new MdfmtError(NOT_UTF8, { path: argument });
      // Looking again tells a missing path from one that may not be seen.
      if (!matches) return void fs.statSync(argument && absolutePath);
      for (const [match, reach] of matches) {
        if (isMisread(this.project.folders.resolve(match))) this.skipped.set(match, NOT_UTF8);
        else this.#reporting(match, () => this.#addNamed(match, reach));
      }
    });
  }

  #addNamed(given: string, reach: Reach = "all"): void {
    const { folders, selection } = this.project;
    const absolutePath = folders.resolve(given);
    const shown = path.normalize(given);
    const stats = fs.statSync(absolutePath);
    const { isPrinting = false, only } = this.options;
    if (selection.excludesNamed(absolutePath, stats.isDirectory(), isPrinting)) return;
    // A pipe, such as the shell's <(...), has no real path.
    const realPath = stats.isFIFO() || stats.isSocket() ? absolutePath : resolveLinks(absolutePath);
    if (only && !only.has(realPath)) return;
    if (stats.isDirectory()) {
      const shownPrefix = withSeparator(shown).replace(/^\.[\\/]$/, "");
      this.#walk(folders.real(folders.at(absolutePath)), reach, shownPrefix, withSeparator(realPath), true);
    } else if (realPath === absolutePath || !this.files.has(realPath)) {
      this.files.set(realPath, shown);
      if (!stats.isFile()) this.streams.add(shown);
    }
  }

  #walk(folder: Folder, outer: Reach, shownPrefix: string, realPrefix: string, isNamed = false): void {
    const before = this.#walked.get(folder);
    if (before === outer || before === "all") return;
    const { folders, selection } = this.project;
    const { only } = this.options;
    this.#reporting(shownPrefix.slice(0, -1) || ".", () => {
      const entries = folder.list();
      if (!isNamed && selection.isInnerRepository(folder)) return;
      this.#walked.set(folder, outer);
      for (const entry of entries) {
        const { name } = entry;
        const isFolder = entry.isDirectory();
        if (!isFolder && !(entry.isFile() && selection.includes(folder, name))) continue;
        if (only && !only.has(realPrefix + name.normalize()) && !only.has(realPrefix + name)) continue;
        const reach = selection.reachOfName(folder, name, isFolder, outer);
        if (reach === "none") continue;
        const shown = shownPrefix + name;
        const real = realPrefix + name;
        if (name.includes("\uFFFD") && isMisread(real)) this.skipped.set(shown, NOT_UTF8);
        else if (isFolder) this.#walk(folders.at(folder.prefix + name), reach, shown + path.sep, real + path.sep);
        else this.files.set(real, shown);
      }
    });
  }

  #reporting(shownPath: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      if (error instanceof MdfmtError) this.errors.add(error);
      else if (codeOf(error)) this.errors.add(new MdfmtError(cannot("read", error).message, { path: shownPath }));
      else throw error;
    }
  }
}

/** Turns the command line's files, folders and globs into files. A bad argument does not stop the rest. */
export function discover(paths: readonly string[], project: Project, options: DiscoveryOptions = {}): Discovered {
  const discovery = new Discovery(project, options);
  for (const argument of paths) discovery.addArgument(argument);
  return {
    files: [...discovery.files.values()].sort(),
    streams: discovery.streams,
    errors: [...discovery.errors],
    skipped: [...discovery.skipped].map(([shown, message]) => ({ path: shown, message })),
  };
}
