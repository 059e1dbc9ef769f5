// Takes the chunks that a skim could not pass through the usual steps, as an abridged page.
import { wasAskedFor } from "../diagnostics.js";
import type { FormatContext } from "../formats/formatter.js";
import type { Options } from "../options/formatting.js";
import { layoutOf } from "../options/prose-settings.js";
import type { Doubt, Verdict } from "./changes.js";
import { attempt, parse } from "./format.js";
import { lacksClosing } from "./keep/dialect-rules.js";
import { applyKeeps } from "./keep/index.js";
import { workingParserNamed } from "./parse/parsers.js";
import { abridge, areCutsClean, isAnyCutKept } from "./skim/abridge.js";
import { hasJudges } from "./verify/judges.js";

/** It cannot tell where the rest of the page may have a say, nor of a page that both changes and keeps a block. */
export function formatChunks(
  { source, chunks, question }: Doubt,
  options: Options,
  context: FormatContext,
): Verdict | undefined {
  const parser = workingParserNamed(options.parser);
  const rewraps = layoutOf(options) !== undefined;
  const abridged = abridge(source, chunks, rewraps);
  const job = { source: abridged.text, options, context, extensions: {} };
  const document = parse(job, parser);
  if (document.isGuessed || lacksClosing(document) || !areCutsClean(document, abridged, source)) return undefined;
  if (question === "keeps") {
    if (hasJudges(document)) return undefined;
    // A block outside these changes, so they need no verifying. Only plain dialects and options come this far, and
    // under those no pass but wrapping keeps a block.
    const kept = rewraps ? attempt(job, document, parser, [], false).result.kept! : applyKeeps(document, options, []);
    return kept.length === 0 ? { changes: true } : undefined;
  }

  const verifies = question === "changes" && !hasJudges(document);
  const { result, faults } = attempt(job, document, parser, [], verifies);
  const kept = result.kept!;
  if (result.text !== abridged.text) {
    const isSure = verifies && kept.length === 0 && faults.length === 0;
    return isSure ? { changes: true } : undefined;
  }
  // The paragraphs that were left out may yet get new lines.
  if (rewraps) return undefined;
  if (kept.length === 0) return { changes: false };
  if (kept.some(wasAskedFor) || isAnyCutKept(abridged, kept)) return undefined;
  return { changes: false, keptCount: kept.length };
}
