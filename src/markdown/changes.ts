// Tells whether formatting would change a page, by formatting only the chunks that the skim could not pass. It gives no
// text, so whatever is written has been parsed and verified whole.
import type { FormatContext } from "../formats/formatter.js";
import type { Options } from "../options/formatting.js";
import { layoutOf } from "../options/prose-settings.js";
import type { Range } from "./ast/nodes.js";
import { dialectNamed } from "./dialects/index.js";
import { attempt, type Job, parse, stopwatch } from "./format.js";
import { workingParserNamed } from "./parse/parsers.js";
import { abridge, areCutsClean } from "./skim/abridge.js";
import { endOfChunk, isSimple } from "./skim/chunks.js";
import { skimFor } from "./skim/skim.js";
import { type Grammar, grammarOf } from "./syntax/grammar.js";
import { hasJudges } from "./verify/judges.js";

/** One of these mostly changes, if any does. */
const FIRST_CHUNKS = 2;
/** From here on, what a second try may save is worth its cost. */
const MANY_CHUNKS = 6;
/** In characters: enough to hold a paragraph that gets new lines, on a page that was never wrapped so. */
const HEAD_LENGTH = 600;
/** A break that is withheld there has to be told of. */
const CJK = /[\u2e80-\uffff]/;

/** It cannot tell once a block is kept, or where the rest of the page may have a say. */
function changesIn(job: Job, chunks: readonly Range[], mayAnswerYes: boolean): boolean | undefined {
  const parser = workingParserNamed(job.options.parser);
  const abridged = abridge(job.source, chunks, layoutOf(job.options) !== undefined);
  const document = parse({ ...job, source: abridged.text }, parser);
  if (document.isGuessed || !areCutsClean(document, abridged)) return undefined;
  const verifies = mayAnswerYes && !hasJudges(document);
  const { result, faults } = attempt(job, document, parser, [], verifies);
  if (result.kept!.length > 0 || faults.length > 0) return undefined;
  return result.text === abridged.text ? false : verifies || undefined;
}

/** Once one chunk changes, the others matter only for their syntax, and for what is kept of them. */
function withSyntax({ source }: Job, grammar: Grammar, first: readonly Range[], others: readonly Range[]): Range[] {
  return [...first, ...others.filter(({ start, end }) => !isSimple(source.slice(start, end), grammar.candidates!))];
}

function headOf(source: string): Range {
  let end = 0;
  while (end < Math.min(HEAD_LENGTH, source.length)) end = endOfChunk(source, end);
  return { start: 0, end };
}

/**
 * Whether `formatMarkdown` would change a page. If it answers, nothing would be kept as written. Without
 * `mayAnswerYes` it spends no time on verifying a change.
 */
export function changesMarkdown(
  source: string,
  options: Options,
  context: FormatContext,
  mayAnswerYes: boolean,
): boolean | undefined {
  const grammar = grammarOf(dialectNamed(options.dialect));
  const skim = skimFor(options, grammar);
  const rewraps = layoutOf(options) !== undefined;
  // No skim can tell that a paragraph has its breaks in the right places.
  if (!skim || (rewraps && (!mayAnswerYes || CJK.test(source)))) return undefined;
  const lap = stopwatch(context);
  const chunks = skim(source);
  lap("skim");
  if (!chunks) return undefined;

  const job = { source, options, context, extensions: {} };
  if (rewraps) {
    const head = headOf(source);
    const below = chunks.filter(({ end }) => end > head.end);
    if ((below[0]?.start ?? head.end) < head.end) return undefined;
    return changesIn(job, withSyntax(job, grammar, [head], below), true) || undefined;
  }
  if (chunks.length === 0) return false;
  if (chunks.length >= MANY_CHUNKS && mayAnswerYes) {
    const some = withSyntax(job, grammar, chunks.slice(0, FIRST_CHUNKS), chunks.slice(FIRST_CHUNKS));
    const changes = chunks.length - some.length >= FIRST_CHUNKS && changesIn(job, some, true);
    if (changes !== false) return changes;
  }
  return changesIn(job, chunks, mayAnswerYes);
}
