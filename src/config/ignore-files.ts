import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { MdfmtError } from "../diagnostics.js";
import { checkSettingsFile, isStream, readSettingsPipe } from "../files/read-settings.js";
import { cannot } from "../files/system-errors.js";
import { type Folder, type Folders, memoised } from "./folders.js";
import { GitPatterns } from "./patterns.js";

/** Strongest first. */
const OWN_FILES = [".mdfmtignore", ".flowmarkignore"];
const GIT_FILES = [".gitignore", ".git/info/exclude"];

function readAll(folder: Folder, names: string[]): GitPatterns[] {
  return names.flatMap((name) => {
    const text = folder.has(name.split("/", 1)[0]!) && folder.read(name);
    return text ? [new GitPatterns(folder, text)] : [];
  });
}

/** The ignore files that rule each folder, as lists in which the first that has a verdict decides. */
export class IgnoreFiles {
  readonly repositoryOf: (folder: Folder | undefined) => Folder | undefined = memoised(
    (folder) => folder && (folder.has(".git") ? folder : this.repositoryOf(folder.parent)),
  );

  readonly own: (folder: Folder) => readonly GitPatterns[] = this.#stacked(OWN_FILES);
  readonly git: (folder: Folder) => readonly GitPatterns[] = this.#stacked(GIT_FILES);

  /** The files of `ignore-path`. Only one that the user names may be a pipe. */
  readonly flagged: (file: string) => GitPatterns = memoised((file) => this.#readNamed(file, true));
  readonly configured: (file: string) => GitPatterns = memoised((file) => this.#readNamed(file, false));

  constructor(private readonly folders: Folders) {}

  /**
   * The next folder up whose ignore files count. They end at a repository's root. Outside a repository they end
   * below the home folder, whose .gitignore often lists everything.
   */
  above(folder: Folder): Folder | undefined {
    const { parent } = folder;
    if (this.repositoryOf(folder) === folder) return undefined;
    return parent && (this.repositoryOf(parent) || parent.path !== os.homedir()) ? parent : undefined;
  }

  holdsAny(folder: Folder): boolean {
    return [...OWN_FILES, ".gitignore"].some((name) => folder.has(name));
  }

  #readNamed(file: string, mayBePipe: boolean): GitPatterns {
    try {
      const stats = fs.statSync(file);
      if (mayBePipe && isStream(stats)) return new GitPatterns(this.folders.cwd, readSettingsPipe(file));
      checkSettingsFile(stats);
      const folder = this.folders.holding(file);
      return new GitPatterns(folder, folder.read(path.basename(file)) ?? "");
    } catch (error) {
      throw new MdfmtError(cannot("read this ignore file", error).message, { path: this.folders.shown(file) });
    }
  }

  #stacked(names: string[]): (folder: Folder) => readonly GitPatterns[] {
    const stackAt: (folder: Folder) => readonly GitPatterns[] = memoised((folder) => {
      const above = this.above(folder);
      return [...readAll(folder, names), ...(above ? stackAt(above) : [])];
    });
    return stackAt;
  }
}
