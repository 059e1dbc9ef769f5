import { type Command, Option } from "commander";
import { MdfmtError } from "../diagnostics.js";
import { RUN_OPTIONS } from "../options/running.js";
import { givenFlags, withDefaults } from "./arguments.js";
import { argumentsOf } from "./command.js";
import { addFlags } from "./flags.js";
import { givenSettings, SETTING_OPTIONS, type SettingFlags, withShorthands } from "./given-settings.js";

/** Adds `--staged` and `--changed`. */
export function addGitFlags(command: Command): Command {
  const changed = "take only the files changed since ref, by default the main branch";
  return command
    .addOption(new Option("--staged", "take only the files that are staged in git").helpGroup("Discovery:"))
    .addOption(new Option("--changed [ref]", changed).helpGroup("Discovery:"));
}

/** Adds `--config` and `--no-config`. */
export function addConfigFlags(command: Command): Command {
  return command
    .addOption(new Option("--config <file>", "use this config file, and look for no other").helpGroup("Running:"))
    .addOption(new Option("--no-config", "read no config file").helpGroup("Running:"));
}

/** Adds every formatting, discovery and config flag. */
export function addProjectFlags(command: Command): Command {
  return addConfigFlags(addFlags(command, SETTING_OPTIONS));
}

const SHORTHANDS = { auto: RUN_OPTIONS.auto, plaintext: RUN_OPTIONS.plaintext };

/** Adds the main command's settings to a watcher or server. Its help only points to them, so that its own flags show. */
export function addStandingFlags(command: Command): Command {
  const ownCount = command.options.length;
  addFlags(addProjectFlags(command), SHORTHANDS);
  for (const option of command.options.slice(ownCount)) option.hideHelp();
  return command.addHelpText(
    "after",
    "\nIt also takes the formatting, discovery and config flags of mdfmt --help,\nsuch as --sentences, --auto, --extend-exclude and --config.",
  );
}

/** The settings of a command that formats the same files again and again, as their lines move. */
export function standingSettings(command: Command): SettingFlags {
  const given = argumentsOf(command);
  const flags = withShorthands(givenSettings(given), withDefaults(givenFlags(given, SHORTHANDS), SHORTHANDS));
  const refusal = `so ${command.name()} does not take it`;
  if (flags.range !== undefined) throw new MdfmtError(`--range is for one file, ${refusal}`);
  if (flags.format === "html") throw new MdfmtError(`--format html would replace HTML with Markdown, ${refusal}`);
  if (flags.shiftHeadings) throw new MdfmtError(`--shift-headings would shift again each time, ${refusal}`);
  return flags;
}
