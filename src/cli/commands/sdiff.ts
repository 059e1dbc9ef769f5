import { MdfmtError } from "../../diagnostics.js";
import { readBytes, STDIN } from "../../files/read.js";
import { EXIT, type ExitCode } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { STDIN_NAME } from "../inputs.js";
import { addDiffFlags, printSentenceDiff, settingsLookup, type Version } from "../sentence-patch.js";
import { stderr, stdout } from "../terminal.js";

function versionOf(side: string, argument: string): Version {
  const [path, source] = argument === "-" ? ([STDIN_NAME, STDIN] as const) : [argument, argument];
  return { label: `${side}/${path.replace(/^\/+/, "")}`, path, read: (sizeLimit) => readBytes(source, sizeLimit) };
}

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand("mdfmt sdiff", "Compare two files by sentence, so that re-wrapping does not show.")
    .argument("<old>", "a file, or - for stdin")
    .argument("<new>", "a file, or - for stdin");
  const given = await parseArguments(addDiffFlags(command), args);
  stdout.colorFlag = stderr.colorFlag = command.getOptionValue("color") as boolean | undefined;

  const [old, current] = command.args as [string, string];
  const files = command.args.filter((argument) => argument !== "-");
  if (files.length === 0) throw new MdfmtError("only one of the two can be stdin");
  const settings = settingsLookup(given)(files);
  return printSentenceDiff(versionOf("a", old), versionOf("b", current), settings) ? EXIT.found : EXIT.clean;
}
