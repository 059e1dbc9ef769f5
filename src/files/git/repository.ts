import path from "node:path";
import { realPathOf, repositoryRootOf, withSeparator } from "../real-path.js";
import { type GitFolders, isTrue, readGitConfig, readGitFile, userGitFile, withHome } from "./config.js";
import { type IndexEntry, readIndex } from "./index-file.js";

/** In a worktree or a submodule, `.git` is a file that names the folder. */
function gitFoldersOf(root: string): GitFolders {
  const own = path.resolve(root, /^gitdir: (.+)/.exec(readGitFile(path.join(root, ".git")))?.[1] ?? ".git");
  return { own, common: path.resolve(own, readGitFile(path.join(own, "commondir")).trim()) };
}

/** What git knows of one working tree, read from its files. The index is read only if it is asked about. */
export class Repository {
  readonly ignoresCase: boolean;
  readonly #folders: GitFolders;
  readonly #config: Map<string, string>;
  #index: IndexEntry[] | undefined;

  constructor(readonly root: string) {
    this.#folders = gitFoldersOf(root);
    this.#config = readGitConfig(this.#folders);
    this.ignoresCase = isTrue(this.#config.get("core.ignorecase"));
  }

  /** The texts of the ignore files that are kept outside the working tree, strongest first. */
  excludes(): string[] {
    const users = withHome(this.#config.get("core.excludesfile") ?? userGitFile("ignore"));
    return [path.join(this.#folders.common, "info", "exclude"), path.resolve(this.root, users)].map(readGitFile);
  }

  entryOf(file: string): IndexEntry | undefined {
    const name = this.#nameOf(file);
    const entry = this.#firstFrom(name);
    return entry?.name === name ? entry : undefined;
  }

  /** For a folder, whether a file below it is tracked. Those of a submodule are not. */
  tracks(entry: string, isFolder: boolean): boolean {
    if (!isFolder) return this.entryOf(entry) !== undefined;
    const prefix = `${this.#nameOf(entry)}/`;
    return this.#firstFrom(prefix)?.name.startsWith(prefix) ?? false;
  }

  #nameOf(entry: string): string {
    const relative = entry.slice(withSeparator(this.root).length).replaceAll(path.sep, "/");
    const composed = isTrue(this.#config.get("core.precomposeunicode")) ? relative.normalize() : relative;
    const name = Buffer.from(composed).toString("latin1");
    return this.ignoresCase ? name.toLowerCase() : name;
  }

  /** `git commit -a` shows its hooks another index than the usual one. */
  #indexFile(): string {
    const { own } = this.#folders;
    const ofHook = process.env.GIT_INDEX_FILE;
    const isOurs = ofHook && path.isAbsolute(ofHook) && realPathOf(path.dirname(ofHook)) === realPathOf(own);
    return isOurs ? ofHook : path.join(own, "index");
  }

  #firstFrom(name: string): IndexEntry | undefined {
    const hashSize = this.#config.get("extensions.objectformat") === "sha256" ? 32 : 20;
    const index = (this.#index ??= readIndex(this.#indexFile(), hashSize, this.ignoresCase));
    let low = 0;
    for (let high = index.length; low < high;) {
      const middle = (low + high) >> 1;
      if (index[middle]!.name < name) low = middle + 1;
      else high = middle;
    }
    return index[low];
  }
}

/** What the index says of a file, or of the target of a link. */
export function indexEntryOf(file: string): IndexEntry | undefined {
  const target = realPathOf(file);
  const root = repositoryRootOf(path.dirname(target));
  return root === undefined ? undefined : new Repository(root).entryOf(target);
}
