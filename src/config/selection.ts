import { baseOf, type Config } from "./config.js";
import { extensionOf, formatOfExtension, isWalkedExtension } from "./file-types.js";
import { type Folder, type Folders, memoised } from "./folders.js";
import { IgnoreFiles } from "./ignore-files.js";
import type { Values } from "./keys.js";
import { GitPatterns, type IgnoreList } from "./patterns.js";

/** flowmark's list. */
const DEFAULT_EXCLUDED_FOLDERS: ReadonlySet<string> = new Set(
  (
    ".git .hg .svn .bzr _darcs .venv venv __pycache__ .tox .nox .mypy_cache .ruff_cache .pytest_cache .eggs " +
    "build dist node_modules .next .nuxt .output .cache .parcel-cache .turbo .idea .vscode .vs .fleet " +
    "coverage htmlcov .coverage vendor third_party Pods target .terraform"
  ).split(" "),
);

/** How much of an entry a walk takes. Git ignores only untracked files, so an ignored folder may hold some to take. */
export type Reach = "all" | "tracked" | "none";

/** The discovery options in force in one folder. In each list of patterns, the first that has a verdict decides. */
interface Rules {
  excludes: IgnoreList[];
  /** The files of `ignore-path`. */
  ignoreFiles: IgnoreList[];
  includes: IgnoreList[];
  /** The includes that spell out an extension or a name, unlike `docs/**`. */
  pointedIncludes: IgnoreList[];
  skips(absolutePath: string, isFolder: boolean): boolean;
  hasDefaultExcludes: boolean;
  respectsGitignore: boolean;
  forcesExcludes: boolean;
}

function firstVerdict(lists: readonly IgnoreList[], absolutePath: string, isFolder: boolean): boolean | undefined {
  let verdict: boolean | undefined;
  for (let index = 0; index < lists.length; index += 1) verdict ??= lists[index]!.verdict(absolutePath, isFolder);
  return verdict;
}

function rulesOf(
  flags: Values,
  folders: Folders,
  ignoreFiles: IgnoreFiles,
  config: Config | undefined,
  base: Folder,
): Rules {
  const { cwd } = folders;
  const values = { ...config?.values };
  // A flag's list adds to the config's, but its `--no-` form, which gives an empty list, clears it.
  for (const name of ["extendInclude", "extendExclude", "ignorePath"] as const) {
    if (flags[name]?.length === 0) values[name] = [];
  }
  const anchored = (ofFlags: readonly string[], ofConfig: readonly string[]): IgnoreList[] => [
    ...(ofFlags.length > 0 ? [new GitPatterns(cwd, ofFlags)] : []),
    ...(ofConfig.length > 0 ? [new GitPatterns(base, ofConfig)] : []),
  ];
  const flagIncludes = flags.extendInclude ?? [];
  const configIncludes = [...(config?.include ?? []), ...(values.extendInclude ?? [])];
  const isPointed = (pattern: string): boolean => pattern.startsWith("!") || !pattern.endsWith("*");
  const skips = flags.exclude ? undefined : config?.skips;
  return {
    excludes: anchored(
      [...(flags.exclude ?? []), ...(flags.extendExclude ?? [])],
      [...(flags.exclude ? [] : (values.exclude ?? [])), ...(values.extendExclude ?? [])],
    ),
    ignoreFiles: [
      ...(values.ignorePath ?? []).map((file) => ignoreFiles.configured(config!.folder, file)),
      ...(flags.ignorePath ?? []).map((file) => ignoreFiles.flagged(folders.resolve(file))),
    ].reverse(),
    includes: anchored(flagIncludes, configIncludes),
    pointedIncludes: anchored(flagIncludes.filter(isPointed), configIncludes.filter(isPointed)),
    skips: (absolutePath, isFolder) => skips?.(base.relative(absolutePath) + (isFolder ? "/" : "")) ?? false,
    hasDefaultExcludes: !(flags.exclude ?? values.exclude),
    respectsGitignore: flags.respectGitignore ?? values.respectGitignore ?? true,
    forcesExcludes: flags.forceExclude ?? values.forceExclude ?? false,
  };
}

/** Decides which files and folders are taken. Paths are absolute, and `folder` is the one that holds the entry. */
export class Selection {
  readonly #ignoreFiles: IgnoreFiles;
  readonly #rulesAt: (folder: Folder) => Rules;

  constructor(
    private readonly folders: Folders,
    flags: Values,
    private readonly configAt: (folder: Folder) => Config | undefined,
  ) {
    const { cwd } = folders;
    this.#ignoreFiles = new IgnoreFiles(folders);
    const rulesFor = memoised((config: Config | undefined) =>
      memoised((base: Folder) => rulesOf(flags, folders, this.#ignoreFiles, config, base)),
    );
    this.#rulesAt = memoised((folder) => {
      const config = configAt(folder);
      return rulesFor(config)(config ? baseOf(config, folder, cwd) : cwd);
    });
  }

