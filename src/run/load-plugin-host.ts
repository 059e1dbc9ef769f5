import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Pluggable } from "unified";
import type { Addons } from "../config/addons.js";
import { MdfmtError, messageOf } from "../diagnostics.js";
import type { CodeFormatterEntry } from "../options/plugins.js";
import { importModule, loadVendor } from "../package-files.js";
import type { CodeFormatFunction, CodeFormatter } from "../plugins/code-formatters.js";
import { PluginHost } from "../plugins/plugin-host.js";

/** A file that exists is meant as one, with or without `./`. Any other name is a package. */
function urlOf(name: string, folder: string): string {
  const file = path.resolve(folder, name);
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(file).href;
  try {
    const { resolve } = loadVendor<typeof import("../vendor/module-resolver.js")>("module-resolver");
    const url = resolve(name, pathToFileURL(path.join(folder, "mdfmt")).href);
    if (url.startsWith("file:") && fs.existsSync(new URL(url))) return url;
  } catch {
    // Its message speaks of an importing module, which there is none of.
  }
  throw new MdfmtError(`plugin ${JSON.stringify(name)}: no such file or installed package`);
}

async function defaultExportOf(name: string, folder: string): Promise<unknown> {
  const url = urlOf(name, folder);
  const module = await importModule(url).catch((error: unknown) => {
    throw new MdfmtError(`plugin ${JSON.stringify(name)} failed to load: ${messageOf(error)}`);
  });
  const exported = (module as { default?: unknown }).default;
  if (typeof exported === "function" || (typeof exported === "object" && exported !== null)) return exported;
  throw new MdfmtError(`plugin ${JSON.stringify(name)} has no default export`);
}

/** Quotes group words. Nothing else that a shell would read has any meaning. */
function wordsOf(command: string | readonly string[]): readonly string[] {
  if (typeof command !== "string") return command;
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

async function codeFormatterOf(
  language: string,
  entry: CodeFormatterEntry | undefined,
  cwd: string,
): Promise<CodeFormatter> {
  if (entry === undefined) {
    throw new MdfmtError(
      `codeformatters: ${JSON.stringify(language)} has no command; give it one under [code-formatters] in .flowmarkrc.toml`,
    );
  }
  if (typeof entry === "string" || "length" in entry) return { command: wordsOf(entry), cwd };
  if ("command" in entry) return { command: wordsOf(entry.command), timeout: entry.timeout, cwd };
  const format = await defaultExportOf(entry.plugin, cwd);
  if (typeof format !== "function") throw new MdfmtError(`plugin ${JSON.stringify(entry.plugin)} exports no function`);
  return format as CodeFormatFunction;
}

export async function loadPluginHost({
  plugins,
  codeFormatters,
  folder,
  untrustedConfig,
  isBeyondTrust,
}: Addons): Promise<PluginHost> {
  if (untrustedConfig !== undefined) {
    const reason = isBeyondTrust
      ? "but it is outside the folders that --trust covers"
      : "which run only with --trust or MDFMT_TRUST=1";
    throw new MdfmtError(
      `this config names plugins or code formatters, ${reason}; ` +
        "to format without them, use --no-plugin --no-codeformatters",
      { path: path.relative(process.cwd(), untrustedConfig) },
    );
  }
  const pluggables: Pluggable[] = [];
  for (const { name, options, folder: base } of plugins) {
    const plugin = await defaultExportOf(name, base);
    const entry = Array.isArray(plugin) ? { plugins: plugin } : options === undefined ? plugin : [plugin, options];
    pluggables.push(entry as Pluggable);
  }
  const formatters: [string, CodeFormatter][] = [];
  for (const [language, entry] of codeFormatters)
    formatters.push([language, await codeFormatterOf(language, entry, folder)]);
  return new PluginHost({ plugins: pluggables, codeFormatters: Object.fromEntries(formatters) });
}
