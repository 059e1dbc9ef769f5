// Running out of heap ends the process, and with it the work on every other file.
import { MdfmtError } from "../../../diagnostics.js";
import { requireLate } from "../../../package-files.js";

/**
 * What an element may cost at most, which it does in tables of tiny cells. The formatter's nodes are lazy, and those
 * of the commands that show or edit a document are plain and know their source.
 */
export const BYTES_PER_NODE = { lazy: 1000, plain: 2500 } as const;
/** A shorter text, or as many elements, always fits. */
export const ALWAYS_FITS = 100_000;
const MEGABYTE = 2 ** 20;
const DELIMITER_ROW = /^(?=[^\n]*\|)(?=[^\n]*-)[-|: \t]+$/gm;

/** V8's own figure includes the room for new objects, which is up to 192 MB and dwarfs a small limit. */
function heapLimit(): number {
  const { heap_size_limit: whole } = requireLate<typeof import("node:v8")>("node:v8").getHeapStatistics();
  const { env, execArgv = [] }: Partial<NodeJS.Process> = globalThis.process ?? {};
  const given = /.*--max[-_]old[-_]space[-_]size=(\d+)/.exec([env?.NODE_OPTIONS, ...execArgv].join(" "));
  return Math.min(whole, Number(given?.[1]) * MEGABYTE || whole);
}

export function checkFitsInMemory(nodeCount: number, bytesPerNode: number): void {
  if (nodeCount <= ALWAYS_FITS) return;
  const needed = nodeCount * bytesPerNode;
  if (needed <= heapLimit()) return;
  const advice = `NODE_OPTIONS=--max-old-space-size=${Math.ceil(needed / MEGABYTE)}`;
  throw new MdfmtError(`its ${nodeCount} elements need more memory than Node allows; raise that with ${advice}`);
}

/** Just counting the elements of a huge table takes the parser gigabytes, so its bars are counted first. */
export function checkTablesFit(source: string, bytesPerNode: number): void {
  if (source.length <= MEGABYTE) return;
  let count = 0;
  for (DELIMITER_ROW.lastIndex = 0; DELIMITER_ROW.test(source);) {
    const end = source.indexOf("\n\n", DELIMITER_ROW.lastIndex);
    const rows = source.slice(DELIMITER_ROW.lastIndex, end === -1 ? undefined : end);
    // A bar stands for a cell or a row, and what follows it for the cell's text.
    for (let at = rows.indexOf("|"); at !== -1; at = rows.indexOf("|", at + 1)) {
      const next = rows[rows[at + 1] === " " ? at + 2 : at + 1] ?? "";
      count += next > " " && next !== "|" ? 2 : 1;
    }
    DELIMITER_ROW.lastIndex += rows.length;
  }
  checkFitsInMemory(count, bytesPerNode);
}