  /** What a walk that has come to the folder, with the reach `outer`, takes of this entry. */
  reachOf(folder: Folder, name: string, isFolder: boolean, outer: Reach): Reach {
    const reach = this.reachOfName(folder, name, isFolder, outer);
    return isFolder && reach !== "none" && this.isInnerRepository(this.folders.at(folder.prefix + name))
      ? "none"
      : reach;
  }

  /** Asking costs nothing once the folder has been listed. */
  isInnerRepository(folder: Folder): boolean {
    return this.#ignoreFiles.isInnerRepository(folder);
  }

  /** The same as `reachOf`, for a caller that looks out for inner repositories itself. */
  reachOfName(folder: Folder, name: string, isFolder: boolean, outer: Reach): Reach {
    if (name === ".git") return "none";
    const entry = folder.prefix + name;
    const rules = this.#rulesAt(folder);
    const byOption = firstVerdict(rules.excludes, entry, isFolder);
    if (byOption || rules.skips(entry, isFolder)) return "none";
    const byOwnFile = firstVerdict(this.#ignoreFiles.own(folder), entry, isFolder);
    if (byOwnFile ?? firstVerdict(rules.ignoreFiles, entry, isFolder)) return "none";
    const isTakenBack = byOwnFile === false;
    if (isFolder) {
      const isListed = DEFAULT_EXCLUDED_FOLDERS.has(name) || name.endsWith(".egg-info");
      if (isListed && rules.hasDefaultExcludes && byOption !== false && !isTakenBack) return "none";
    }
    return isTakenBack || !rules.respectsGitignore ? "all" : this.#reachOfGit(folder, name, isFolder, outer);
  }

  /** Whether a walk from the top of the project passes over this path or its target, or a folder that leads there. */
  excludesPath(absolutePath: string, isFolder: boolean): boolean {
    return this.#withTarget(absolutePath).some((entry) => {
      const top = this.#topOf(isFolder ? this.folders.at(entry) : this.folders.holding(entry));
      return top.path !== entry && this.#isPassedOver(top, entry, isFolder, this.reachOf.bind(this));
    });
  }

  /** Whether a walk from `top` passes over a file. A stranger's config cannot take back what git ignores here. */
  hides(top: Folder, file: string): boolean {
    return [this.reachOf, this.#reachOfGit].some((judge) => this.#isPassedOver(top, file, false, judge.bind(this)));
  }

  /** Whether a path on the command line is passed over all the same. */
  excludesNamed(absolutePath: string, isFolder: boolean, isPrinting: boolean): boolean {
    return this.#withTarget(absolutePath).some((entry) => {
      const rules = this.#rulesAt(isFolder ? this.folders.at(entry) : this.folders.holding(entry));
      if (rules.forcesExcludes && this.excludesPath(entry, isFolder)) return true;
      // Printing nothing would empty whatever the output is sent to.
      return !isFolder && !isPrinting && rules.skips(entry, false);
    });
  }

  /** Whether walks take files of this name. */
  includes(folder: Folder, name: string): boolean {
    const extension = extensionOf(name);
    const { includes, pointedIncludes } = this.#rulesAt(folder);
    const verdict = firstVerdict(
      formatOfExtension(extension) ? includes : pointedIncludes,
      folder.prefix + name,
      false,
    );
    if (verdict !== undefined) return verdict;
    const config = this.configAt(folder);
    return !config?.include && isWalkedExtension(extension, config?.walksAllMarkup);
  }

  #reachOfGit(folder: Folder, name: string, isFolder: boolean, outer: Reach): Reach {
    if (outer === "all" && !firstVerdict(this.#ignoreFiles.git(folder), folder.prefix + name, isFolder)) return "all";
    return this.#ignoreFiles.isTracked(folder, name, isFolder) ? "tracked" : "none";
  }

  #withTarget(absolutePath: string): string[] {
    return [...new Set([absolutePath, this.folders.targetOf(absolutePath)])];
  }

  #isPassedOver(top: Folder, entry: string, isFolder: boolean, judge: Selection["reachOf"]): boolean {
    const names = top.relative(entry).split("/");
    let at = top;
    let reach: Reach = "all";
    return names.some((name, index) => {
      if (index > 0) at = this.folders.at(at.prefix + names[index - 1]!);
      reach = judge(at, name, isFolder || index < names.length - 1, reach);
      return reach === "none";
    });
  }

  /** The repository's root, or else the outermost of the current folder, the config's and those with ignore files. */
  #topOf(folder: Folder): Folder {
    const repository = this.#ignoreFiles.repositoryOf(folder);
    if (repository) return repository;
    const landmarks = [this.folders.cwd, this.configAt(folder)?.folder];
    let top = folder;
    for (let at: Folder | undefined = folder; at; at = this.#ignoreFiles.above(at)) {
      if (landmarks.includes(at) || this.#ignoreFiles.holdsAny(at)) top = at;
    }
    return top;
  }
}
