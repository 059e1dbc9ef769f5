// What the cache says of a file, and what a run adds to it.
import fs from "node:fs";
import type { CacheTable } from "../files/cache-table.js";
import type { Outcome } from "./outcome.js";
import type { Plan, Task } from "./task.js";

/** The cache holds a file's count of keeps, and not their places. */
function valueOf({ keptCount }: Outcome): number {
  return keptCount === undefined ? 0 : keptCount + 1;
}

/** Nothing if the cache cannot answer. */
function outcomeOf(path: string, plan: Plan, value: number | undefined): Outcome | undefined {
  if (value === undefined || (value > 0 && plan.listsKept)) return undefined;
  const outcome: Outcome = { path, status: "unchanged", diagnostics: [], isCached: true };
  if (value > 0) outcome.keptCount = value - 1;
  return outcome;
}

/** It must be taken before the file is read. Any error comes again then. */
function stampFor({ source, isRegularFile, settings }: Task, cache: CacheTable): Uint8Array | undefined {
  if (!isRegularFile || typeof source !== "string") return undefined;
  try {
    const stats = fs.statSync(source);
    const isTooLarge = settings.filesMaxSize > 0 && stats.size > settings.filesMaxSize;
    return isTooLarge ? undefined : cache.stampOf(settings, stats);
  } catch {
    return undefined;
  }
}

/** A file that the cache does not know, with the keys to record it under. */
export interface Unknown {
  bytes: Buffer;
  keys: Pick<Outcome, "cacheKey" | "stamp">;
}

export function lookUp(task: Task, plan: Plan, cache: CacheTable | undefined, read: () => Buffer): Outcome | Unknown {
  const { path, settings } = task;
  // What a plugin or command answers can change while its name stays the same, so it is never cached.
  if (!cache || settings.addons) return { bytes: read(), keys: {} };
  const stamp = plan.action === "print" ? undefined : stampFor(task, cache);
  const stamped = stamp && outcomeOf(path, plan, cache.stamps.get(stamp));
  if (stamped) return stamped;

  const bytes = read();
  const cacheKey = cache.keyOf(settings, bytes);
  const outcome = outcomeOf(path, plan, cache.contents.get(cacheKey));
  if (!outcome) return { bytes, keys: { cacheKey, stamp } };
  if (plan.action === "print") outcome.formatted = Buffer.from(bytes);
  else outcome.stamp = stamp;
  return outcome;
}

/** Returns whether there was anything to record. */
export function record(cache: CacheTable, outcomes: readonly Outcome[]): boolean {
  const proven = outcomes.filter(({ cacheKey, stamp }) => cacheKey ?? stamp);
  for (const outcome of proven) {
    if (outcome.cacheKey) cache.contents.add(outcome.cacheKey, valueOf(outcome));
    if (outcome.stamp) cache.stamps.add(outcome.stamp, valueOf(outcome));
  }
  return proven.length > 0;
}
