import type { Command } from "commander";
import type { FORMAT_OPTIONS } from "../options/formatting.js";
import type { PROJECT_OPTIONS } from "../options/project.js";
import type { RUN_OPTIONS } from "../options/running.js";
import { SUBCOMMANDS } from "./subcommands.js";
import { stdout } from "./terminal.js";

type OptionName = keyof typeof RUN_OPTIONS | keyof typeof FORMAT_OPTIONS | keyof typeof PROJECT_OPTIONS;

const SCREEN_WIDTH = 80;

/** In fewer words than `--help` has room for. */
const COMMON_FLAGS: Partial<Record<OptionName, string>> = {
  inPlace: "rewrite the files that change",
  check: "list the files that would change, and exit 1",
  diff: "print the changes as a patch, and exit 1",
  sentences: "put one sentence on each line",
  width: "fill lines to n columns",
  style: "follow a preset, such as mdformat",
  dialect: "name the kind of Markdown, such as mkdocs",
  extendExclude: "skip the files that match",
  stdinFilepath: "filter stdin with the settings for this file",
  quiet: "print no summary, progress or warnings",
};

const EXAMPLES: [string, string][] = [
  ["mdfmt -i", "format every Markdown file below this folder"],
  ["mdfmt --check docs", "list what would change, for CI"],
  ["mdfmt --diff --sentences a.md", "preview one sentence a line"],
];

export function helpSection(title: string, rows: [string, string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}\n`);
  return `\n${stdout.paint("bold", title)}\n${lines.join("")}`;
}

/** What `-h` prints, which fits a screen of 80 by 24. `command` must have every flag. */
export function shortHelp(command: Command): string {
  const flags = Object.entries(COMMON_FLAGS).map(([name, help]): [string, string] => [
    command.options.find((option) => option.attributeName() === name)!.flags,
    help,
  ]);
  const names = SUBCOMMANDS.map(({ name }) => name).join(", ");
  const more = `mdfmt --help has all the flags, and the commands: ${names}.`;
  return [
    `${stdout.paint("bold", "Usage:")} mdfmt ${command.usage()}\n${command.description()}\n`,
    helpSection("Common flags:", flags),
    helpSection("Examples:", EXAMPLES),
    `\n${command.createHelp().boxWrap(more, SCREEN_WIDTH)}\n`,
  ].join("");
}
