import { MdfmtError } from "../diagnostics.js";
import type { ChangedFiles } from "../discovery/changed-files.js";
import { loadVendor } from "../package-files.js";
import type { Arguments } from "./arguments.js";

/**
 * Asks git for the files that `--staged` or `--changed` chooses, if either was given.
 * In `--changed docs`, a path that is no commit goes back among the operands.
 */
export function chosenByGit({ operands, flags }: Arguments): ChangedFiles | undefined {
  const { staged, changed, stdinFilepath } = flags as {
    staged?: true;
    changed?: string | true;
    stdinFilepath?: string;
  };
  if (!staged && changed === undefined) return undefined;
  if (staged && changed !== undefined) throw new MdfmtError("give --staged or --changed, not both");
  if (stdinFilepath !== undefined || operands.includes("-")) {
    throw new MdfmtError("--staged and --changed choose files, so they cannot be used with stdin");
  }
  const vendor = loadVendor<typeof import("../vendor/changed-files.js")>("changed-files");
  const chosen = staged ? vendor.stagedFiles() : vendor.changedFiles(changed!);
  if (chosen.operand !== undefined) operands.unshift(chosen.operand);
  if (operands.length === 0) operands.push(".");
  return chosen;
}
