import type { Project } from "../../config/project.js";
import { MdfmtError } from "../../diagnostics.js";
import { RULES } from "../../document/lint/problem.js";
import { discover } from "../../discovery/discover.js";
import { PROJECT_OPTIONS } from "../../options/project.js";
import { RUN_OPTIONS } from "../../options/running.js";
import { textList } from "../../options/value-types.js";
import { LintSite } from "../../run/lint-site.js";
import { diagnosticOf } from "../../run/outcome.js";
import { EXIT, type ExitCode } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { diagnosticLine, type Finding, reportFindings } from "../findings.js";
import { addFlags } from "../flags.js";
import { givenFlags, withDefaults } from "../arguments.js";
import { addGitFlags } from "../project-flags.js";
import { chosenByGit } from "../chosen-by-git.js";
import { STDIN_NAME } from "../inputs.js";
import { addReadingFlags } from "../markdown-input.js";
import { Progress } from "../progress.js";
import { projectFor } from "../given-settings.js";
import { counted, stderr, stdout } from "../terminal.js";

const { extendInclude, exclude, extendExclude, ignorePath, forceExclude, respectGitignore } = PROJECT_OPTIONS;
const { stdinFilepath, outputFormat, quiet, color } = RUN_OPTIONS;
const LINT_OPTIONS = {
  disable: {
    group: "Reports",
    type: textList("rules", ","),
    default: [],
    help: `leave out any of ${RULES.join(", ")}`,
  },
  outputFormat,
  quiet: { ...quiet, help: "print no summary" },
  color,
  stdinFilepath,
};

interface Report {
  files: number;
  findings: Finding[];
  errors: Finding[];
}

function errorIn(path: string, error: unknown): Finding {
  const diagnostic = diagnosticOf(error);
  return { ...diagnostic, path: diagnostic.path ?? path, rule: "error" };
}

/** A config can make walks take other markup too. A named file of that kind is an error. */
function isOtherMarkup(file: string, paths: readonly string[], project: Project): boolean {
  return !paths.includes(file) && project.settingsFor(file).options.format !== "markdown";
}

async function lintPaths(
  paths: readonly string[],
  stdinPath: string | undefined,
  project: Project,
  hasPluginFlag: boolean,
  progress?: Progress,
  only?: Set<string>,
): Promise<Report> {
  const isStdin = paths[0] === "-";
  const ofStdin = stdinPath !== undefined && project.isIgnored(stdinPath) ? [] : [stdinPath ?? STDIN_NAME];
  const { files, errors, skipped } = isStdin
    ? { files: ofStdin, errors: [], skipped: [] }
    : discover(paths, project, { only });
  const report: Report = { files: 0, findings: [], errors: errors.map((error) => errorIn("mdfmt", error)) };
  for (const { path, message } of skipped) stderr.write(diagnosticLine(path, { severity: "warning", message }));
  const site = new LintSite(project);
  for (const [done, path] of files.entries()) {
    progress?.update(done, files.length);
    try {
      if (!isStdin && isOtherMarkup(path, paths, project)) continue;
      const file = isStdin ? (stdinPath ?? "stdin.md") : path;
      await site.loadPlugins(file, hasPluginFlag);
      const problems = site.lint(file, isStdin);
      for (const problem of problems) report.findings.push({ ...problem, path, severity: "warning" });
      report.files += 1;
    } catch (error) {
      report.errors.push(errorIn(path, error));
    }
  }
  progress?.clear();
  return report;
}

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand("mdfmt lint", "Find broken links, anchors and references. It uses no network.")
    .argument("[paths...]", "files, folders or globs, or - for stdin (default: this folder)")
    .addHelpText("after", "\nExit codes: 0 no problems, 1 problems, 2 any error.");
  addFlags(command, {
    ...LINT_OPTIONS,
    extendInclude,
    exclude,
    extendExclude,
    ignorePath,
    forceExclude,
    respectGitignore,
    plugin: { ...PROJECT_OPTIONS.plugin, help: "read the syntax of a plugin, a package or a file" },
    trust: { ...PROJECT_OPTIONS.trust, help: "read the syntax of the plugins that a config names" },
  });
  const given = await parseArguments(addReadingFlags(addGitFlags(command)), args);
  const chosen = chosenByGit(given);
  const flags = withDefaults(givenFlags(given, LINT_OPTIONS), LINT_OPTIONS);
  stdout.colorFlag = stderr.colorFlag = flags.color;
  const unknown = flags.disable.find((name) => !RULES.some((rule) => rule === name));
  if (unknown !== undefined) throw new MdfmtError(`--disable: got "${unknown}"; use any of ${RULES.join(", ")}`);
  const paths = given.operands.length > 0 ? given.operands : [flags.stdinFilepath === undefined ? "." : "-"];
  if ((paths.includes("-") || flags.stdinFilepath !== undefined) && paths.some((path) => path !== "-"))
    throw new MdfmtError("stdin cannot be mixed with other paths");

  const progress = flags.quiet ? undefined : new Progress();
  const { files, errors, ...report } = await lintPaths(
    paths,
    flags.stdinFilepath,
    projectFor(given),
    Boolean(command.getOptionValue("plugin")),
    progress,
    chosen?.only,
  );
  const findings = report.findings.filter(({ rule }) => !flags.disable.includes(rule));
  reportFindings(flags.outputFormat === "text" ? findings : [...findings, ...errors], flags.outputFormat);
  // A broken config fails many files, and is shown once.
  stderr.write([...new Set(errors.map((error) => diagnosticLine(error.path, error)))].join(""));
  const summary = `${findings.length > 0 ? counted(findings.length, "problem") : "No problems"} in ${counted(files, "file")}`;
  if (!flags.quiet) stderr.write(`${summary}${errors.length > 0 ? `, ${errors.length} failed` : ""}\n`);
  return errors.length > 0 ? EXIT.error : findings.length > 0 ? EXIT.found : EXIT.clean;
}
