import path from "node:path";
import type { Command } from "commander";
import { STDIN } from "../../files/read.js";
import { keepConsoleOffStdout, type ServerSetup } from "../../servers/setup.js";
import { parseArguments } from "../command.js";
import { addStandingFlags, standingSettings } from "../project-flags.js";
import { isTerminal, stderr } from "../terminal.js";
import { packageVersion } from "../version.js";

/** Node remembers the current folder once it has been asked, so deleting it later does no harm. */
function startFolder(): string {
  try {
    return process.cwd();
  } catch {
    // It is gone already. A path that holds nothing stands in, so that nothing is trusted in its place.
    process.chdir(path.parse(process.execPath).root);
    return path.join(process.execPath, "deleted");
  }
}

/** Reads the flags that both servers take, and clears stdio for the protocol. */
export async function prepareServer(command: Command, args: string[]): Promise<ServerSetup> {
  command.option("--stdio", "talk on stdin and stdout, which is the default");
  await parseArguments(addStandingFlags(command), args);
  const flags = standingSettings(command);
  const folder = startFolder();
  // The editor's folders do not move what a flag names.
  flags.ignorePath &&= flags.ignorePath.map((file) => path.resolve(file));
  const config = command.getOptionValue("config") as string | false | undefined;

  if (isTerminal(STDIN))
    stderr.write(`${command.name()} is waiting for a client; see mdfmt --docs. Ctrl-C stops it.\n`);
  await keepConsoleOffStdout();
  return { version: packageVersion(), flags, folder, config: config && path.resolve(config) };
}
