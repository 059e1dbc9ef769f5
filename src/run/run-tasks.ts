import { MdfmtError } from "../diagnostics.js";
import type { CacheTable } from "../files/cache-table.js";
import { holdSignals } from "../files/signals.js";
import { rewriteFile } from "../files/write.js";
import { requireLate } from "../package-files.js";
import { Backlog } from "./backlog.js";
import { claimTasks, type Report, shareWork, toolsOfMainThread } from "./claims.js";
import { diagnosticOf, failure, type Outcome } from "./outcome.js";
import { toolsFor } from "./process-file.js";
import type { Plan, Task } from "./task.js";
import { type StageTimes, timed } from "./stage-times.js";
import { survey, withSmallestLast } from "./survey.js";
import { startWorkers } from "./workers.js";

export interface RunSettings {
  /** The most threads; 0 for one a core. */
  jobs: number;
  cache?: CacheTable | undefined;
  times?: StageTimes | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface RunResult {
  /** One for each task, in no set order. */
  outcomes: Outcome[];
  threads: number;
}

/** Only the main thread writes, because only it can hold back a signal until a write is whole. */
function write(outcome: Outcome, plan: Plan): void {
  try {
    rewriteFile(outcome.path, outcome.original!, outcome.formatted!, plan);
  } catch (error) {
    outcome.status = "failed";
    outcome.diagnostics.push(diagnosticOf(error));
  }
  outcome.original = outcome.formatted = undefined;
}

function hasAddons({ settings }: Task): boolean {
  return settings.addons !== undefined;
}

export function countCores(): number {
  return requireLate<typeof import("node:os")>("node:os").availableParallelism();
}

/** Carries out the plan for each task. The main thread and any workers claim tasks from one shared counter. */
export async function runTasks(all: Task[], plan: Plan, settings: RunSettings): Promise<RunResult> {
  const { jobs, cache, times, onProgress } = settings;
  const { cached, remaining, usefulThreads } =
    all.length > 1 && jobs !== 1
      ? timed(times, cache ? "cache" : "read", () => survey(all, plan, cache))
      : { cached: [], remaining: all, usefulThreads: 1 };
  const threads = usefulThreads < 2 ? 1 : Math.min(usefulThreads, jobs || countCores());

  const outcomes = new Map<number, Outcome>();
  const unwritten: Outcome[] = [];
  let wake = (): void => {};
  const record = ([index, outcome]: Report): void => {
    outcomes.set(index, outcome);
    if (outcome.original) unwritten.push(outcome);
    wake();
  };
  let releaseSignals: (() => Promise<void>) | undefined;
  const catchUp = (): void => {
    onProgress?.(cached.length + outcomes.size, all.length);
    if (unwritten.length === 0) return;
    releaseSignals ??= holdSignals();
    timed(times, "write", () => unwritten.splice(0).forEach((file) => write(file, plan)));
  };

  const crew = threads > 1 ? startWorkers(threads - 1, remaining.some(hasAddons)) : undefined;
  const tasks = crew ? withSmallestLast(remaining) : remaining;
  const work = shareWork(tasks, plan, threads - 1);
  crew?.assign({ ...work, cache: cache && { buildId: cache.buildId, memory: cache.wholeMemory() } });

  const tools = toolsOfMainThread(work, await toolsFor(tasks, plan, cache), !crew);
  const backlog = new Backlog(work, tools, record);
  crew?.listen(backlog.take);
  await claimTasks(work, tools, backlog.take, () => {
    backlog.workOffIfDue();
    catchUp();
  });
  backlog.workOff();

  if (crew) {
    const allReported = new Promise<undefined>(
      (resolve) => (wake = () => outcomes.size === tasks.length && resolve(undefined)),
    );
    wake();
    const cause = await Promise.race([allReported, crew.ended]);
    crew.dismiss();
    tasks.forEach(({ path }, index) => {
      if (outcomes.has(index)) return;
      outcomes.set(index, failure(path, new MdfmtError(`the thread formatting it died${cause ? `: ${cause}` : ""}`)));
    });
  }
  catchUp();
  await releaseSignals?.();
  return { outcomes: [...cached, ...outcomes.values()], threads };
}
