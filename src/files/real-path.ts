import fs from "node:fs";
import path from "node:path";

const DELETED = " (deleted)";

/** Bun asks Linux for the name of the open file, which has this ending if another run has just replaced it. */
export function resolveLinks(file: string): string {
  const real = fs.realpathSync.native(file);
  return real.endsWith(DELETED) && !fs.existsSync(real) ? real.slice(0, -DELETED.length) : real;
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
