// Config and ignore files may be a stranger's, and one that is a pipe or a link to /dev/zero must not stop the run.
import fs from "node:fs";
import { MdfmtError } from "../diagnostics.js";
import { decodeSettings } from "./encoding.js";
import { readToEnd } from "./read.js";

const LARGEST_FILE = 16 * 1024 * 1024;

export function checkSettingsFile(stats: fs.Stats): void {
  if (stats.size > LARGEST_FILE) throw new MdfmtError("a config or ignore file may have at most 16 MiB");
  if (!stats.isFile())
    throw new MdfmtError(`cannot read: it is ${stats.isDirectory() ? "a folder" : "not a regular file"}`);
}

/** Nothing if there is no regular file. Files of the system, as in /proc, say that they are empty and may never end. */
export function readSettingsIfAny(file: string): string | undefined {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  checkSettingsFile(stats);
  return stats.size === 0 ? "" : decodeSettings(fs.readFileSync(file));
}

/** For a pipe that the user names, such as the shell's `<(...)`. It does not wait for a writer to come. */
export function readSettingsPipe(file: string): string {
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const bytes = readToEnd(descriptor, LARGEST_FILE);
    const isAbandoned = bytes.length === 0 && fs.fstatSync(descriptor).isFIFO() && !file.startsWith("/dev/");
    if (isAbandoned) throw new MdfmtError("cannot read: it is a pipe that nothing writes to");
    return decodeSettings(bytes);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function isStream(stats: fs.Stats): boolean {
  return !stats.isFile() && !stats.isDirectory();
}
