import { allCommands, type CommandNode, firstOperandChoices, type Flag, type FlagValue } from "./command-tree.js";
import { escape, quote } from "./quote.js";

/** `_arguments` gives these a meaning in a description. */
const text = (words: string): string => words.replace(/[[\]:\\]/g, "\\$&");

const oneOf = (choices: readonly string[]): string => `(${choices.map(escape).join(" ")})`;

function valueAction({ kind, choices }: FlagValue): string {
  if (kind === "word") return choices.length > 0 ? oneOf(choices) : " ";
  return kind === "file" ? "_files" : "_files -/";
}

/** Any flag may be given again, and the last one wins. */
function specsOf({ names, help, value }: Flag): string[] {
  return names.map((name) => {
    if (!value) return `*${name}[${text(help)}]`;
    return `*${name}${name.startsWith("--") ? "=" : "+"}[${text(help)}]:${text(value.placeholder)}:${valueAction(value)}`;
  });
}

const functionOf = ({ words }: CommandNode): string => ["_mdfmt", ...words].join("_");

function definitionOf(node: CommandNode): string {
  const choices = firstOperandChoices(node);
  const operand = choices.length > 0 ? `1:${node.operands[0]!.name}:${oneOf(choices)}` : "*:path:_files";
  const specs = [...node.flags.flatMap(specsOf), ...(node.operands.length > 0 ? [operand] : [])];
  const own = `  _arguments -s -S \\\n${specs.map((spec) => `    ${quote(spec)}`).join(" \\\n")}`;
  if (node.children.length === 0) return `${functionOf(node)}() {\n${own}\n}\n`;

  const rows = node.children.map(({ words, summary }) => `    ${quote(`${words.at(-1)}:${summary}`)}\n`);
  return `${functionOf(node)}() {
  local result=1 name=$words[2]
  local -a choices=(
${rows.join("")}  )
  if ((CURRENT == 2)); then
    _describe -t commands command choices && result=0
  elif [[ $name == (${node.children.map(({ words }) => words.at(-1)).join("|")}) ]]; then
    shift words
    ((CURRENT--))
    ${functionOf(node)}_$name
    return
  fi
${own} && result=0
  return result
}
`;
}

/** It works both as a file named `_mdfmt` in `fpath`, and when it is sourced. */
export function zshCompletions(root: CommandNode): string {
  return `#compdef mdfmt

${allCommands(root).map(definitionOf).join("\n")}
if [[ $funcstack[1] == _mdfmt ]]; then
  _mdfmt "$@"
else
  compdef _mdfmt mdfmt
fi
`;
}
