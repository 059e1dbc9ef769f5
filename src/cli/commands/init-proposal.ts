// Puts together what other tools' configs say and what the files show.
import type { Carried } from "../../config/carry/carried.js";
import { carryOver } from "../../config/carry/index.js";
import type { Project } from "../../config/project.js";
import type { MdfmtError } from "../../diagnostics.js";
import { discover } from "../../discovery/discover.js";
import type { Outcome } from "../../run/outcome.js";
import { runTasks } from "../../run/run-tasks.js";
import { counted } from "../terminal.js";
import { type Draft, firstPages, projectOf, spreadPages } from "./init-sample.js";
import { type Proposal, Search } from "./init-trials.js";

/** The most that the search sees. The last check is of all files. */
const SAMPLED = { files: 2000, bytes: 4_000_000 };
const BLANK: Draft = { values: {}, overrides: [], excludes: [] };

export interface Check {
  outcomes: Outcome[];
  errors: MdfmtError[];
  changed: number;
}

export async function checkProject(project: Project): Promise<Check> {
  const { files, errors } = discover(["."], project);
  const tasks = files.map((path) => ({ path, source: path, settings: project.settingsFor(path) }));
  const { outcomes } = await runTasks(tasks, { action: "check" }, { jobs: 0 });
  return { outcomes, errors, changed: outcomes.filter(({ status }) => status === "changed").length };
}

/** The files that a new config would rule. */
function filesOf(draft: Draft, project: Project): string[] {
  const { files } = discover(["."], projectOf(draft, project.cwd));
  return files.filter((file) => project.settingsFor(file).configOrigin !== "project");
}

/** A project often keeps Prettier for its code and tells it to skip `*.md`. Neither its style nor that is for us. */
function skipsAll({ excludes }: Carried, files: readonly string[], cwd: string): boolean {
  const project = projectOf({ ...BLANK, excludes }, cwd);
  const pages = files.filter((file) => !file.endsWith(".mdx"));
  return ["a.md", ...pages].every((file) => project.isIgnored(file));
}

/** A list that takes files back comes first, so that it undoes no other. */
function excludesOf(tools: readonly Carried[]): string[] {
  const takesBack = ({ excludes }: Carried): number => Number(excludes.some((pattern) => pattern[0] === "!"));
  const all = tools.toSorted((a, b) => takesBack(b) - takesBack(a)).flatMap(({ excludes }) => excludes);
  return all.filter((pattern, index) => all.lastIndexOf(pattern) === index);
}

/** A file that could not be read is worth knowing of, whichever settings are used. */
function notesOn(tool: Carried, verdict: string): string[] {
  const losses = verdict ? tool.unread : [...tool.unread, ...tool.losses];
  const read = tool.sources.length > 0 ? `read ${[...new Set(tool.sources)].join(", ")}` : "found";
  return [`${tool.tool}: ${read}${verdict}.`, ...losses.map((loss) => `  Not carried: ${loss}`)];
}

export async function propose(project: Project): Promise<{ proposal: Proposal; check: Check; notes: string[] }> {
  const { cwd } = project;
  const allFiles = filesOf(BLANK, project);
  const found = carryOver(project.folders, allFiles);
  const tools = found.filter((tool) => !skipsAll(tool, allFiles, cwd));
  const blank = { ...BLANK, excludes: excludesOf(tools) };
  const pages = firstPages(spreadPages(filesOf(blank, project), projectOf(blank, cwd)), SAMPLED);
  const search = new Search(pages, cwd);
  const checkOf = (draft: Draft): Promise<Check> => checkProject(projectOf(draft, cwd));

  // A formatter's output passes the linter beside it. Where the files do not follow it, the next start may fit.
  const starts = [true, false].flatMap((kind) => search.bestOf(tools.filter((one) => one.isFormatter === kind)) ?? []);
  const withNoConfig = await checkOf(blank);
  let chosen: { tool?: Carried | undefined; proposal: Proposal; check: Check } | undefined;
  for (const tool of [...starts, undefined]) {
    const proposal = search.from({ ...blank, ...tool, excludes: blank.excludes }, tools.length > 0);
    const check = await checkOf(proposal.draft);
    if (check.changed > withNoConfig.changed) continue;
    chosen = { tool, proposal, check };
    break;
  }
  const rankings = { sampleSize: 0, styles: [], modes: [], bullets: [] };
  chosen ??= { proposal: { draft: { ...blank, values: { style: "default" } }, rankings }, check: withNoConfig };

  const notes = found.flatMap((tool) => {
    if (!tools.includes(tool)) return notesOn(tool, "; it skips all Markdown, so nothing is carried");
    return notesOn(
      tool,
      tool === chosen.tool ? "" : "; other settings fit the files better, so only what it ignores is carried",
    );
  });
  const skipped = allFiles.length - filesOf(blank, project).length;
  if (skipped > 0) notes.push(`Left out ${counted(skipped, "file")} that the project ignores.`);
  notes.push(`With no config, ${counted(withNoConfig.changed, "file")} would change.`);
  return { ...chosen, notes };
}
