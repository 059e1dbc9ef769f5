import fs from "node:fs";
import type { Project } from "../config/project.js";
import type { Reach } from "../config/selection.js";
import { loadVendor } from "../package-files.js";
import type * as Vendor from "../vendor/fast-glob.js";

/** Runs the listing of a folder, and reports a failure instead of throwing it. */
type Guard = (shownFolder: string, list: () => void) => void;

/**
 * The files and folders that fit a glob, less those that a walk would pass over. Nothing means that the argument is
 * more likely a mistyped path: a glob may well fit no file, but its leading folder must exist.
 */
export function expandGlob(glob: string, project: Project, guard: Guard): Map<string, Reach> | undefined {
  if (!/[*?[{(]/.test(glob) || glob.startsWith("!")) return undefined;
  const { fastGlob } = loadVendor<typeof Vendor>("fast-glob");
  const { folders, selection } = project;
  const pattern = process.platform === "win32" ? glob.replaceAll("\\", "/") : glob;
  // `*.txt` asks for its files by name; `docs/*` asks for whatever a walk would take there.
  const takesAnyName = pattern.endsWith("*");

  const reaches = new Map<string, Reach>();
  // fast-glob sees only what is not ignored, and so never enters an ignored folder.
  const readdirSync = (folderPath: string): fs.Dirent[] => {
    const folder = folders.real(folders.at(folders.resolve(folderPath)));
    const isTaken = (entry: fs.Dirent): boolean => {
      const isWanted =
        entry.isDirectory() || (entry.isFile() && (!takesAnyName || selection.includes(folder, entry.name)));
      if (!isWanted) return false;
      const reach = selection.reachOf(folder, entry.name, entry.isDirectory(), reaches.get(folder.path) ?? "all");
      if (reach === "tracked") reaches.set(folder.prefix + entry.name, reach);
      return reach !== "none";
    };
    let entries: fs.Dirent[] = [];
    if (fs.existsSync(folder.path)) guard(folders.shown(folder.path), () => (entries = folder.list().filter(isTaken)));
    return entries;
  };

  const matches = fastGlob.sync(pattern, {
    cwd: project.cwd,
    dot: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    fs: { readdirSync: readdirSync as unknown as typeof fs.readdirSync },
  });
  const hasBase = (): boolean =>
    fastGlob.generateTasks(pattern).some(({ base }) => fs.existsSync(folders.resolve(base)));
  if (matches.length === 0 && !(pattern.includes("*") && hasBase())) return undefined;
  return new Map(matches.map((match) => [match, (reaches.size > 0 && reaches.get(folders.targetOf(match))) || "all"]));
}
