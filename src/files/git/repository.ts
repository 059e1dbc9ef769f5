import path from "node:path";
import { realPathOf, repositoryRootOf, withSeparator } from "../real-path.js";
import { type GitFolders, isTrue, readGitConfig, readGitFile, userGitFile, withHome } from "./config.js";
import { entryFinder, type IndexEntry, readIndex } from "./index-file.js";

/** In a worktree or a submodule, `.git` is a file that names the folder. */
export function gitFoldersOf(root: string): GitFolders {
  const own = path.resolve(root, /^gitdir: (.+)/.exec(readGitFile(path.join(root, ".git")))?.[1] ?? ".git");
  return { own, common: path.resolve(own, readGitFile(path.join(own, "commondir")).trim()) };
}

/** What git knows of one working tree, read from its files. The index is read only if it is asked about. */
export class Repository {
  readonly ignoresCase: boolean;
  readonly #folders: GitFolders;
  readonly #config: Map<string, string>;
  readonly #composesNames: boolean;
  #find: ReturnType<typeof entryFinder> | undefined;

  constructor(readonly root: string) {
    this.#folders = gitFoldersOf(root);
    this.#config = readGitConfig(this.#folders);
    this.ignoresCase = isTrue(this.#config.get("core.ignorecase"));
    this.#composesNames = isTrue(this.#config.get("core.precomposeunicode"));
  }

  /** The texts of the ignore files that are kept outside the working tree, strongest first. */
  excludes(): string[] {
    const users = withHome(this.#config.get("core.excludesfile") ?? userGitFile("ignore"));
    return [path.join(this.#folders.common, "info", "exclude"), path.resolve(this.root, users)].map(readGitFile);
  }

  /** For a folder, that of a file below it. Those of a submodule are not in the index. */
  entryOf(entry: string, isFolder = false): IndexEntry | undefined {
    const hashSize = this.#config.get("extensions.objectformat") === "sha256" ? 32 : 20;
    this.#find ??= entryFinder(readIndex(this.#indexFile(), hashSize), this.ignoresCase);
    const name = entry.slice(withSeparator(this.root).length).replaceAll(path.sep, "/") + (isFolder ? "/" : "");
    return this.#find(Buffer.from(this.#composesNames ? name.normalize() : name).toString("latin1"));
  }

  /** `git commit -a` shows its hooks another index than the usual one. */
  #indexFile(): string {
    const { own } = this.#folders;
    const ofHook = process.env.GIT_INDEX_FILE;
    const isOurs = ofHook && path.isAbsolute(ofHook) && realPathOf(path.dirname(ofHook)) === realPathOf(own);
    return isOurs ? ofHook : path.join(own, "index");
  }
}

/** What the index says of a file, or of the target of a link. */
export function indexEntryOf(file: string): IndexEntry | undefined {
  const target = realPathOf(file);
  const root = repositoryRootOf(path.dirname(target));
  return root === undefined ? undefined : new Repository(root).entryOf(target);
}
