import { Argument } from "commander";
import { EXIT, type ExitCode } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { bashCompletions } from "../help/bash.js";
import { commandTree } from "../help/command-tree.js";
import { fishCompletions } from "../help/fish.js";
import { manPage } from "../help/man-page.js";
import { zshCompletions } from "../help/zsh.js";
import { stdout } from "../terminal.js";

const SCRIPTS = { bash: bashCompletions, zsh: zshCompletions, fish: fishCompletions };

const SETUP = `
Add the line for your shell to its start-up file:
  bash  eval "$(mdfmt completions bash)"
  zsh   eval "$(mdfmt completions zsh)"    # after compinit
  fish  mdfmt completions fish | source`;

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand("mdfmt completions", "Print a script with which a shell completes mdfmt's arguments.")
    .addArgument(new Argument("<shell>", "bash, zsh or fish").choices(Object.keys(SCRIPTS)))
    .addHelpText("after", SETUP);
  await parseArguments(command, args);
  stdout.write(SCRIPTS[command.args[0] as keyof typeof SCRIPTS](await commandTree()));
  return EXIT.clean;
}

export async function printManPage(): Promise<ExitCode> {
  stdout.write(manPage(await commandTree()));
  return EXIT.clean;
}
