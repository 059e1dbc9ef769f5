import { loadVendor } from "../package-files.js";

export type Engine = typeof import("../vendor/engine.js");

/** The formatters are half of the command's code, and a run that the cache answers needs none of them. */
export function engine(): Engine {
  return loadVendor<Engine>("engine");
}
