import { allCommands, type CommandNode, firstOperandChoices, type FlagValue } from "./command-tree.js";
import { escape, quote } from "./quote.js";

const list = (words: readonly string[]): string => `(${words.map((word) => quote(escape(word))).join(" ")})`;

function valueAction({ kind, choices }: FlagValue): string {
  return kind === "word" ? `paths= words=${list(choices)}` : `paths=${kind === "file" ? "-f" : "-d"} words=()`;
}

function caseOf(node: CommandNode): string {
  const choices = firstOperandChoices(node);
  const first = [...node.children.map(({ words }) => words.at(-1)!), ...choices];
  const takesPaths = node.operands.length > 0 && choices.length === 0;
  const values = node.flags.flatMap(({ names, value }) =>
    value ? [`        ${names.join("|")}) ${valueAction(value)} flags=() ;;\n`] : [],
  );
  return `    ${quote(node.words.join(" "))})
      flags=${list(node.flags.flatMap(({ names }) => names))}
      paths=${takesPaths ? "-f" : ""}
      ((COMP_CWORD == ${node.words.length + 1})) && words=${list(first)}
      case $previous in
${values.join("")}      esac
      ;;
`;
}

/** It needs neither the bash-completion package nor anything past Bash 3, which macOS has. */
export function bashCompletions(root: CommandNode): string {
  const nodes = allCommands(root);
  const commands = nodes.slice(1).map(({ words }) => {
    const name = quote(words.join(" "));
    return `  ((COMP_CWORD > ${words.length})) && [[ "\${COMP_WORDS[*]:1:${words.length}}" == ${name} ]] && command=${name}\n`;
  });
  return `# Completions of mdfmt for bash.
_mdfmt() {
  local IFS=' ' current=$2 previous=$3 command= paths= word
  local -a flags=() words=()
  # Bash splits --flag=value into three words.
  [[ $previous == = ]] && previous=\${COMP_WORDS[COMP_CWORD - 2]}
${commands.join("")}  case $command in
${nodes.map(caseOf).join("")}  esac

  if [[ $current == -* ]] && ((\${#flags[@]})); then
    words=("\${flags[@]}") paths=
  fi
  COMPREPLY=()
  for word in \${words[@]+"\${words[@]}"}; do
    [[ $word == "$current"* ]] && COMPREPLY+=("$word")
  done
  if [[ $paths ]]; then
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen $paths -- "$current")
    compopt -o filenames 2>/dev/null
  fi
  return 0
}
complete -F _mdfmt mdfmt
`;
}
