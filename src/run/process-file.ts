import { MdfmtError, wasAskedFor } from "../diagnostics.js";
import type { CacheTable } from "../files/cache-table.js";
import { decode, encode, firstDifference, placeAfter, UTF8 } from "../files/encoding.js";
import { mayHoldMergeMarkers } from "../files/git/merge-markers.js";
import { isStandIn as standsIn } from "../files/git/stand-ins.js";
import { peekAtFile, readBytes } from "../files/read.js";
import type { FormatContext, Formatted } from "../formats/formatter.js";
import { lookUp } from "./cached.js";
import { type Engine, engine } from "./engine.js";
import { type Change, failure, type Outcome } from "./outcome.js";
import { addTime, type StageTimes, timed } from "./stage-times.js";
import { preparedPluginHost, preparePluginHost } from "./plugin-hosts.js";
import type { Plan, Task } from "./task.js";

/** Where the text of a file that changes is needed, fewer do not repay compiling the patterns of the skim. */
const TASKS_WORTH_SKIMMING = 8;

export interface Tools {
  cache?: CacheTable | undefined;
  beforeFormatting?: (() => void) | undefined;
  /** The thread does not load the formatters. */
  handsBack?: boolean;
  changesText?: typeof import("../changes-text.js").changesText;
  diffHunks?: (original: Buffer, formatted: Buffer) => string;
}

export async function toolsFor(tasks: Task[], plan: Plan, cache?: CacheTable): Promise<Tools> {
  for (const { settings } of tasks) if (settings.addons) await preparePluginHost(settings);
  const tools: Tools = { cache };
  if (plan.action === "diff") tools.diffHunks = (await import("./diff-hunks.js")).diffHunks;
  if (tasks.length >= (plan.action === "check" ? 1 : TASKS_WORTH_SKIMMING))
    tools.changesText = (await import("../changes-text.js")).changesText;
  return tools;
}

function countLines(text: string): number {
  const { line, column } = placeAfter(text);
  return column === 1 ? line - 1 : line;
}

function changeBetween(original: string, formatted: string): Change {
  // A difference between the halves of `\r\n` belongs to the line that they end.
  const same = original.slice(0, firstDifference(original, formatted));
  const place = placeAfter(original[same.length] === "\n" ? same.replace(/\r$/, "") : same);
  return { ...place, originalLines: countLines(original), formattedLines: countLines(formatted) };
}

/** A check keeps no bytes, so it can borrow them. */
function bytesOf({ source, isRegularFile, settings }: Task, { action }: Plan): Buffer {
  const mayBorrow = action === "check" && isRegularFile && typeof source === "string";
  return mayBorrow ? peekAtFile(source, settings.filesMaxSize) : readBytes(source, settings.filesMaxSize);
}

function examine(task: Task, plan: Plan, tools: Tools, times?: StageTimes): Outcome {
  const { path, settings } = task;
  if (settings.options.format === "html" && plan.action !== "print")
    throw new MdfmtError("HTML is converted, and never rewritten or checked; print the Markdown, or use -o FILE.md");
  const found = timed(times, "cache", () => lookUp(task, plan, tools.cache, () => timed(times, "read", () => bytesOf(task, plan))));
  if ("status" in found) return found;
  const { bytes, keys } = found;

  const { text: original, encoding } = timed(times, "read", () => decode(bytes, settings.encoding));
  const context: FormatContext = times ? { recordTime: (stage, spent) => addTime(times, stage, spent) } : {};
  let hasWithheldBreak = false;
  context.onWithheldBreak = () => (hasWithheldBreak = true);
  const tunedEngine = (): Engine => (tools.beforeFormatting?.(), engine());
  const isStandIn = standsIn(path, original);
  const handedBack: Outcome = { path, status: "skipped", diagnostics: [], isHandedBack: true };
  const mayHaveMarkers = mayHoldMergeMarkers(original);
  if (mayHaveMarkers && tools.handsBack) return handedBack;
  const hasMarkers = mayHaveMarkers && engine().checkMergeMarkers(path, original, settings.options);
  // A check must fail wherever a write would, so it encodes too, unless every character is sure to fit.
  const needsText = plan.action !== "check" || plan.locate || encoding !== UTF8;
  const changesText = isStandIn || settings.addons ? undefined : tools.changesText;
  const verdict = timed(times, "skim", () =>
    changesText?.(original, settings.options, !needsText, (...job) => (tools.handsBack ? undefined : tunedEngine().formatChunks(...job, context))),
  );
  if (verdict?.changes) return { path, status: "changed", diagnostics: [], hasWithheldBreak };
  const isSettled = verdict !== undefined && !(verdict.keptCount && plan.listsKept);
  if (!isSettled && tools.handsBack) return handedBack;
  const { text, warnings, kept }: Formatted =
    isStandIn || isSettled
      ? { text: original, warnings: [], kept: [] }
      : tunedEngine().formatText(original, settings.options, { ...context, path }, preparedPluginHost(settings));
  const outcome: Outcome = { path, status: text === original ? "unchanged" : "changed", diagnostics: warnings };
  if (kept?.length) outcome.keptCount = kept.filter((stretch) => !wasAskedFor(stretch)).length;
  else if (verdict?.keptCount) outcome.keptCount = verdict.keptCount;
  if (plan.listsKept) outcome.kept = kept;
  if (hasWithheldBreak) outcome.hasWithheldBreak = true;
  if (text === original) {
    // A cached file would lose its warnings, and what git says of a file can change while its bytes do not.
    if (warnings.length === 0 && !isStandIn && !hasMarkers) Object.assign(outcome, keys);
    if (plan.action === "print") outcome.formatted = bytes;
    return outcome;
  }

  if (plan.locate) outcome.change = changeBetween(original, text);
  if (plan.action === "check" && encoding === UTF8) return outcome;
  // Converted HTML is a new file, and an entity such as `&rarr;` may not fit the old one's encoding.
  const formatted = encode({ text, encoding: settings.options.format === "html" ? UTF8 : encoding });
  if (plan.action === "diff") outcome.hunks = tools.diffHunks!(bytes, formatted);
  if (plan.action === "print" || plan.action === "write") outcome.formatted = formatted;
  if (plan.action === "write") outcome.original = bytes;
  return outcome;
}

/** Reads and formats one file, on any thread. It writes nothing and never throws. */
export function processFile(task: Task, plan: Plan, tools: Tools): Outcome {
  const times = plan.timed ? {} : undefined;
  try {
    const outcome = examine(task, plan, tools, times);
    if (times) outcome.times = times;
    return outcome;
  } catch (error) {
    return failure(task.path, error);
  }
}
