import { type Command, Option } from "commander";
import { Project } from "../config/project.js";
import { MdfmtError } from "../diagnostics.js";
import { cannot } from "../files/system-errors.js";
import { FORMAT_OPTIONS } from "../options/formatting.js";
import { PROJECT_OPTIONS } from "../options/project.js";
import { RUN_OPTIONS, type RunOptions } from "../options/running.js";
import { addFlags, type Given, givenFlags, withDefaults } from "./flags.js";

const SETTING_OPTIONS = { ...FORMAT_OPTIONS, ...PROJECT_OPTIONS };

export type SettingFlags = Given<typeof SETTING_OPTIONS>;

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

export function givenSettings(command: Command): SettingFlags {
  return givenFlags(command, SETTING_OPTIONS);
}

export function withShorthands(
  flags: SettingFlags,
  { auto, plaintext }: Pick<RunOptions, "auto" | "plaintext">,
): SettingFlags {
  const implied: SettingFlags = plaintext ? { format: "plaintext" } : {};
  if (auto) Object.assign(implied, { cleanups: true, smartquotes: true, ellipses: true });
  if (auto && !flags.sentences && flags.wrap !== "keep") implied.semantic = true;
  return { ...implied, ...flags };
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
  const flags = withShorthands(givenSettings(command), withDefaults(givenFlags(command, SHORTHANDS), SHORTHANDS));
  const refusal = `so ${command.name()} does not take it`;
  if (flags.range !== undefined) throw new MdfmtError(`--range is for one file, ${refusal}`);
  if (flags.format === "html") throw new MdfmtError(`--format html would replace HTML with Markdown, ${refusal}`);
  if (flags.shiftHeadings) throw new MdfmtError(`--shift-headings would shift again each time, ${refusal}`);
  return flags;
}

function currentFolder(): string {
  try {
    return process.cwd();
  } catch (error) {
    throw cannot("use the current folder", error);
  }
}

/** The project in the current folder, under whichever of the flags above the parsed command has and was given. */
export function projectFor(command: Command, flags = givenSettings(command)): Project {
  return new Project({
    cwd: currentFolder(),
    flags,
    config: command.getOptionValue("config") as string | false | undefined,
  });
}
