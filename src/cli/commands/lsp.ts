import { Option } from "commander";
import { serveLsp } from "../../servers/lsp/server.js";
import { EXIT, type ExitCode } from "../exit.js";
import { newCommand } from "../command.js";
import { prepareServer } from "./server-flags.js";

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand(
    "mdfmt lsp",
    "Serve an editor: formatting, diagnostics and quick fixes. Flags beat config.",
  );
  // VS Code's client passes this, and vscode-languageserver reads it from the process's arguments.
  command.addOption(new Option("--clientProcessId <pid>").hideHelp());
  serveLsp(await prepareServer(command, args));
  return EXIT.clean;
}
