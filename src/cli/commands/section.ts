import type { Command } from "commander";
import type { Project } from "../../config/project.js";
import { MdfmtError } from "../../diagnostics.js";
import { addSection, attachSection, getSection, removeSection } from "../../document/sections/edit.js";
import { printChecked } from "../../document/sections/print.js";
import { rebaseLinks } from "../../document/sections/rebase.js";
import { encode } from "../../files/encoding.js";
import { isConflicted, mayHoldMergeMarkers } from "../../files/git/merge-markers.js";
import { isStandIn } from "../../files/git/stand-ins.js";
import { writeDocument } from "../../files/write.js";
import { denormalise, normalise } from "../../line-endings.js";
import { stringifyTree } from "../../editing/stringify-tree.js";
import { RUN_OPTIONS } from "../../options/running.js";
import { diffHunks } from "../../run/diff-hunks.js";
import { checkMergeMarkers } from "../../run/merge-markers.js";
import { EXIT, type ExitCode } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { shownPath } from "../findings.js";
import { addAlias, addFlags } from "../flags.js";
import { type Arguments, givenFlags } from "../arguments.js";
import {
  addReadingFlags,
  inFile,
  type MarkdownInput,
  readMarkdown,
  readMarkdownText,
  withPath,
} from "../markdown-input.js";
import { printPatch } from "../patch.js";
import { projectFor } from "../given-settings.js";
import { stdout } from "../terminal.js";

interface Action {
  summary: string;
  path: string;
  extend?(command: Command): void;
  /** Changes the input's tree. An action without it prints the section. */
  edit?(input: MarkdownInput, path: string, command: Command, project: Project): void;
}

const ACTIONS: Record<string, Action> = {
  get: { summary: "print a section, with the definitions that it needs", path: "the section" },
  remove: {
    summary: "take a section out, with the sections within it",
    path: "the section",
    edit: ({ tree }, path) => removeSection(tree, path),
  },
  add: {
    summary: "add a section, as the last of its parent",
    path: "the new section: its parent's path, a dot and its title",
    extend: (command) =>
      command
        .option("--text <markdown>", "its content")
        .option("--from <file>", "read its content from a file, or - for stdin"),
    edit({ tree }, path, command, project) {
      const { text, from } = command.opts<{ text?: string; from?: string }>();
      if (text !== undefined && from !== undefined) throw new MdfmtError("give --text or --from, not both");
      addSection(tree, path, from === undefined ? (text ?? "") : readMarkdownText(from, project).text);
    },
  },
  attach: {
    summary: "copy a section of another file into a section, and adjust its levels",
    path: "the section to attach to, or . for the top level",
    extend: (command) =>
      command
        .argument("<source>", "the other file, or - for stdin")
        .argument("[source-path]", "its section (default: all of it)"),
    edit({ tree }, path, command, project) {
      const [file, , from, sourcePath] = command.args as [string, string, string, string?];
      const source = readMarkdown(from, project);
      const section =
        sourcePath === undefined ? source.tree : withPath(source.path, () => getSection(source.tree, sourcePath));
      if (file !== "-" && from !== "-") rebaseLinks(section, source.tree, from, file);
      attachSection(tree, path, section);
    },
  },
};

export const ACTION_NAMES: readonly string[] = Object.keys(ACTIONS);

const { inPlace, check, diff, backup } = RUN_OPTIONS;
const WRITE_OPTIONS = {
  inPlace: { ...inPlace, help: "rewrite the file, and print nothing" },
  check: { ...check, help: "name the file and exit 1 if it would change" },
  diff,
  backup,
};

const PATH_HELP = `
A path is titles joined by dots, as in Intro.Install; its end is enough where that is unique.
Write a dot in a title as \\. and the second of two equal titles as Title[2].
mdfmt outline --paths FILE lists every path.`;

async function deliver(input: MarkdownInput, text: string, given: Arguments): Promise<ExitCode> {
  const flags = givenFlags(given, WRITE_OPTIONS);
  const { path, bytes, encoding } = input;
  if (flags.check || flags.diff) {
    if (text === input.text) return EXIT.clean;
    const edited = encode({ text, encoding });
    if (flags.diff) printPatch([{ path, status: "changed", diagnostics: [], hunks: diffHunks(bytes, edited) }]);
    else stdout.write(`${shownPath(path)}\n`);
    return EXIT.found;
  }
  if (!flags.inPlace) stdout.write(encode({ text, encoding }));
  else if (given.operands[0] === "-") throw new MdfmtError("-i cannot rewrite stdin; leave it out to print the result");
  else await writeDocument(path, input, text, flags);
  return EXIT.clean;
}

function sectionText({ tree, text, options }: MarkdownInput, path: string): string {
  return denormalise({ ...normalise(text), bom: "", body: stringifyTree(getSection(tree, path), { options }) });
}

async function runAction(name: string, { summary, path, extend, edit }: Action, args: string[]): Promise<ExitCode> {
  const command = newCommand(`mdfmt section ${name}`, `${summary[0]!.toUpperCase()}${summary.slice(1)}.`)
    .argument("<file>", "a Markdown file, or - for stdin")
    .argument("<path>", path)
    .addHelpText("after", PATH_HELP);
  extend?.(command);
  if (edit) addAlias(addFlags(command, WRITE_OPTIONS), "inplace", "inPlace", true);
  const given = await parseArguments(addReadingFlags(command), args);
  const [file, sectionPath, source = command.getOptionValue("from") as unknown] = command.args as [
    string,
    string,
    string?,
  ];
  if (file === "-" && source === "-") throw new MdfmtError("only one of the two can be stdin");

  const project = projectFor(given);
  const input = readMarkdown(file, project);
  try {
    if (edit && mayHoldMergeMarkers(input.text)) checkMergeMarkers(input.text, input.options, isConflicted(input.path));
    if (edit && isStandIn(input.path, input.text)) throw new MdfmtError("git wrote this in place of a link or a file");
    edit?.(input, sectionPath, command, project);
    return await deliver(input, edit ? printChecked(input.tree) : sectionText(input, sectionPath), given);
  } catch (error) {
    throw inFile(input.path, error);
  }
}

export async function run(args: string[]): Promise<ExitCode> {
  const names = Object.keys(ACTIONS);
  // Flags that are typed before the action are the action's.
  const at = args.findIndex((argument) => !argument.startsWith("-"));
  if (names.includes(args[at]!)) return runAction(args[at]!, ACTIONS[args[at]!]!, args.toSpliced(at, 1));
  const rows = names.map((name) => `  ${name.padEnd(6)}  ${ACTIONS[name]!.summary}\n`).join("");
  const command = newCommand("mdfmt section", "Work on one section of a file. The rest stays as it is, byte for byte.")
    .usage(`${names.join("|")} [options] <file> <path>`)
    .allowUnknownOption()
    .allowExcessArguments()
    .addHelpText("after", `\nActions (see mdfmt section ACTION --help):\n${rows}${PATH_HELP}`);
  await parseArguments(command, args);
  throw new MdfmtError(`${at === -1 ? "no action" : `unknown action "${args[at]}"`}; use ${names.join(", ")}`);
}
