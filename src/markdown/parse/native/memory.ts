import { MdfmtError } from "../../../diagnostics.js";
import { requireLate } from "../../../package-files.js";

/** With the second tree that the safety check reads. Tables of tiny cells take the most. */
const BYTES_PER_NODE = 600;
const NODES_THAT_ALWAYS_FIT = 100_000;
const MEGABYTE = 2 ** 20;

/** Running out of heap ends the process, and with it the work on every other file. */
export function checkFitsInMemory(nodeCount: number): void {
  if (nodeCount <= NODES_THAT_ALWAYS_FIT) return;
  const v8 = requireLate<typeof import("node:v8")>("node:v8");
  const needed = nodeCount * BYTES_PER_NODE;
  if (needed <= v8.getHeapStatistics().heap_size_limit) return;
  const advice = `NODE_OPTIONS=--max-old-space-size=${Math.ceil(needed / MEGABYTE)}`;
  throw new MdfmtError(`its ${nodeCount} elements need more memory than Node allows; raise that with ${advice}`);
}
