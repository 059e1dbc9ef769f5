import path from "node:path";
import type { Values } from "../config/keys.js";
import type { FileDiagnostic } from "../run/outcome.js";

/** What the command line tells a server. */
export interface ServerSetup {
  version: string;
  flags: Values;
  /** Where it started. The folder may be deleted while it runs. */
  folder: string;
  /** The absolute path of `--config`, or false for `--no-config`. */
  config: string | false | undefined;
}

/** Stdout carries the protocol, so one `console.log` in a library or plugin would end the session. */
export async function keepConsoleOffStdout(): Promise<void> {
  globalThis.console = new (await import("node:console")).Console(process.stderr);
}

/** `file:line:column: message`, with as much of the place as is known. */
export function describeFault({ path: file, line, column = 1, message }: FileDiagnostic, cwd: string): string {
  if (file === undefined) return line === undefined ? message : `line ${line}: ${message}`;
  return `${path.resolve(cwd, file)}${line === undefined ? "" : `:${line}:${column}`}: ${message}`;
}
