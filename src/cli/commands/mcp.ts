import { serveMcp } from "../../servers/mcp/server.js";
import { EXIT, type ExitCode } from "../exit.js";
import { newCommand } from "../command.js";
import { prepareServer } from "./server-flags.js";

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand(
    "mdfmt mcp",
    "Serve a coding agent with tools that format and check text. Flags beat config.",
  );
  await serveMcp(await prepareServer(command, args));
  return EXIT.clean;
}
