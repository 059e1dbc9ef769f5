import { type Command, Option } from "commander";
import { MdfmtError } from "../diagnostics.js";
import type { ChangedFiles } from "../discovery/changed-files.js";
import { loadVendor } from "../package-files.js";

/** Adds `--staged` and `--changed`. */
export function addGitFlags(command: Command): Command {
  const changed = "take only the files changed since ref, by default the main branch";
  return command
    .addOption(new Option("--staged", "take only the files that are staged in git").helpGroup("Discovery:"))
    .addOption(new Option("--changed [ref]", changed).helpGroup("Discovery:"));
}

/**
 * Asks git for the files that those flags choose, if either was given.
 * In `--changed docs`, a path that is no commit goes back among the command's arguments.
 */
export function chosenByGit(command: Command): ChangedFiles | undefined {
  const { staged, changed, stdinFilepath } = command.opts<{
    staged?: true;
    changed?: string | true;
    stdinFilepath?: string;
  }>();
  if (!staged && changed === undefined) return undefined;
  if (staged && changed !== undefined) throw new MdfmtError("give --staged or --changed, not both");
  if (stdinFilepath !== undefined || command.args.includes("-")) {
    throw new MdfmtError("--staged and --changed choose files, so they cannot be used with stdin");
  }
  const vendor = loadVendor<typeof import("../vendor/changed-files.js")>("changed-files");
  const chosen = staged ? vendor.stagedFiles() : vendor.changedFiles(changed!);
  if (chosen.operand !== undefined) command.args.unshift(chosen.operand);
  if (command.args.length === 0) command.args.push(".");
  return chosen;
}
