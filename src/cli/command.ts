import { Command, CommanderError } from "commander";
import { MdfmtError } from "../diagnostics.js";
import type { Arguments } from "./arguments.js";
import { stderr, stdout } from "./terminal.js";

/** A command that throws where commander would exit. `name` is what the user types, such as `mdfmt lint`. */
export function newCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .helpOption("-h, --help", "print this help")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: () => {},
      getOutHelpWidth: () => (stdout.isTerminal && process.stdout.columns) || 100,
      getOutHasColors: () => stdout.hasColor,
      getErrHasColors: () => stderr.hasColor,
    })
    .configureHelp({ styleTitle: (title) => stdout.paint("bold", title) });
}

/** With this argument, which no shell can pass, a command stops as soon as it is defined, and throws `Described`. */
export const DESCRIBE_ONLY = "--\0";

export class Described {
  constructor(readonly command: Command) {}
}

export function argumentsOf(command: Command): Arguments {
  const typed = Object.entries(command.opts()).filter(([name]) => command.getOptionValueSource(name) === "cli");
  return { operands: command.args, flags: Object.fromEntries(typed) };
}

/** Reads the arguments into `command`. A wrong one is an `MdfmtError`, with advice if it is another tool's flag. */
export async function parseArguments(command: Command, args: string[]): Promise<Arguments> {
  if (args.includes(DESCRIBE_ONLY)) throw new Described(command);
  try {
    return argumentsOf(command.parse(args, { from: "user" }));
  } catch (error) {
    if (!(error instanceof CommanderError) || error.exitCode === 0) throw error;
    const flag = /^error: unknown option '([^'=]+)/.exec(error.message)?.[1];
    const advice = flag && (await import("../config/foreign-flags.js")).adviceForFlag(flag);
    const message = error.message
      .replace(/^error: /, "")
      .replace(/\.$/, "")
      .replace("\n(Did", " (did");
    throw new MdfmtError(advice || `${message}; see ${command.name()} --help`);
  }
}

/** Gives nothing if a flag such as `--help` has printed its text, and so ended the work. */
export async function unlessAnswered<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return undefined;
    throw error;
  }
}
