import { MdfmtError } from "../diagnostics.js";
import { FORMAT_OPTIONS, type FormatOptions } from "../options/formatting.js";
import { checkOptions } from "../options/validate.js";
import { loadVendor } from "../package-files.js";
import type { FormatResult } from "./format.js";

export interface FormatFileOptions extends FormatOptions {
  /** Rewrite the file, as `-i` does. */
  write?: boolean;
  /** The config file to use, or false for none. By default, the one that the command would find. */
  config?: string | false;
  /** Run the plugins and code formatters that the config names. */
  trust?: boolean;
}

/** Formats one file as the command would. The options take the place of its flags. */
export async function formatFile(
  path: string,
  options: FormatFileOptions = {},
): Promise<FormatResult & { changed: boolean }> {
  if (typeof path !== "string" || path === "") throw new MdfmtError("path: use the name of a file");
  if (typeof options !== "object" || options === null) throw new MdfmtError("options: use an object");
  const { write = false, config, trust, ...flags } = options;
  checkOptions(flags, FORMAT_OPTIONS);
  for (const [name, value] of Object.entries({ write, trust }))
    if (value !== undefined && typeof value !== "boolean") throw new MdfmtError(`${name}: use true or false`);
  if (config !== undefined && config !== false && typeof config !== "string")
    throw new MdfmtError("config: use a path or false");
  const { formatPath } = loadVendor<typeof import("../vendor/format-path.js")>("format-path");
  return formatPath(path, { cwd: process.cwd(), flags: { ...flags, trust }, config }, write);
}
