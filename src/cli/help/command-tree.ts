// What the completions and the man page say is read from the commands themselves, so a new flag needs no work here.
import type { Command, Option } from "commander";
import { MODULES } from "../../vendor/subcommands.js";
import { DESCRIBE_ONLY, Described } from "../command.js";
import { valueTypeOf } from "../flags.js";
import { rootCommand } from "../root-command.js";
import { SUBCOMMANDS } from "../subcommands.js";

export interface FlagValue {
  placeholder: string;
  kind: "file" | "folder" | "word";
  choices: readonly string[];
}

export interface Flag {
  /** With their dashes, the short one first. */
  names: string[];
  help: string;
  group: string;
  /** A switch has none. */
  value: FlagValue | undefined;
  /** Its command's `--help` leaves it out. */
  isHidden: boolean;
}

export interface CommandNode {
  /** What follows `mdfmt`, such as `section get`. */
  words: string[];
  summary: string;
  description: string;
  usage: string;
  operands: { name: string; help: string; choices: readonly string[] }[];
  flags: Flag[];
  children: CommandNode[];
}

function valueOf(option: Option): FlagValue | undefined {
  const placeholder = /<(.+)>/.exec(option.flags)?.[1];
  if (placeholder === undefined) return undefined;
  const kind = placeholder === "folder" ? "folder" : /^(?:file|path)/.test(placeholder) ? "file" : "word";
  return { placeholder, kind, choices: valueTypeOf(option)?.choices ?? option.argChoices ?? [] };
}

/** Aliases and the `--no-` form of each switch would only double the list. */
function flagsOf(command: Command): Flag[] {
  const hidden = command.options.filter((option) => option.hidden && option.description && !option.negate);
  return [...command.createHelp().visibleOptions(command), ...hidden].map((option) => ({
    names: [option.short, option.long].filter((name) => name !== undefined),
    help: option.description,
    group: option.helpGroupHeading?.replace(/:$/, "") ?? "Options",
    value: valueOf(option),
    isHidden: option.hidden,
  }));
}

function nodeOf(command: Command, children: CommandNode[], summary?: string): CommandNode {
  return {
    words: command.name().split(" ").slice(1),
    summary: summary ?? command.description().replace(/^(.)(.*)\.$/, (_, first, rest) => first.toLowerCase() + rest),
    description: command.description(),
    usage: command.usage(),
    operands: command.registeredArguments.map((operand) => ({
      name: operand.name(),
      help: operand.description,
      choices: operand.argChoices ?? [],
    })),
    flags: flagsOf(command),
    children,
  };
}

async function commandOf(run: (args: string[]) => unknown, words: string[]): Promise<Command> {
  try {
    await run([...words, DESCRIBE_ONLY]);
  } catch (error) {
    if (error instanceof Described) return error.command;
    throw error;
  }
  throw new Error("a command did not read its arguments");
}

export async function commandTree(): Promise<CommandNode> {
  const subcommands = SUBCOMMANDS.map(async ({ name, summary }) => {
    const { run, ACTION_NAMES = [] } = await MODULES[name]();
    const actions = ACTION_NAMES.map(async (action) => nodeOf(await commandOf(run, [action]), []));
    return nodeOf(await commandOf(run, []), await Promise.all(actions), summary);
  });
  return nodeOf(rootCommand(), await Promise.all(subcommands));
}

/** Each command comes before those below it. */
export function allCommands(node: CommandNode): CommandNode[] {
  return [node, ...node.children.flatMap(allCommands)];
}

/** The words that the first operand may be, where it is not a path. */
export function firstOperandChoices({ operands }: CommandNode): readonly string[] {
  return operands[0]?.choices ?? [];
}
