// The cheapest way from a file's text to what formatting makes of it.
import { wasAskedFor } from "../diagnostics.js";
import { mayHoldMergeMarkers } from "../files/git/merge-markers.js";
import { isStandIn } from "../files/git/stand-ins.js";
import type { FormatContext } from "../formats/formatter.js";
import type { ChunkFormatter } from "../markdown/changes.js";
import { type Engine, engine } from "./engine.js";
import type { Outcome } from "./outcome.js";
import { preparedPluginHost } from "./plugin-hosts.js";
import { addTime, type StageTimes, timed } from "./stage-times.js";
import type { Plan, Task, Tools } from "./task.js";

export interface FormattedTask {
  outcome: Outcome;
  /** It is missing where the file stays, and may be where no text was asked for. */
  text?: string;
  /** What git says of a file can change while its bytes do not. */
  dependsOnGit: boolean;
}

export interface TextJob {
  task: Task;
  plan: Plan;
  tools: Tools;
  original: string;
  needsText: boolean;
  times: StageTimes | undefined;
}

function engineFor({ beforeFormatting }: Tools): Engine {
  beforeFormatting?.();
  return engine();
}

/** Returns whether the skim could tell. */
function skimInto(outcome: Outcome, job: TextJob, context: FormatContext): boolean {
  const { task, plan, tools, original, needsText } = job;
  if (!tools.changesText || task.settings.addons) return false;
  const formatChunks: ChunkFormatter = (...chunks) =>
    tools.handsBack ? undefined : engineFor(tools).formatChunks(...chunks, context);
  const verdict = tools.changesText(original, task.settings.options, !needsText, formatChunks);
  if (!verdict || (verdict.keptCount && plan.listsKept)) return false;
  if (verdict.changes) outcome.status = "changed";
  if (verdict.keptCount) outcome.keptCount = verdict.keptCount;
  return true;
}

/** Gives nothing if the file needs the formatters, and this thread does not load them. */
export function formatTask(job: TextJob): FormattedTask | undefined {
  const { task, plan, tools, original, times } = job;
  const { path, settings } = task;
  const outcome: Outcome = { path, status: "unchanged", diagnostics: [] };
  if (isStandIn(path, original)) return { outcome, dependsOnGit: true };
  const mayHaveMarkers = mayHoldMergeMarkers(original);
  if (mayHaveMarkers && tools.handsBack) return undefined;
  const dependsOnGit = mayHaveMarkers && engine().checkMergeMarkers(path, original, settings.options);

  const context: FormatContext = { path, onWithheldBreak: () => (outcome.hasWithheldBreak = true) };
  if (times) context.recordTime = addTime.bind(undefined, times);
  if (timed(times, "skim", () => skimInto(outcome, job, context))) return { outcome, dependsOnGit };
  if (tools.handsBack) return undefined;

  const host = preparedPluginHost(settings);
  const { text, warnings, kept } = engineFor(tools).formatText(original, settings.options, context, host);
  outcome.diagnostics = warnings;
  if (kept?.length) outcome.keptCount = kept.filter((stretch) => !wasAskedFor(stretch)).length;
  if (plan.listsKept) outcome.kept = kept;
  if (text === original) return { outcome, dependsOnGit };
  outcome.status = "changed";
  return { outcome, text, dependsOnGit };
}
