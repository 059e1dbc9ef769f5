// The CommonJS bundles have both of these at hand, and do without this file and the modules that it loads.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export const thisFile: string = fileURLToPath(import.meta.url);
export const requireHere: (name: string) => unknown = createRequire(import.meta.url);
