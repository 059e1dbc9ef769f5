import { MdfmtError } from "./diagnostics.js";
import { denormalise, endingFor, normalise } from "./line-endings.js";
import { changesMarkdown, type ChunkFormatter, type Verdict } from "./markdown/changes.js";
import type { Options } from "./options/formatting.js";
import { withPageLanguage } from "./page-language.js";

/** What `formatText` would do to a document, where that is quick to tell. It has no warning then. */
export function changesText(
  source: string,
  options: Options,
  mayAnswerYes: boolean,
  formatChunks: ChunkFormatter,
): Verdict | undefined {
  if (options.format !== "markdown") return undefined;
  const { body, bom, lineEnding } = normalise(source);
  if (denormalise({ body, bom, lineEnding: endingFor(options.endOfLine, lineEnding) }) !== source) return undefined;
  try {
    return changesMarkdown(body, withPageLanguage(options, body), mayAnswerYes, formatChunks);
  } catch (error) {
    // Only the whole page gives an error its true place.
    if (error instanceof MdfmtError) return undefined;
    throw error;
  }
}
