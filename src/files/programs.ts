import fs from "node:fs";
import path from "node:path";

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/**
 * The file of a program on the PATH, or the name itself if it is a path. Left to itself, Windows looks in the current
 * folder first, and other systems take an empty entry for it; but that folder may be a stranger's.
 */
export function findProgram(name: string, cwd = "."): string | undefined {
  if (path.basename(name) !== name) return name;
  const isWindows = process.platform === "win32";
  const names = isWindows && !/\.(?:com|exe)$/i.test(name) ? [`${name}.com`, `${name}.exe`] : [name];
  return (process.env.PATH ?? (isWindows ? "" : "/usr/bin:/bin"))
    .split(path.delimiter)
    .map((entry) => (isWindows ? entry.replaceAll('"', "") : entry))
    .filter((entry) => !/^(?:\.[\\/]*)?$/.test(entry))
    .flatMap((entry) => names.map((file) => path.resolve(cwd, entry, file)))
    .find(isProgram);
}
