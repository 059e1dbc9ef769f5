import { changesText } from "../changes-text.js";
import { MdfmtError } from "../diagnostics.js";
import type { CacheTable } from "../files/cache-table.js";
import { decode, encode, firstDifference, placeAfter, UTF8 } from "../files/encoding.js";
import { peekAtFile, readBytes } from "../files/read.js";
import type { Doubt } from "../markdown/changes.js";
import { loadVendor } from "../package-files.js";
import type * as Diff from "../vendor/diff-hunks.js";
import { lookUp } from "./cached.js";
import { formatTask } from "./format-task.js";
import { type Change, failure, HandBack, type Outcome } from "./outcome.js";
import { preparePluginHost } from "./plugin-hosts.js";
import { type StageTimes, timed } from "./stage-times.js";
import type { Plan, Task, Tools } from "./task.js";

/** Where the text of a file that changes is needed, fewer do not repay compiling the patterns of the skim. */
const TASKS_WORTH_SKIMMING = 8;

export async function toolsFor(tasks: Task[], plan: Plan, cache?: CacheTable): Promise<Tools> {
  for (const { settings } of tasks) if (settings.addons) await preparePluginHost(settings);
  const tools: Tools = { cache };
  if (tasks.length >= (plan.action === "check" ? 1 : TASKS_WORTH_SKIMMING)) tools.changesText = changesText;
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

function examine(task: Task, plan: Plan, tools: Tools, doubt?: Doubt, times?: StageTimes): Outcome {
  const { settings } = task;
  if (settings.options.format === "html" && plan.action !== "print")
    throw new MdfmtError("HTML is converted, and never rewritten or checked; print the Markdown, or use -o FILE.md");
  // A pipe could not be read again.
  if (tools.handsBack && !task.isRegularFile) throw new HandBack();
  const found = timed(times, "cache", () =>
    lookUp(task, plan, tools.cache, () => timed(times, "read", () => bytesOf(task, plan))),
  );
  if ("status" in found) return found;
  const { bytes, keys } = found;

  const { text: original, encoding } = timed(times, "read", () => decode(bytes, settings.encoding));
  // A check must fail wherever a write would, so it encodes too, unless every character is sure to fit.
  const needsText = plan.action !== "check" || plan.locate === true || encoding !== UTF8;
  const { outcome, text, dependsOnGit } = formatTask({ task, plan, tools, original, needsText, times, doubt });
  if (outcome.status === "unchanged") {
    // A cached file would lose its warnings.
    if (outcome.diagnostics.length === 0 && !dependsOnGit) Object.assign(outcome, keys);
    if (plan.action === "print") outcome.formatted = bytes;
  }
  if (text === undefined) return outcome;

  if (plan.locate) outcome.change = changeBetween(original, text);
  if (plan.action === "check" && encoding === UTF8) return outcome;
  // Converted HTML is a new file, and an entity such as `&rarr;` may not fit the old one's encoding.
  const formatted = encode({ text, encoding: settings.options.format === "html" ? UTF8 : encoding });
  if (plan.action === "diff") outcome.hunks = loadVendor<typeof Diff>("diff-hunks").diffHunks(bytes, formatted);
  if (plan.action === "print" || plan.action === "write") outcome.formatted = formatted;
  if (plan.action === "write") outcome.original = bytes;
  return outcome;
}

/** Reads and formats one file, on any thread. It writes nothing and never throws. */
export function processFile(task: Task, plan: Plan, tools: Tools, doubt?: Doubt): Outcome {
  const times = plan.timed ? {} : undefined;
  try {
    const outcome = examine(task, plan, tools, doubt, times);
    if (times) outcome.times = times;
    return outcome;
  } catch (error) {
    if (!(error instanceof HandBack)) return failure(task.path, error);
    return { path: task.path, status: "skipped", diagnostics: [], isHandedBack: true, doubt: error.doubt };
  }
}
