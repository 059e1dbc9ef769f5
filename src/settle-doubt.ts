import { MdfmtError } from "./diagnostics.js";
import type { FormatContext } from "./formats/formatter.js";
import type { Doubt, Verdict } from "./markdown/changes.js";
import { formatChunks } from "./markdown/format-chunks.js";
import type { Options } from "./options/formatting.js";
import { withPageLanguage } from "./page-language.js";

/** The second half of `changesText`, which needs the formatters. */
export function settleDoubt(doubt: Doubt, options: Options, context: FormatContext): Verdict | undefined {
  try {
    return formatChunks(doubt, withPageLanguage(options, doubt.source), context);
  } catch (error) {
    // Only the whole page gives an error its true place.
    if (error instanceof MdfmtError) return undefined;
    throw error;
  }
}
