// The order of the steps: parse, keep, passes, print, verify. What fails the last is kept in the next try.
import { VFile } from "vfile";
import { type Diagnostic, MdfmtError, placeAt } from "../diagnostics.js";
import type { FormatContext, Formatted, Stage } from "../formats/formatter.js";
import type { Options } from "../options/formatting.js";
import { layoutOf } from "../options/prose-settings.js";
import { lineRangeOf } from "../options/resolve.js";
import { because, type Keep, type Why } from "./ast/keep.js";
import { wholeBlock } from "./keep/apply.js";
import { applyKeeps } from "./keep/index.js";
import { stretchesOf } from "./keep/report.js";
import { type Document, parseDocument } from "./parse/document.js";
import { type Parser, referenceParser, workingParserNamed } from "./parse/parsers.js";
import { type Extensions, pipelineFor } from "./pipeline.js";
import type { ContainerRule } from "./syntax/containers.js";
import { judgesFor } from "./verify/judges.js";
import { keepsToSatisfy } from "./verify/renderer-check.js";
import { verifierFor } from "./verify/verify.js";

const NO_EXTENSIONS: Extensions = {};
/** Each parses the document twice. */
const MOST_TRIES = 14;
const MOST_ROUNDS = 4;
/** The reference parser takes seconds a megabyte. */
const LONGEST_FOR_SECOND_OPINION = 200_000;
const FAILED = because("verifyFailed", "formatting would change what it says; this is a bug in mdfmt");

export interface Job {
  source: string;
  options: Options;
  context: FormatContext;
  extensions: Extensions;
}

interface Attempt {
  result: Formatted;
  /** What the checks found, which must be kept in the next try. If there is any, the result is of no use. */
  faults: Keep[];
}

export function stopwatch({ recordTime }: FormatContext): (finished: Stage) => void {
  if (!recordTime) return () => {};
  let start = performance.now();
  return (finished) => {
    const now = performance.now();
    recordTime(finished, now - start);
    start = now;
  };
}

function untouched(source: string, why: Why): Formatted {
  return { text: source, warnings: [], kept: stretchesOf(source, [{ start: 0, end: source.length, ...why }]) };
}

export function parse({ source, options, context, extensions }: Job, parser: Parser): Document {
  const lap = stopwatch(context);
  // A plugin that extends the parser may have its own reading of the lines of containers.
  const containers = extensions.parser === undefined || (({ isPlugins }: ContainerRule) => isPlugins === true);
  const document = parseDocument(source, {
    dialect: options.dialect,
    parser,
    grammarOf: extensions.grammarOf,
    containers,
  });
  lap("parse");
  return document;
}

export function attempt(
  job: Job,
  document: Document,
  parser: Parser,
  earlier: readonly Keep[],
  isChecked = true,
): Attempt {
  const { options, context, extensions } = job;
  const lap = stopwatch(context);
  const { source, tree, scan, dialect } = document;
  if (scan.names.has("ignoredFile")) {
    const result = untouched(source, because("ignoreComment", "a comment asks for it"));
    return { result: { ...result, dialect: dialect.name, ignored: true }, faults: [] };
  }
  const { processor, tolerances } = pipelineFor(options, scan.grammar, extensions.passes);
  const verify = isChecked && options.validate ? verifierFor(document, parser, tolerances) : undefined;
  lap("verify");

  const keeps = applyKeeps(document, options, earlier);
  const page = { source, hasContainers: scan.containers.length > 0, keeps, onWithheldBreak: context.onWithheldBreak };
  const file = new VFile({ data: { page } });
  processor.runSync(tree, file);
  lap("passes");
  const printed = processor.stringify(tree, file);
  // The same string again, so that later comparisons take no time.
  const text = printed === source ? source : printed;
  lap("print");

  let faults: Keep[] = [];
  if (isChecked && text !== source) {
    faults = (verify?.(text) ?? []).map((node) => ({ ...wholeBlock(source, node), outermost: true, ...FAILED }));
    for (const judge of judgesFor(document, parser, tolerances))
      if (faults.length === 0) faults = keepsToSatisfy(judge, document, text, layoutOf(options) !== undefined);
  }
  lap("verify");
  return { result: { text, warnings: [], kept: stretchesOf(source, page.keeps), dialect: dialect.name }, faults };
}

function isFailure({ reason }: Keep): boolean {
  return reason === FAILED.reason;
}

function warningFor(source: string, { start }: Keep): Diagnostic {
  return { severity: "warning", message: `kept as written, because ${FAILED.detail}`, ...placeAt(source, start) };
}

/** Tries until the checks pass. Without `mayWarn`, it gives up where the tree would change. */
function settle(job: Job, parser: Parser, mayWarn: boolean, rounds = MOST_ROUNDS): Formatted | undefined {
  const { source } = job;
  const keeps = new Map<string, Keep>();
  for (let tries = 1; ; tries += 1) {
    const { result, faults } = attempt(job, parse(job, parser), parser, [...keeps.values()]);
    const [fault] = faults;
    if (!fault) {
      const failures = [...keeps.values()].filter(isFailure).sort((a, b) => a.start - b.start);
      if (failures.length > 0) return { ...result, warnings: failures.map((keep) => warningFor(source, keep)) };
      // A judge may blame more than it has to, and less once the rest is formatted: a second run must find nothing.
      const mayGoOn = keeps.size > 0 && rounds > 1 && result.text !== source && !lineRangeOf(job.options);
      const next = mayGoOn ? settle({ ...job, source: result.text }, parser, false, rounds - 1) : undefined;
      return next ? { ...result, text: next.text } : result;
    }
    if (isFailure(fault) && !mayWarn) return undefined;
    const known = keeps.size;
    for (const keep of faults) keeps.set(`${keep.start} ${keep.end} ${keep.only}`, keep);
    if (keeps.size > known && tries < MOST_TRIES) continue;
    if (!isFailure(fault))
      return { ...untouched(source, because(fault.reason, fault.detail)), dialect: result.dialect };
    throw new MdfmtError(
      "formatting would change what this says, so nothing was changed; this is a bug in mdfmt",
      placeAt(source, fault.start),
    );
  }
}

export type MarkdownFormatter = typeof formatMarkdown;

export function formatMarkdown(
  source: string,
  options: Options,
  context: FormatContext,
  extensions = NO_EXTENSIONS,
): Formatted {
  const job = { source, options, context, extensions };
  const parser = extensions.parser ?? workingParserNamed(options.parser);
  const hasSecondOpinion =
    !extensions.parser && parser !== referenceParser && source.length <= LONGEST_FOR_SECOND_OPINION;
  if (!hasSecondOpinion) return settle(job, parser, true)!;
  return settle(job, parser, false) ?? settle(job, referenceParser, false) ?? settle(job, parser, true)!;
}
