import { locateSections, outlineOf, type Section } from "../../document/sections/outline.js";
import { EXIT, type ExitCode } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { addReadingFlags, readMarkdown } from "../markdown-input.js";
import { projectFor } from "../given-settings.js";
import { printable, stdout } from "../terminal.js";

function titleOf({ depth, title }: Section): string {
  return `${stdout.paint("dim", "#".repeat(depth))} ${printable(title)}`.trimEnd();
}

function branches(sections: readonly Section[], indent: string): string[] {
  return sections.flatMap((section, at) => {
    const [twig, trunk] = at === sections.length - 1 ? ["└── ", "    "] : ["├── ", "│   "];
    return [stdout.paint("dim", indent + twig) + titleOf(section), ...branches(section.children, indent + trunk)];
  });
}

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand("mdfmt outline", "Draw the tree of a file's headings.")
    .argument("<file>", "a Markdown file, or - for stdin")
    .option("--paths", "list each section's path for mdfmt section instead");
  const given = await parseArguments(addReadingFlags(command), args);
  const { tree } = readMarkdown(command.args[0]!, projectFor(given));
  const lines = command.getOptionValue("paths")
    ? locateSections(tree).map(({ section }) => printable(section.path))
    : outlineOf(tree).flatMap((section) => [titleOf(section), ...branches(section.children, "")]);
  stdout.write(lines.map((line) => `${line}\n`).join(""));
  return EXIT.clean;
}
