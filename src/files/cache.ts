import fs from "node:fs";
import path from "node:path";
import { MdfmtError } from "../diagnostics.js";
import { PACKAGE_ROOT } from "../package-files.js";
import { CacheTable, TABLE_SIZE } from "./cache-table.js";
import { uninterrupted } from "./signals.js";
import { cannot, codeOf } from "./system-errors.js";
import { replaceFile } from "./write.js";
import { homeFolder } from "./home.js";

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return path.join(homeFolder(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

export function cacheFileIn(folder: string | undefined): string {
  return path.resolve(
    folder ?? (process.env.MDFMT_CACHE_DIR || path.join(userCacheFolder(), "mdfmt")),
    "formatted.bin",
  );
}

/**
 * A cache that is missing, unreadable or of the wrong size is empty. Another run may replace the file between two
 * reads, and each half is valid alone.
 */
function readPart(folder: string | undefined, part: Buffer, offset: number): void {
  try {
    const descriptor = fs.openSync(cacheFileIn(folder), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    try {
      if (fs.fstatSync(descriptor).size === TABLE_SIZE) fs.readSync(descriptor, part, 0, part.length, offset);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    // It only costs time.
  }
}

export function loadCache(folder: string | undefined): CacheTable {
  // The build's hash tells more than its version. Node's Unicode data decides widths and sentences too.
  const build = fs.readFileSync(path.join(PACKAGE_ROOT, "dist", "built"), "utf8");
  return new CacheTable(`${build} ${process.versions.unicode}`, undefined, readPart.bind(undefined, folder));
}

/** Node's recursive `mkdir` never returns where the system answers "no such folder" for good, as in /proc. */
function makeFolder(folder: string): void {
  if (fs.existsSync(folder) || path.dirname(folder) === folder) return;
  makeFolder(path.dirname(folder));
  fs.mkdirSync(folder, { mode: 0o700 });
}

/** Of two runs at once, the later one's file wins whole, and the other's new keys are found again next time. */
export async function saveCache(folder: string | undefined, table: CacheTable): Promise<void> {
  try {
    const file = cacheFileIn(folder);
    makeFolder(path.dirname(file));
    await uninterrupted(() => replaceFile(file, Buffer.from(table.wholeMemory())));
  } catch {
    // It only costs time.
  }
}

/** Deletes nothing but mdfmt's own file: `--cache-dir` may name a folder that holds others. */
export function clearCache(folder: string | undefined): void {
  const file = cacheFileIn(folder);
  try {
    fs.unlinkSync(file);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw new MdfmtError(cannot("delete the cache", error).message, { path: file });
  }
}

export function describeCache(folder: string | undefined): string {
  const file = cacheFileIn(folder);
  const size = fs.existsSync(file) ? fs.statSync(file).size : 0;
  return `Cache file: ${file}\nEntries: ${loadCache(folder).contents.countKeys()}\nSize: ${size} bytes\n`;
}
