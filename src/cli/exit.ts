import { diagnosticOf } from "../run/outcome.js";
import { diagnosticLine } from "./findings.js";
import { stderr } from "./terminal.js";

export const EXIT = { clean: 0, found: 1, error: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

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
    reportError(error, path);
    return EXIT.error;
  }
}
