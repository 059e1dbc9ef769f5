import type { Stage } from "../formats/formatter.js";

export type RunStage = Stage | "start" | "discover" | "config" | "read" | "cache" | "write";

/** Milliseconds by stage. */
export type StageTimes = Partial<Record<RunStage, number>>;

/** Milliseconds since the process started. The `performance` global would load a module. */
export function now(): number {
  return process.uptime() * 1000;
}

export function addTime(times: StageTimes, stage: RunStage, milliseconds: number): void {
  times[stage] = (times[stage] ?? 0) + milliseconds;
}

function totalOf(times: StageTimes): number {
  return Object.values(times).reduce((sum, milliseconds) => sum + milliseconds, 0);
}

/** What `work` adds to other stages does not count for this one. */
export function timed<Result>(times: StageTimes | undefined, stage: RunStage, work: () => Result): Result {
  if (!times) return work();
  const start = now() - totalOf(times);
  try {
    return work();
  } finally {
    addTime(times, stage, now() - totalOf(times) - start);
  }
}
