import fs from "node:fs";
import path from "node:path";

/** On Linux, Bun asks for the name of the open file, which is wrong while another run replaces it. */
const ASKS_OPEN_FILE = process.platform === "linux" && "bun" in process.versions;

export function resolveLinks(file: string): string {
  if (!ASKS_OPEN_FILE || !fs.lstatSync(file).isFile()) return fs.realpathSync.native(file);
  return path.join(fs.realpathSync.native(path.dirname(file)), path.basename(file));
}

/** The absolute path with its links resolved, as far as it exists. */
export function realPathOf(given: string): string {
  const file = path.resolve(given);
  try {
    return resolveLinks(file);
  } catch {
    const parent = path.dirname(file);
    return parent === file ? file : path.join(realPathOf(parent), path.basename(file));
  }
}

export function withSeparator(folderPath: string): string {
  return folderPath.endsWith(path.sep) ? folderPath : folderPath + path.sep;
}

/** Whether an absolute path is a folder or lies below it, going by the names alone. */
export function isWithin(folder: string, entry: string): boolean {
  return entry === folder || entry.startsWith(withSeparator(folder));
}

/** The nearest folder with a `.git`, at or above an absolute path. */
export function repositoryRootOf(entry: string): string | undefined {
  if (fs.existsSync(path.join(entry, ".git"))) return entry;
  return path.dirname(entry) === entry ? undefined : repositoryRootOf(path.dirname(entry));
}
