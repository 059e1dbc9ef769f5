import path from "node:path";
import { requireHere, thisFile } from "./this-file.js";

const here = path.dirname(thisFile);

/** The installed package's folder: this file and the bundles sit one level below, and the vendor bundles two. */
export const PACKAGE_ROOT: string = path.resolve(here, path.basename(here) === "vendor" ? "../.." : "..");

/** Loads a built-in module or a package at its first use. Each takes milliseconds that a plain run must not pay. */
export function requireLate<Exports>(name: string): Exports {
  return requireHere(name) as Exports;
}

function requireFromBin<Exports>(file: string): Exports {
  return requireHere(path.join(PACKAGE_ROOT, "bin", file)) as Exports;
}

const vendors = new Map<string, unknown>();

/**
 * Loads the bundle made from `src/vendor/<name>.ts`. Most runs never need those packages, and the
 * library is synchronous, so they can be neither static nor dynamic imports.
 */
export function loadVendor<Exports>(name: string): Exports {
  if (!vendors.has(name))
    vendors.set(
      name,
      requireFromBin<{ loadBundle(name: string): unknown }>("load-bundle.js").loadBundle(`vendor/${name}`),
    );
  return vendors.get(name) as Exports;
}

/** Node's own `import()`, for ES modules outside the bundle. Give a file URL: names resolve from mdfmt's folder. */
export function importModule(specifier: string): Promise<unknown> {
  return requireFromBin<typeof importModule>("import.js")(specifier);
}
