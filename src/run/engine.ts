import { loadVendor } from "../package-files.js";

export type Engine = typeof import("../vendor/engine.js");

type Skim = typeof import("../vendor/skim.js");

let loaded: Engine | undefined;
let loadedSkim: Skim | undefined;

/** The formatters are half of the command's code, and a run that the cache answers needs none of them. */
export function engine(): Engine {
  return (loaded ??= loadVendor<Engine>("engine"));
}

/** It settles most files of a check without the formatters. */
export function skim(): Skim {
  return (loadedSkim ??= loadVendor<Skim>("skim"));
}
