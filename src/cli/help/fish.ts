import { allCommands, type CommandNode, firstOperandChoices, type Flag, type FlagValue } from "./command-tree.js";
import { escape, quote } from "./quote.js";

const oneOf = (choices: readonly string[]): string => `-a ${quote(choices.map(escape).join(" "))}`;

function valueFlags({ kind, choices }: FlagValue): string {
  if (kind === "word") return choices.length > 0 ? `-x ${oneOf(choices)}` : "-x";
  return kind === "file" ? "-r -F" : "-x -a '(__fish_complete_directories)'";
}

function ruleOf({ names, help, value }: Flag): string {
  const spellings = names.map((name) => (name.startsWith("--") ? `-l ${name.slice(2)}` : `-s ${name.slice(1)}`));
  return [...spellings, ...(value ? [valueFlags(value)] : []), `-d ${quote(help)}`].join(" ");
}

function linesOf(node: CommandNode): string[] {
  const choices = firstOperandChoices(node);
  const isNext = `-n '__mdfmt_is_at ${node.words.length + 1}'`;
  const rules = [
    ...(node.operands.length === 0 || choices.length > 0 ? ["-f"] : []),
    ...(choices.length > 0 ? [`${isNext} ${oneOf(choices)}`] : []),
    ...node.children.map(({ words, summary }) => `${isNext} -a ${words.at(-1)} -d ${quote(summary)}`),
    ...node.flags.map(ruleOf),
  ];
  return rules.map((rule) => `complete -c mdfmt -n ${quote(["__mdfmt_is_in", ...node.words].join(" "))} ${rule}\n`);
}

export function fishCompletions(root: CommandNode): string {
  const nodes = allCommands(root);
  const names = nodes.slice(1).map(({ words }) => quote(words.join(" ")));
  return `# Completions of mdfmt for fish.
function __mdfmt_is_in
    set -l words (commandline -opc)
    set -l found
    for word in $words[2..]
        contains -- (string join ' ' -- $found $word) ${names.join(" ")}; or break
        set -a found $word
    end
    test "$found" = "$argv"
end

function __mdfmt_is_at
    test (count (commandline -opc)) -eq $argv[1]
end

${nodes.flatMap(linesOf).join("")}`;
}
