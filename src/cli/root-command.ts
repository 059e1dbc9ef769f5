import { type Command, CommanderError, Option } from "commander";
import { FORMAT_OPTIONS } from "../options/formatting.js";
import { PROJECT_OPTIONS } from "../options/project.js";
import { RUN_OPTIONS } from "../options/running.js";
import type { Declarations } from "../options/value-types.js";
import type { Arguments } from "./arguments.js";
import { newCommand, parseArguments, unlessAnswered } from "./command.js";
import { addAlias, addFlags } from "./flags.js";
import { helpSection, shortHelp } from "./short-help.js";
import { addConfigFlags, addGitFlags } from "./project-flags.js";
import { SUBCOMMANDS } from "./subcommands.js";
import { stdout } from "./terminal.js";
import { packageVersion } from "./version.js";

export const EXAMPLES: [string, string][] = [
  ["mdfmt README.md", "print the formatted file"],
  ["mdfmt -i", "format every Markdown file below this folder"],
  ["mdfmt --check docs", "list what would change, for CI"],
  ["mdfmt --diff --sentences a.md", "preview one sentence a line"],
  ["mdfmt --stdin-filepath a.md", "filter stdin with the settings for a.md"],
];

export const NOTES = `Each switch has a --no- form, which beats a config file.
Exit codes: 0 clean or written, 1 something to change or report, 2 any error.`;

function helpFooter(): string {
  const commands = SUBCOMMANDS.map(({ name, summary }): [string, string] => [name, summary]);
  return `${helpSection("Commands (see mdfmt COMMAND --help):", commands)}${helpSection("Examples:", EXAMPLES)}\n${NOTES}`;
}

/** `--help` lists groups in the order of their first flag, so the actions go first and the other run flags last. */
function runOptions(areActions: boolean): Partial<typeof RUN_OPTIONS> {
  return Object.fromEntries(
    Object.entries(RUN_OPTIONS).filter(([, { group }]) => (group === "Actions") === areActions),
  );
}

function addPrintingFlag(command: Command, option: Option, text: () => string): void {
  command.addOption(option).on(`option:${option.name()}`, () => {
    stdout.write(text());
    throw new CommanderError(0, "mdfmt.printed", "");
  });
}

export function rootCommand(): Command {
  const command = newCommand("mdfmt", "Format Markdown without changing what it renders.")
    .argument("[paths...]", "files, folders or globs, or - for stdin")
    .helpOption("--help", "print all flags and commands")
    .addHelpText("after", helpFooter);
  const all: Declarations = { ...runOptions(true), ...FORMAT_OPTIONS, ...PROJECT_OPTIONS, ...runOptions(false) };
  addConfigFlags(addGitFlags(addFlags(command, all)));
  addAlias(command, "inplace", "inPlace", true);
  addAlias(command, "nobackup", "backup", false);
  addAlias(command, "incremental", "cache", true);
  addAlias(command, "no-incremental", "cache", false);
  addPrintingFlag(command, new Option("-V, --version", "print the version"), () => `mdfmt ${packageVersion()}\n`);
  addPrintingFlag(command, new Option("-h", "print the common flags"), () => shortHelp(command));
  return command.option("--man", "print the man page");
}

/** Gives nothing after `--help` or `--version`. */
export function rootArguments(args: string[]): Promise<Arguments | undefined> {
  return unlessAnswered(() => parseArguments(rootCommand(), args));
}
