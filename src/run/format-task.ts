// The cheapest way from a file's text to what formatting makes of it.
import { wasAskedFor } from "../diagnostics.js";
import { isConflicted, mayHoldMergeMarkers } from "../files/git/merge-markers.js";
import { isStandIn } from "../files/git/stand-ins.js";
import type { FormatContext } from "../formats/formatter.js";
import type { Doubt, Verdict } from "../markdown/changes.js";
import { type Engine, engine } from "./engine.js";
import { HandBack, type Outcome } from "./outcome.js";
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
  /** What an earlier skim has left of the file. */
  doubt: Doubt | undefined;
}

function engineFor({ handsBack, beforeFormatting }: Tools, doubt?: Doubt): Engine {
  if (handsBack) throw new HandBack(doubt);
  beforeFormatting?.();
  return engine();
}

function skim({ task: { settings }, tools, original, needsText, doubt }: TextJob): Verdict | Doubt | undefined {
  if (settings.addons) return undefined;
  return doubt?.source === original ? doubt : tools.changesText?.(original, settings.options, !needsText);
}

function verdictOf(job: TextJob, context: FormatContext): Verdict | undefined {
  const found = skim(job);
  if (!found || "changes" in found) return found;
  return engineFor(job.tools, found).settleDoubt(found, job.task.settings.options, context);
}

export function formatTask(job: TextJob): FormattedTask {
  const { task, plan, tools, original, times } = job;
  const { path, settings } = task;
  const outcome: Outcome = { path, status: "unchanged", diagnostics: [] };
  if (isStandIn(path, original)) return { outcome, dependsOnGit: true };
  const dependsOnGit = mayHoldMergeMarkers(original);
  if (dependsOnGit) engineFor(tools).checkMergeMarkers(original, settings.options, isConflicted(path));

  const context: FormatContext = { path, onWithheldBreak: () => (outcome.hasWithheldBreak = true) };
  if (times) context.recordTime = addTime.bind(undefined, times);
  const verdict = timed(times, "skim", () => verdictOf(job, context));
  if (verdict && !(verdict.keptCount && plan.listsKept)) {
    if (verdict.changes) outcome.status = "changed";
    if (verdict.keptCount) outcome.keptCount = verdict.keptCount;
    return { outcome, dependsOnGit };
  }

  const { formatText } = engineFor(tools);
  const { text, warnings, kept } = formatText(original, settings.options, context, preparedPluginHost(settings));
  outcome.diagnostics = warnings;
  if (kept?.length) outcome.keptCount = kept.filter((stretch) => !wasAskedFor(stretch)).length;
  if (plan.listsKept) outcome.kept = kept;
  if (text === original) return { outcome, dependsOnGit };
  outcome.status = "changed";
  return { outcome, text, dependsOnGit };
}
