import fs from "node:fs";
import path from "node:path";
import type { OptionsSync, PublicExplorerSync } from "cosmiconfig";
import * as explorers from "cosmiconfig/dist/ExplorerSync.js";
import { parse as parseToml, TomlError } from "smol-toml";
import { MdfmtError, messageOf, type Place, placeAt } from "../diagnostics.js";
import { decodeSettings } from "../files/encoding.js";
import { checkSettingsFile, isStream, readSettingsIfAny, readSettingsPipe } from "../files/read-settings.js";
import { cannot } from "../files/system-errors.js";
import type { ConfigContent } from "./config.js";
import { readFlowmarkConfig, readMdformatConfig, readSnapperConfig } from "./foreign-configs.js";
import { CONFIG_KINDS, type ConfigKind } from "./kinds.js";
import { readOwnConfig } from "./own-config.js";
import { isTable, KeyError, type Table, tableAt } from "./tables.js";

const READERS: Record<ConfigKind["tool"], (table: Table) => ConfigContent> = {
  mdfmt: readOwnConfig,
  flowmark: readFlowmarkConfig,
  mdformat: readMdformatConfig,
  snapper: readSnapperConfig,
};

/**
 * `cosmiconfigSync()` first runs any .config/config.js in the current folder, which may be a stranger's. The class
 * behind it does not, but it is not public, so cosmiconfig's version is pinned.
 */
const { ExplorerSync } = explorers as unknown as {
  ExplorerSync: new (options: Partial<OptionsSync> & { moduleName: string }) => PublicExplorerSync;
};

const NOT_DATA = /\.(?:[cm]?[jt]s|ya?ml)$/;

function parse(file: string, text: string): unknown {
  try {
    return file.endsWith(".json") ? JSON.parse(text) : parseToml(text);
  } catch (error) {
    if (error instanceof TomlError) {
      const reason = error.message.split("\n", 1)[0]!.replace("Invalid TOML document: ", "");
      throw new MdfmtError(`invalid TOML: ${reason}`, error);
    }
    const offset = /at position (\d+)/.exec(messageOf(error))?.[1];
    const reason = messageOf(error).replace(/ in JSON at position.*|, (?:\.\.\.)?".*/s, "");
    throw new MdfmtError(`invalid JSON: ${reason}`, offset ? placeAt(text, Number(offset)) : {});
  }
}

/** The only loader takes data, and wraps it so that cosmiconfig follows no `$import`. No config can run code. */
function loadDocument(file: string, mayBePipe: boolean): unknown {
  const stats = fs.statSync(file);
  if (mayBePipe && isStream(stats)) return parse(file, readSettingsPipe(file));
  checkSettingsFile(stats);
  if (stats.size === 0) return {};
  const explorer = new ExplorerSync({
    moduleName: "mdfmt",
    searchPlaces: [],
    loaders: {
      default: (_file, text) => {
        // cosmiconfig reads all as UTF-8, in which UTF-16 is full of NULs.
        const decoded = decodeSettings(text.includes("\0") ? fs.readFileSync(file) : Buffer.from(text));
        const wrapper = { document: parse(file, decoded) };
        // Of a file named `package`, cosmiconfig hands back only the tool's own property.
        return { ...wrapper, mdfmt: wrapper };
      },
    },
    transform: (result) => result,
  });
  const result = explorer.load(file);
  return result?.isEmpty ? {} : (result?.config as { document: unknown }).document;
}

function loadSharedDocument(file: string, opening: RegExp): unknown {
  try {
    return loadDocument(file, false);
  } catch (error) {
    if (opening.test(readSettingsIfAny(file) ?? "")) throw error;
    return undefined;
  }
}

/** Parsers keep no positions, so a key has a place only where the file spells it just once. */
function placeOfKey(file: string, key: string): Partial<Place> {
  if (!/^[\w-]+$/.test(key) || !fs.statSync(file).isFile()) return {};
  const text = decodeSettings(fs.readFileSync(file));
  const uses = [...text.matchAll(new RegExp(`(?<=^[ \\t]*\\[*)${key}(?=[ \\t]*[=\\]])|"${key}"(?=\\s*[=:])`, "gm"))];
  return uses.length === 1 ? placeAt(text, uses[0]!.index) : {};
}

/** Nothing when a shared file has no section for us. Errors name the file as `shownPath`. */
export function loadConfig(file: string, shownPath: string, isNamed = false): ConfigContent | undefined {
  const kind = CONFIG_KINDS.find(({ name }) => name === path.basename(file));
  try {
    if (NOT_DATA.test(file)) throw new MdfmtError("a config file must be TOML or JSON");
    const section = kind?.section ?? [];
    const document = kind?.opening && !isNamed ? loadSharedDocument(file, kind.opening) : loadDocument(file, isNamed);
    const table = section.reduce((outer, key) => (isTable(outer) ? outer[key] : undefined), document);
    return table === undefined ? undefined : READERS[kind?.tool ?? "mdfmt"](tableAt(section.at(-1) ?? "config", table));
  } catch (error) {
    if (error instanceof MdfmtError) {
      const { line, column } = error instanceof KeyError ? placeOfKey(file, error.key) : error;
      throw new MdfmtError(error.message, { path: shownPath, line, column });
    }
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new MdfmtError(cannot("read this config", error).message, { path: shownPath });
  }
}
