import path from "node:path";
import { MdfmtError } from "../diagnostics.js";
import { loadVendor } from "../package-files.js";
import type { Config, ConfigContent, ConfigOrigin } from "./config.js";
import { type Folder, type Folders, memoised } from "./folders.js";
import { CONFIG_KINDS, type ConfigKind } from "./kinds.js";
import { homeFolder } from "../files/home.js";

function userConfigFolder(): string {
  const configHome = process.env.XDG_CONFIG_HOME;
  return path.join(
    configHome && path.isAbsolute(configHome) ? configHome : path.join(homeFolder(), ".config"),
    "mdfmt",
  );
}

/** Spares loading a parser for the many package.json and pyproject.toml files that say nothing to us. */
function mayHoldConfig(folder: Folder, { name, section }: ConfigKind): boolean {
  if (!section) return folder.has(name);
  const text = folder.read(name) ?? "";
  return name.endsWith(".json") ? /"mdfmt"\s*:\s*[^"\s]/.test(text) : text.includes(section.at(-1)!);
}

/** Gives the config that rules a folder's files. `choice` is the path of `--config`, or false for `--no-config`. */
export function configLookup(
  folders: Folders,
  choice?: string | false,
  draft?: ConfigContent,
): (folder: Folder) => Config | undefined {
  const load = (file: string, origin: ConfigOrigin): Config | undefined => {
    const { loadConfig } = loadVendor<typeof import("../vendor/config-files.js")>("config-files");
    const content = loadConfig(file, folders.shown(file), origin === "flag");
    return content && { ...content, path: file, folder: folders.holding(file), origin };
  };

  if (choice === false) return () => undefined;
  if (choice !== undefined) {
    const chosen = memoised((file: string) => {
      const config = load(folders.resolve(file), "flag");
      if (!config) throw new MdfmtError("this file has no section with settings for mdfmt", { path: file });
      return config;
    });
    return () => chosen(choice);
  }

  const nearest: (folder: Folder | undefined) => Config | undefined = memoised((folder) => {
    if (!folder) {
      const home = folders.at(userConfigFolder());
      return home.has("config.toml") ? load(`${home.prefix}config.toml`, "user") : undefined;
    }
    if (draft && folder === folders.cwd) return { ...draft, path: folder.path, folder, origin: "project" };
    for (const kind of CONFIG_KINDS) {
      if (!mayHoldConfig(folder, kind)) continue;
      folder.checkFence(kind.name);
      const config = load(folder.prefix + kind.name, "project");
      if (config) return config;
    }
    return nearest(folder.parent);
  });
  return nearest;
}
