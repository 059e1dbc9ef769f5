import { toXml } from "../../document/xml.js";
import { EXIT, type ExitCode } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { addReadingFlags, readMarkdown } from "../markdown-input.js";
import { projectFor } from "../given-settings.js";
import { stdout } from "../terminal.js";

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand("mdfmt ast", "Print a file's syntax tree, which is mdast, as JSON.")
    .argument("<file>", "a Markdown file, or - for stdin")
    .option("--containers", "give admonitions, ::: blocks and the like as nodes with children")
    .option("--xml", "print XML instead");
  const given = await parseArguments(addReadingFlags(command), args);
  const { tree } = readMarkdown(command.args[0]!, projectFor(given), command.getOptionValue("containers") === true);
  stdout.write(command.getOptionValue("xml") ? toXml(tree) : `${JSON.stringify(tree, undefined, 2)}\n`);
  return EXIT.clean;
}
