import fs from "node:fs";
import { loadVendor } from "../package-files.js";
import { exitCodeOf } from "./exit.js";
import { run } from "./format-command.js";
import { SUBCOMMANDS } from "./subcommands.js";

/** Release 0.1 took `completions` for a path, and it still is one where it exists and no shell's name follows. */
function startsWithPath([first, second = ""]: string[]): boolean {
  return first === "completions" && !/^(?:bash|zsh|fish|-h|--help)$/.test(second) && fs.existsSync(first);
}

/** Called by bin/mdfmt.js. Resolves to whether all is done; a server or watcher lives on. */
export async function main(args: string[]): Promise<boolean> {
  const subcommand = startsWithPath(args) ? undefined : SUBCOMMANDS.find(({ name }) => name === args[0]);
  process.exitCode = await (subcommand
    ? loadVendor<typeof import("../vendor/subcommands.js")>("subcommands").runSubcommand(subcommand.name, args.slice(1))
    : exitCodeOf(() => run(args)));
  return subcommand === undefined;
}

export { work } from "../run/worker.js";
