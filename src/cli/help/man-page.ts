import { EXAMPLES, NOTES } from "../root-command.js";
import { packageVersion } from "../version.js";
import { allCommands, type CommandNode, type Flag } from "./command-tree.js";

/** Roff reads backslashes, and a dot or quote that starts a line. It would set a bare `-` as a hyphen. */
function text(words: string): string {
  return words
    .replace(/[\\'-]/g, (character) => ({ "\\": "\\e", "'": "\\(aq", "-": "\\-" })[character]!)
    .replace(
      /[^\0-\x7f]/gu,
      (character) => `\\[u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`,
    )
    .replace(/^\./gm, "\\&.");
}

const bold = (words: string): string => `\\fB${text(words)}\\fR`;
const italic = (words: string): string => `\\fI${text(words)}\\fR`;
const entry = (term: string, help: string): string => `.TP\n${term}\n${text(help)}`;
const synopsisOf = ({ words, usage }: CommandNode): string => `${bold(["mdfmt", ...words].join(" "))} ${text(usage)}`;

function flagEntry({ names, value, help }: Flag): string {
  // A list of choices with no spaces in it could not be broken across lines.
  const spaced = help.replace(/\[[^\s\]]+\]/, (choices) => choices.replaceAll("|", " | "));
  return entry(`${names.map(bold).join(", ")}${value ? ` ${italic(value.placeholder)}` : ""}`, spaced);
}

const operandEntries = ({ operands }: CommandNode): string[] =>
  operands.map(({ name, help }) => entry(italic(name), help));

function optionSections({ flags }: CommandNode): string[] {
  const groups = new Set(flags.map(({ group }) => group));
  return [...groups].flatMap((name) => [
    `.SS ${text(name)}`,
    ...flags.filter(({ group, isHidden }) => group === name && !isHidden).map(flagEntry),
  ]);
}

function commandSection(node: CommandNode): string[] {
  const shown = node.flags.filter(({ isHidden, names }) => !isHidden && !names.includes("--help"));
  const inherited = node.flags.filter(({ isHidden }) => isHidden).map(({ names }) => names.at(-1)!);
  return [
    `.SS ${text(node.words.join(" "))}`,
    synopsisOf(node),
    ".PP",
    text(node.description),
    ...(inherited.length > 0 ? [`It also takes these options from above: ${inherited.map(bold).join(", ")}.`] : []),
    ...operandEntries(node),
    ...shown.map(flagEntry),
  ];
}

export function manPage(root: CommandNode): string {
  return [
    `.TH MDFMT 1 "" "mdfmt ${packageVersion()}" "User Commands"`,
    ".nh\n.ad l",
    `.SH NAME\nmdfmt \\- ${text(root.summary)}`,
    `.SH SYNOPSIS\n${synopsisOf(root)}\n.br\n${bold("mdfmt")} ${italic("command")} [options]`,
    `.SH DESCRIPTION\n${text(root.description)}\n${text(NOTES)}`,
    ...operandEntries(root),
    ".SH OPTIONS",
    ...optionSections(root),
    ".SH COMMANDS",
    ...allCommands(root).slice(1).flatMap(commandSection),
    ".SH EXAMPLES",
    ...EXAMPLES.map(([example, help]) => entry(bold(example), help)),
    `.SH SEE ALSO\n${bold("mdfmt --docs")} prints the whole manual, with the config files.\n`,
  ].join("\n");
}
