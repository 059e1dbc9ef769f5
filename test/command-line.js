import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../bin/mdfmt.js", import.meta.url));
/** `npm run test:executable` sets this, to run the same tests on the executable. */
export const EXECUTABLE = process.env.TEST_EXECUTABLE;
const IN_EACH_THREAD = fileURLToPath(new URL("packaging/preload-in-each-thread.cjs", import.meta.url));

/**
 * The program and arguments that run mdfmt. `preload` is a file that each thread runs first, and `path` is the
 * executable's whole `PATH`.
 */
export function commandLine(args, preload, path = process.env.TEST_EXECUTABLE_PATH ?? "") {
  if (!EXECUTABLE) return [process.execPath, [...(preload ? ["--require", preload] : []), BIN, ...args]];
  const variables = [`PATH=${path}`];
  if (preload) variables.push(`TEST_PRELOAD=${preload}`, `BUN_OPTIONS=--preload=${IN_EACH_THREAD}`);
  return ["/usr/bin/env", [...variables, EXECUTABLE, ...args]];
}
