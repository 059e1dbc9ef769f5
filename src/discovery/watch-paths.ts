import fs from "node:fs";
import path from "node:path";
import type { Folder } from "../config/folders.js";
import type { Project } from "../config/project.js";
import type { Reach } from "../config/selection.js";
import { MdfmtError } from "../diagnostics.js";
import { isWithin } from "../files/real-path.js";
import { cannot, codeOf } from "../files/system-errors.js";

const GLOB_TAIL = /[^\\/]*[*?[{(].*$/s;
const LIMIT_ADVICE =
  "cannot watch every folder, as the system's limit is reached; exclude some, or raise fs.inotify.max_user_watches";

/** Tells a folder from another that had its name before. Nothing when there is no folder. */
function identityOf(folder: string): string | undefined {
  try {
    const stats = fs.statSync(folder);
    return stats.isDirectory() ? `${stats.ino} ${stats.birthtimeMs}` : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Reports activity at or below the command line's paths. It watches folders, since an editor that saves by rename
 * replaces the file; and one by one, since a recursive watch would enter node_modules.
 */
export class PathWatcher {
  /** The arguments as absolute paths, a glob cut down to its leading folder. */
  readonly #roots: string[];
  /** A save through a symlink shows at its target. */
  readonly #linksByTarget = new Map<string, string>();
  readonly #watched = new Map<string, { identity: string; watcher: fs.FSWatcher }>();

  constructor(
    paths: readonly string[],
    private readonly onActivity: (absolutePath: string) => void,
  ) {
    this.#roots = paths.map((given) => path.resolve(fs.existsSync(given) ? given : given.replace(GLOB_TAIL, "")));
    for (const root of this.#roots) {
      if (fs.existsSync(root) && !identityOf(root)) this.#linksByTarget.set(fs.realpathSync.native(root), root);
    }
  }

  /** Brings the watches in line with the disk and the ignore rules. Returns the new folders, and any faults. */
  update(project: Project): { added: Set<string>; errors: MdfmtError[] } {
    for (const [folder, { identity }] of this.#watched) if (identityOf(folder) !== identity) this.#drop(folder);
    const added = new Set<string>();
    const errors: MdfmtError[] = [];
    const watch = (folder: string): void => {
      try {
        if (this.#add(folder)) added.add(folder);
      } catch (error) {
        const where = { path: project.folders.shown(folder) };
        if (codeOf(error) === "ENOSPC") errors.push(new MdfmtError(LIMIT_ADVICE));
        else if (codeOf(error) !== "ENOENT") errors.push(new MdfmtError(cannot("watch", error).message, where));
      }
    };
    const walk = (folder: Folder, outer: Reach = "all"): void => {
      // Watching comes before listing, so that no file slips in between.
      watch(folder.path);
      for (const [name, reach] of subfoldersOf(folder, outer, project))
        walk(project.folders.at(folder.prefix + name), reach);
    };
    for (const root of [...this.#roots, ...this.#linksByTarget.keys()]) {
      // The folder above sees a root come back, as it does when git changes branches.
      let above = path.dirname(root);
      while (!identityOf(above) && above !== path.dirname(above)) above = path.dirname(above);
      if (!isWithin(root, project.cwd)) watch(above);
      if (identityOf(root)) walk(project.folders.at(root));
    }
    return { added, errors };
  }

  close(): void {
    for (const folder of this.#watched.keys()) this.#drop(folder);
  }

  #add(folder: string): boolean {
    const identity = this.#watched.has(folder) ? undefined : identityOf(folder);
    if (!identity) return false;
    const watcher = fs.watch(folder, (_event, name) => this.#report(name ? path.join(folder, name) : folder));
    watcher.on("error", () => {
      this.#drop(folder);
      this.#report(folder);
    });
    this.#watched.set(folder, { identity, watcher });
    return true;
  }

  #drop(folder: string): void {
    this.#watched.get(folder)?.watcher.close();
    this.#watched.delete(folder);
  }

  #report(entry: string): void {
    const given = this.#linksByTarget.get(entry) ?? entry;
    if (this.#roots.some((root) => isWithin(root, given) || isWithin(given, root))) this.onActivity(given);
  }
}

function subfoldersOf(given: Folder, outer: Reach, { folders, selection }: Project): [string, Reach][] {
  try {
    const folder = folders.real(given);
    const entries = folder.list().filter((entry) => entry.isDirectory());
    return entries
      .map(({ name }): [string, Reach] => [name, selection.reachOf(folder, name, true, outer)])
      .filter(([, reach]) => reach !== "none");
  } catch {
    // Discovery meets the same unreadable folder or bad config, and reports it.
    return [];
  }
}
