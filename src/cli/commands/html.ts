import { Option } from "commander";
import { isTrusting } from "../../config/addons.js";
import { IgnoreFiles } from "../../config/ignore-files.js";
import type { FileSettings, Project } from "../../config/project.js";
import { MdfmtError } from "../../diagnostics.js";
import type { Hides } from "../../document/html/includes.js";
import { HTML_OPTIONS, type HtmlSettings, READING_OPTIONS } from "../../document/html/options.js";
import { renderHtml } from "../../document/html/render.js";
import { readDocument, STDIN } from "../../files/read.js";
import { writeOutputFile } from "../../files/write.js";
import { PROJECT_OPTIONS } from "../../options/project.js";
import { RUN_OPTIONS } from "../../options/running.js";
import type { PluginHost } from "../../plugins/plugin-host.js";
import { loadPluginHost } from "../../run/load-plugin-host.js";
import { EXIT, type ExitCode, exitCodeOf } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { diagnosticLine } from "../findings.js";
import { addFlags } from "../flags.js";
import { givenFlags, withDefaults } from "../arguments.js";
import { isSameFile, STDIN_NAME } from "../inputs.js";
import { addReadingFlags } from "../markdown-input.js";
import { givenSettings, projectFor } from "../given-settings.js";
import { isTerminal, stderr, stdout } from "../terminal.js";

const { smartquotes, ellipses, dashes, symbols } = READING_OPTIONS;
const { plugin, trust } = PROJECT_OPTIONS;
const SETTING_FLAGS = {
  smartquotes,
  ellipses,
  dashes,
  symbols,
  plugin,
  trust: { ...trust, help: "run a config's plugins, and include ignored files" },
};
const OWN_FLAGS = {
  output: { ...RUN_OPTIONS.output, group: "HTML" },
  ...HTML_OPTIONS,
  stdinFilepath: { ...RUN_OPTIONS.stdinFilepath, help: "the name of stdin, which picks its config and includes" },
  quiet: { ...RUN_OPTIONS.quiet, group: "Running", help: "print no warnings" },
} as const;

const NO_PDF =
  "this command writes HTML, not PDF; use --standalone -o page.html and print that page, " +
  "as with: chromium --headless --print-to-pdf=page.pdf page.html";

interface Input {
  source: string | typeof STDIN;
  /** None for stdin that has no name. */
  path: string | undefined;
  settings: FileSettings;
}

/** The repository, or else the config's folder, the current one or the file's own: the first that holds the file. */
function projectFolderOf({ folders }: Project, { path, settings }: Input): string {
  const folder = path === undefined ? folders.cwd : folders.locateTarget(path).folder;
  const configFolder = settings.configOrigin === "project" ? folders.at(settings.configFolder!) : undefined;
  const candidates = [new IgnoreFiles(folders).repositoryOf(folder), configFolder, folders.cwd];
  return (candidates.find((candidate) => candidate?.contains(folder.path)) ?? folder).path;
}

function render(
  { source, path, settings }: Input,
  html: HtmlSettings & { hides: Hides },
  pluginHost?: PluginHost,
): ReturnType<typeof renderHtml> {
  const { options } = settings;
  if (options.format !== "markdown") throw new MdfmtError(`this command reads Markdown, not ${options.format}`);
  // Includes in stdin start from the current folder.
  return renderHtml(readDocument(source, settings).text, { ...html, options, path: path ?? STDIN_NAME, pluginHost });
}

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand("mdfmt html", "Render a Markdown file as HTML.").argument(
    "[file]",
    "the file, or - for stdin",
  );
  addReadingFlags(addFlags(addFlags(command, OWN_FLAGS), SETTING_FLAGS));
  // Code formatters never run here, but the error for an untrusted config suggests this flag.
  const given = await parseArguments(command.addOption(new Option("--no-codeformatters").hideHelp()), args);
  const { output = "-", stdinFilepath, quiet, ...html } = withDefaults(givenFlags(given, OWN_FLAGS), OWN_FLAGS);
  const [file = "-"] = command.args;
  if (command.args.length === 0 && isTerminal(STDIN)) throw new MdfmtError("name a file, or - for stdin");
  if (file !== "-" && stdinFilepath !== undefined)
    throw new MdfmtError("--stdin-filepath names stdin, so it takes no file");

  if (/\.pdf$/i.test(output)) throw new MdfmtError(NO_PDF);

  const path = file === "-" ? stdinFilepath : file;
  const shown = path ?? STDIN_NAME;
  return exitCodeOf(async () => {
    if (file !== "-" && output !== "-" && isSameFile(file, output)) throw new MdfmtError("-o names the input");
    const project = projectFor(given, { ...givenSettings(given), codeformatters: [] });
    const input: Input = { source: file === "-" ? STDIN : file, path, settings: project.settingsFor(path) };
    const root = html.root ?? projectFolderOf(project, input);
    const hides: Hides = (top, included) =>
      !isTrusting(givenSettings(given)) && project.selection.hides(project.folders.at(top), included);
    const { addons } = input.settings;
    const result = render(input, { ...html, root, hides }, addons && (await loadPluginHost(addons)));
    for (const warning of quiet ? [] : result.warnings) stderr.write(diagnosticLine(warning.path ?? shown, warning));
    if (output === "-") stdout.write(result.html);
    else await writeOutputFile(output, Buffer.from(result.html));
    return EXIT.clean;
  }, shown);
}
