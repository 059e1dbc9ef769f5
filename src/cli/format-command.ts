import type { FileSettings, Project } from "../config/project.js";
import { MdfmtError } from "../diagnostics.js";
import type { ChangedFiles } from "../discovery/changed-files.js";
import { clearCache, describeCache, loadCache, saveCache } from "../files/cache.js";
import { decode } from "../files/encoding.js";
import { readBytes, STDIN } from "../files/read.js";
import { realPathOf } from "../files/real-path.js";
import { writeOutputFile } from "../files/write.js";
import type { Options } from "../options/formatting.js";
import type { RunOptions } from "../options/running.js";
import { loadVendor } from "../package-files.js";
import { record } from "../run/cached.js";
import { engine } from "../run/engine.js";
import type { Outcome } from "../run/outcome.js";
import { countCores, type RunResult, runTasks } from "../run/run-tasks.js";
import { addTime, now, type StageTimes, timed } from "../run/stage-times.js";
import type { Plan, Task } from "../run/task.js";
import type * as RootCommand from "../vendor/root-command.js";
import type * as Subcommands from "../vendor/subcommands.js";
import { plainArguments } from "./arguments.js";
import { chosenByGit } from "./chosen-by-git.js";
import { EXIT, type ExitCode } from "./exit.js";
import { reportFindings, shownPath } from "./findings.js";
import { projectFor } from "./given-settings.js";
import { inputsOf } from "./inputs.js";
import { printPatch } from "./patch.js";
import { Progress } from "./progress.js";
import { findingsOf, notesOf, reportOutcomes, reportTimes } from "./report.js";
import { type Request, requestOf } from "./request.js";
import { isTerminal, stderr, stdout } from "./terminal.js";

const PARTLY_STAGED = "it has changes that are not staged; mdfmt took the working copy, and left the staged text";

function dialectOfFile(file: string, { options, encoding, filesMaxSize }: FileSettings): Options["dialect"] {
  return engine().formatText(decode(readBytes(file, filesMaxSize), encoding).text, options).dialect ?? "auto";
}

function listPaths(items: { path: string }[]): void {
  stdout.write(items.map(({ path }) => `${shownPath(path)}\n`).join(""));
}

async function runWithCache(tasks: Task[], plan: Plan, run: RunOptions, times?: StageTimes): Promise<RunResult> {
  const usesCache = run.cache && tasks[0] !== undefined && tasks[0].source !== STDIN;
  const cache = usesCache ? timed(times, "cache", () => loadCache(run.cacheDir)) : undefined;
  const progress = run.quiet ? undefined : new Progress();
  const result = await runTasks(tasks, plan, { jobs: run.jobs, cache, times, onProgress: progress?.update });
  progress?.clear();

  if (cache && record(cache, result.outcomes)) {
    const start = now();
    await saveCache(run.cacheDir, cache);
    if (times) addTime(times, "cache", now() - start);
  }
  return result;
}

async function printResults(outcomes: Outcome[], { action, run }: Request): Promise<void> {
  const changed = outcomes.filter(({ status }) => status === "changed");
  if (run.outputFormat !== "text") {
    reportFindings(
      outcomes.flatMap((outcome) => [
        ...findingsOf(outcome, action),
        ...(run.outputFormat === "json" ? notesOf(outcome) : []),
      ]),
      run.outputFormat,
    );
  } else if (action === "check") listPaths(changed);
  else if (action === "diff") printPatch(changed);
  else if (action === "print") {
    for (const { formatted } of outcomes) {
      if (!formatted) continue;
      if (run.output === undefined) stdout.write(formatted);
      else await writeOutputFile(run.output, formatted);
    }
  }
}

async function formatInputs(request: Request, project: Project, chosen?: ChangedFiles): Promise<ExitCode> {
  const { action, run } = request;
  const times: StageTimes | undefined = run.perfStats ? { start: now() } : undefined;
  const { tasks, settled } = inputsOf(request, project, chosen, times);
  let result: RunResult = { outcomes: [], threads: 1 };
  if (action === "list") listPaths(tasks);
  else {
    const listsKept = run.verbose || run.outputFormat === "json";
    const plan = { action, backup: run.backup, locate: run.outputFormat !== "text", listsKept, timed: run.perfStats };
    result = await runWithCache(tasks, plan, run, times);
  }

  const outcomes = [...settled, ...result.outcomes].sort((a, b) => (a.path < b.path ? -1 : a.path > b.path ? 1 : 0));
  for (const { path, diagnostics } of chosen?.partlyStaged.size
    ? outcomes.filter(({ status }) => status !== "failed")
    : []) {
    if (chosen!.partlyStaged.has(realPathOf(path))) diagnostics.push({ severity: "warning", message: PARTLY_STAGED });
  }
  await printResults(outcomes, request);
  reportOutcomes(outcomes, request);
  if (times) reportTimes(outcomes, times, result.threads);
  if (outcomes.some(({ status }) => status === "failed")) return EXIT.error;
  const reportsChanges = action === "check" || action === "diff";
  return reportsChanges && outcomes.some(({ status }) => status === "changed") ? EXIT.found : EXIT.clean;
}

/** A config may lower the number of threads, but not raise it past the cores. */
function configuredRunOptions(project: Project): Partial<RunOptions> {
  try {
    const options = project.runOptions();
    return options.jobs ? { ...options, jobs: Math.min(options.jobs, countCores()) } : options;
  } catch {
    // A broken config is reported by the files that it governs, and does not stop the others.
    return {};
  }
}

function manageCache(run: RunOptions): void {
  if (run.clearCache) clearCache(run.cacheDir);
  if (run.clearCache && !run.quiet) stderr.write("Cache cleared\n");
  if (run.showCache) stdout.write(describeCache(run.cacheDir));
}

/** The command without a subcommand. */
export async function run(args: string[]): Promise<ExitCode> {
  const given = plainArguments(args) ?? (await loadVendor<typeof RootCommand>("root-command").rootArguments(args));
  if (!given) return EXIT.clean;
  if (given.flags.man) return loadVendor<typeof Subcommands>("subcommands").printManPage();
  const chosen = chosenByGit(given);
  const request = requestOf(given);
  const { color, showConfig, stdinFilepath } = request.run;
  stdout.colorFlag = stderr.colorFlag = color;
  const hasNoInput = request.action === "print" && given.operands.length === 0 && stdinFilepath === undefined;

  const { skill, installSkill, agentBase, docs } = request.run;
  if (skill || installSkill || agentBase || docs) {
    return loadVendor<typeof Subcommands>("subcommands").runAgentFlags(request.run, given.operands);
  }
  manageCache(request.run);
  if ((request.run.showCache || request.run.clearCache) && hasNoInput) return EXIT.clean;
  const project = projectFor(given, request.flags);
  if (showConfig !== undefined) {
    stdout.write(`${project.describe(showConfig, dialectOfFile).trimEnd()}\n`);
    return EXIT.clean;
  }
  if (hasNoInput && isTerminal(STDIN)) {
    throw new MdfmtError("no input; try mdfmt FILE, mdfmt --check or mdfmt -i, or see mdfmt --help");
  }
  return formatInputs(requestOf(given, configuredRunOptions(project)), project, chosen);
}
