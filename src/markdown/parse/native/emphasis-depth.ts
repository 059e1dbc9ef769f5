// The native parser recurses into emphasis, and tens of thousands of levels overflow its stack, which
// nothing can catch. A text with enough markers for that is first parsed in a process that may die.
import path from "node:path";
import { PACKAGE_ROOT, requireLate } from "../../../package-files.js";

/** Between two blank lines. They make half as many levels at most, which any thread's stack holds. */
const MOST_SAFE_MARKERS = 16_000;
/** Windows has no signal for a crash, but an exit code from here up. */
const FIRST_CRASH_STATUS = 0xc0000000;
const TOO_DEEP_STATUS = 3;

function hasManyMarkers(stretch: string): boolean {
  const marker = /[*_~](?=\S)|(?<=\S)[*_~]/g;
  let count = 0;
  while (count <= MOST_SAFE_MARKERS && marker.test(stretch)) count += 1;
  return count > MOST_SAFE_MARKERS;
}

function riskyOffsetIn(source: string): number | undefined {
  for (let start = 0; start + MOST_SAFE_MARKERS < source.length;) {
    const gap = source.lastIndexOf("\n\n", start + MOST_SAFE_MARKERS);
    const end = gap >= start ? gap : (source.indexOf("\n\n", start) + 1 || source.length + 1) - 1;
    if (gap < start && hasManyMarkers(source.slice(start, end))) return start;
    start = end + 2;
  }
  return undefined;
}

/** Where a stretch starts that is nested far past the limit, if there is one. */
export function offsetOfFatalEmphasis(source: string, gfm: boolean): number | undefined {
  const offset = riskyOffsetIn(source);
  if (offset === undefined) return undefined;
  const { spawnSync } = requireLate<typeof import("node:child_process")>("node:child_process");
  const args = [path.join(PACKAGE_ROOT, "bin", "probe.js"), String(gfm)];
  const { signal, status } = spawnSync(process.execPath, args, { input: source, stdio: ["pipe", "ignore", "ignore"] });
  const hasCrashed =
    signal === "SIGSEGV" || signal === "SIGBUS" || signal === "SIGABRT" || (status ?? 0) >= FIRST_CRASH_STATUS;
  return hasCrashed || status === TOO_DEEP_STATUS ? offset : undefined;
}
