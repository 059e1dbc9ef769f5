// Stands for src/package-files.ts, since a page has no files. The bundler turns each `loadVendor` into a `require`.
import { MdfmtError } from "../../src/diagnostics.js";

export const PACKAGE_ROOT = "/";

/** The formatter uses these only to guard Node's process against a crash, which in WebAssembly is just an error. */
const BUILT_INS: Record<string, unknown> = {
  "node:child_process": { spawnSync: () => ({ signal: null, status: 0 }) },
  "node:v8": { getHeapStatistics: () => ({ heap_size_limit: Infinity }) },
};

function refuse(name: string): never {
  throw new MdfmtError(`${name} is not in the browser build`);
}

export function requireLate(name: string): unknown {
  return BUILT_INS[name] ?? refuse(name);
}

export { refuse as importModule, refuse as loadVendor };
