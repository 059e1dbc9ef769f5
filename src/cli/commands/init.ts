import { Project } from "../../config/project.js";
import { writeOutputFile } from "../../files/write.js";
import { EXIT, type ExitCode, reportError } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { diagnosticLine, shownPath } from "../findings.js";
import { counted, printable, stderr, stdout } from "../terminal.js";
import { type Check, checkProject, propose } from "./init-proposal.js";
import { configText, settingsOf, SNIPPETS } from "./init-text.js";

const CONFIG_NAME = ".flowmarkrc.toml";

/** Says how many files would change, and gives the number that could not be formatted. */
function reportChanges({ outcomes, errors, changed }: Check): number {
  const failed = outcomes.filter(({ status }) => status === "failed").sort((a, b) => (a.path < b.path ? -1 : 1));
  for (const error of errors) reportError(error);
  for (const { path, diagnostics } of failed)
    stderr.write(diagnostics.map((one) => diagnosticLine(path, one)).join(""));

  const next = changed > 0 ? " See how with mdfmt --diff, and format them with mdfmt -i." : "";
  stdout.write(`${changed} of ${counted(outcomes.length, "file")} would change.${next}\n`);
  return errors.length + failed.length;
}

/** Chooses settings, writes or shows them, and gives the check of the project with them. */
async function setUp(project: Project, isDryRun: boolean): Promise<Check> {
  const { proposal, check, notes } = await propose(project);
  for (const note of notes) stdout.write(`${printable(note)}\n`);
  if (isDryRun) {
    stdout.write(`${stdout.paint("bold", `Would write ${CONFIG_NAME}:`)}\n\n${configText(proposal)}\n`);
  } else {
    await writeOutputFile(CONFIG_NAME, Buffer.from(configText(proposal)), { mustBeNew: true });
    stdout.write(`Wrote ${CONFIG_NAME} with ${settingsOf(proposal.draft.values).join(", ")}.\n`);
  }
  return check;
}

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand("mdfmt init", `Write a ${CONFIG_NAME} that fits the files in the current folder.`);
  await parseArguments(command.option("--dry-run", "print the config, and write nothing"), args);

  const project = new Project({ cwd: process.cwd() });
  const { configOrigin, configPath } = project.settingsFor();
  if (configOrigin === "project") {
    // A new config would displace this one, whatever its name.
    const name = shownPath(project.folders.shown(configPath!));
    stdout.write(`${name} already holds the settings, so nothing is written.\n`);
  }
  const isDryRun = command.getOptionValue("dryRun") === true;
  const faults = reportChanges(await (configOrigin === "project" ? checkProject(project) : setUp(project, isDryRun)));
  stdout.write("\nTo keep files formatted, use any of these. Each needs mdfmt on the PATH.\n");
  for (const { title, text } of SNIPPETS) stdout.write(`\n${stdout.paint("bold", title)}\n\n${text}\n`);
  return faults > 0 ? EXIT.error : EXIT.clean;
}
