import { denormalise, endingFor, normalise } from "./line-endings.js";
import { changesMarkdown, type Doubt, type Verdict } from "./markdown/changes.js";
import type { Options } from "./options/formatting.js";

/**
 * What `formatText` would do to a document, where that is quick to tell. It has no warning then. The text comes from
 * `decode`, and so holds no NUL, which would be slow to search for again.
 */
export function changesText(source: string, options: Options, mayAnswerYes: boolean): Verdict | Doubt | undefined {
  if (options.format !== "markdown") return undefined;
  const { body, bom, lineEnding } = normalise(source);
  if (denormalise({ body, bom, lineEnding: endingFor(options.endOfLine, lineEnding) }) !== source) return undefined;
  return changesMarkdown(body, options, mayAnswerYes);
}
