import { loadVendor } from "../package-files.js";

export type ProseRules = typeof import("../vendor/prose-rules.js");

/** Sentences, wrapping and typography. By default the formatters use none of them. */
export function proseRules(): ProseRules {
  return loadVendor<ProseRules>("prose-rules");
}
