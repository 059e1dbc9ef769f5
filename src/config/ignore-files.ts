import fs from "node:fs";
import path from "node:path";
import { MdfmtError } from "../diagnostics.js";
import { Repository } from "../files/git/repository.js";
import { checkSettingsFile, isStream, readSettingsPipe } from "../files/read-settings.js";
import { cannot } from "../files/system-errors.js";
import { type Folder, type Folders, memoised } from "./folders.js";
import { GitPatterns, type IgnoreList } from "./patterns.js";
import { toolIgnoreList } from "./tool-ignores.js";
import { homeFolder } from "../files/home.js";

/** Strongest first. */
const OWN_FILES = [".mdfmtignore", ".flowmarkignore"];

/** The ignore files that rule each folder, as lists in which the first that has a verdict decides. */
export class IgnoreFiles {
  readonly repositoryOf: (folder: Folder | undefined) => Folder | undefined = memoised(
    (folder) => folder && (folder.has(".git") ? folder : this.repositoryOf(folder.parent)),
  );

  readonly #repositoryAt = memoised((root: Folder) => new Repository(root.path));

  readonly own: (folder: Folder) => readonly IgnoreList[] = this.#stacked((folder) =>
    OWN_FILES.flatMap((name) => folder.read(name) || []).map((text) => toolIgnoreList(folder, text)),
  );

  readonly git: (folder: Folder) => readonly IgnoreList[] = this.#stacked((folder) => {
    const root = this.repositoryOf(folder);
    const repository = root && this.#repositoryAt(root);
    const texts = [folder.read(".gitignore"), ...(root === folder ? repository!.excludes() : [])];
    return texts.flatMap((text) => (text ? [new GitPatterns(folder, text, repository?.ignoresCase)] : []));
  });

  /** The files of `ignore-path`. Only one that the user names may be a pipe. */
  readonly flagged: (file: string) => IgnoreList = memoised((file) => this.#readNamed(file, true));
  readonly #configured = memoised((file: string) => this.#readNamed(file, false));

  constructor(private readonly folders: Folders) {}

  /**
   * The next folder up whose ignore files count. They end at a repository's root. Outside a repository they end
   * below the home folder, whose .gitignore often lists everything.
   */
  above(folder: Folder): Folder | undefined {
    const { parent } = folder;
    if (this.repositoryOf(folder) === folder) return undefined;
    return parent && (this.repositoryOf(parent) || parent.path !== homeFolder()) ? parent : undefined;
  }

  configured(configFolder: Folder, name: string): IgnoreList {
    const file = path.resolve(configFolder.path, name);
    configFolder.checkFence(path.relative(configFolder.path, file));
    return this.#configured(file);
  }

  /** Whether git tracks an entry of a folder, or a file below it. */
  isTracked(folder: Folder, name: string, isFolder: boolean): boolean {
    const root = this.repositoryOf(folder);
    return root !== undefined && this.#repositoryAt(root).entryOf(folder.prefix + name, isFolder) !== undefined;
  }

  /** Whether a folder is a submodule, or another repository or worktree that lies inside one. */
  isInnerRepository(folder: Folder): boolean {
    if (!this.repositoryOf(folder.parent) || !folder.has(".git")) return false;
    return !this.isTracked(folder.parent!, path.basename(folder.path), true);
  }

  holdsAny(folder: Folder): boolean {
    return [...OWN_FILES, ".gitignore"].some((name) => folder.has(name));
  }

  #readNamed(file: string, mayBePipe: boolean): IgnoreList {
    try {
      const stats = fs.statSync(file);
      if (mayBePipe && isStream(stats)) return toolIgnoreList(this.folders.cwd, readSettingsPipe(file));
      checkSettingsFile(stats);
      const folder = this.folders.holding(file);
      return toolIgnoreList(folder, folder.read(path.basename(file)) ?? "");
    } catch (error) {
      throw new MdfmtError(cannot("read this ignore file", error).message, { path: this.folders.shown(file) });
    }
  }

  #stacked(patternsIn: (folder: Folder) => IgnoreList[]): (folder: Folder) => readonly IgnoreList[] {
    const stackAt: (folder: Folder) => readonly IgnoreList[] = memoised((folder) => {
      const above = this.above(folder);
      return [...patternsIn(folder), ...(above ? stackAt(above) : [])];
    });
    return stackAt;
  }
}
