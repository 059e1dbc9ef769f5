import { Command, CommanderError } from "commander";
import { MdfmtError } from "../diagnostics.js";
import { diagnosticOf } from "../run/outcome.js";
import { diagnosticLine } from "./findings.js";
import { stderr, stdout } from "./terminal.js";

export const EXIT = { clean: 0, found: 1, error: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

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

/** Reads the arguments into `command`. A wrong one is an `MdfmtError`, with advice if it is another tool's flag. */
export async function parseArguments(command: Command, args: string[]): Promise<void> {
  if (args.includes(DESCRIBE_ONLY)) throw new Described(command);
  try {
    command.parse(args, { from: "user" });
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

/** Prints any thrown value as a diagnostic. `path` is used where the error names none. */
export function reportError(error: unknown, path?: string): void {
  const diagnostic = diagnosticOf(error);
  stderr.write(diagnosticLine(diagnostic.path ?? path, diagnostic));
}

/** Turns what `work` throws into a diagnostic and exit code 2. */
export async function exitCodeOf(work: () => ExitCode | Promise<ExitCode>, path?: string): Promise<ExitCode> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.clean;
    reportError(error, path);
    return EXIT.error;
  }
}
