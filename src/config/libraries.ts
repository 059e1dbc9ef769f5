/* eslint-disable @typescript-eslint/no-require-imports --
 * Most projects need one of these, so they belong in the bundle and its code cache. But none should start before it
 * is needed, and the look-up is synchronous: only `require` is both lazy and that. */
import type { OptionsSync, PublicExplorerSync } from "cosmiconfig";
import type ignore from "ignore";
import type * as toml from "smol-toml";

type ExplorerClass = new (options: Partial<OptionsSync> & { moduleName: string }) => PublicExplorerSync;

/**
 * `cosmiconfigSync()` first runs any .config/config.js in the current folder, which may be a stranger's. The class
 * behind it does not, but it is not public, so cosmiconfig's version is pinned.
 */
export function loadExplorer(): ExplorerClass {
  return (require("cosmiconfig/dist/ExplorerSync.js") as { ExplorerSync: ExplorerClass }).ExplorerSync;
}

export function loadIgnore(): typeof ignore {
  return require("ignore") as typeof ignore;
}

export function loadToml(): typeof toml {
  return require("smol-toml") as typeof toml;
}
