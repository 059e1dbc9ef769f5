import type { RootContent } from "mdast";
import { VFile } from "vfile";
import { type Diagnostic, MdfmtError } from "../diagnostics.js";
import type { FormatContext, Formatted, Stage } from "../formats/formatter.js";
import type { Options } from "../options/formatting.js";
import { lineRangeOf } from "../options/resolve.js";
import { formatBoxBodies } from "./dialects/box-bodies.js";
import { dialectNamed, dialectOfPage } from "./dialects/index.js";
import { type Parser, referenceParser, workingParserNamed } from "./parse/parsers.js";
import { type Extensions, pipelineFor } from "./pipeline.js";
import { prepareTree } from "./keep/index.js";
import { type Keep, wholeBlock } from "./keep/apply.js";
import { recognise } from "./parse/scan/recognise.js";
import { type Reading, verifierFor } from "./verify/verify.js";

const NO_EXTENSIONS: Extensions = {};
/** Each round parses the document twice. */
const MOST_ROUNDS = 12;
/** The reference parser takes seconds a megabyte. */
const LONGEST_FOR_SECOND_OPINION = 200_000;

interface Job {
  source: string;
  options: Options;
  context: FormatContext;
  extensions: Extensions;
}

interface Attempt {
  text: string;
  ignored?: true;
  /** The blocks that failed the safety check. */
  changed: RootContent[];
}

function stopwatch({ recordTime }: FormatContext): (finished: Stage) => void {
  if (!recordTime) return () => {};
  let start = performance.now();
  return (finished) => {
    const now = performance.now();
    recordTime(finished, now - start);
    start = now;
  };
}

function attempt({ source, options, context, extensions }: Job, parser: Parser, keeps: readonly Keep[]): Attempt {
  const lap = stopwatch(context);
  const reading = pipelineFor(options, dialectNamed(options.dialect), parser, extensions);
  const file = new VFile();
  const read = (text: string): Reading => {
    file.value = text;
    const tree = reading.processor.parse(file);
    return { tree, scan: recognise(tree, text, reading.grammar) };
  };
  const { tree, scan } = read(source);
  if (scan.names.has("ignoredFile")) return { text: source, ignored: true, changed: [] };
  const { processor, dialect } =
    options.dialect === "auto" ? pipelineFor(options, dialectOfPage(tree, scan.names), parser, extensions) : reading;
  lap("parse");
  const verify = options.validate ? verifierFor({ tree, scan }, read, reading.tolerances) : undefined;
  lap("verify");

  prepareTree(tree, source, dialect, options, [...scan.keeps, ...keeps]);
  processor.runSync(tree, file);
  lap("passes");
  const printed = processor.stringify(tree, file);
  // The same string again, so that later comparisons take no time.
  const text = printed === source ? source : printed;
  lap("print");
  const changed = verify && text !== source ? verify(text) : [];
  lap("verify");
  return { text, changed };
}

function placeOf({ position }: RootContent): { line: number; column: number } {
  return { line: position!.start.line, column: position!.start.column };
}

/** The net below the formatter: a block that fails the safety check stays as written, and the rest is tried again. */
function keepingChangedBlocks(job: Job, parser: Parser, failed: Attempt): Formatted {
  const keeps = new Map<number, Keep>();
  const warnings: Diagnostic[] = [];
  let { text, changed } = failed;
  for (let round = 0; changed.length > 0; round += 1) {
    const fresh = changed.filter((node) => !keeps.has(wholeBlock(job.source, node).start));
    if (fresh.length === 0 || round === MOST_ROUNDS) {
      throw new MdfmtError(
        "formatting would change what this says, so nothing was changed; this is a bug in mdfmt",
        placeOf(changed[0]!),
      );
    }
    for (const node of fresh) {
      const keep = { ...wholeBlock(job.source, node), outermost: true };
      keeps.set(keep.start, keep);
      const message = "kept as written, because formatting would change what it says; this is a bug in mdfmt";
      warnings.push({ severity: "warning", message, ...placeOf(node) });
    }
    ({ text, changed } = attempt(job, parser, [...keeps.values()]));
  }
  return { text, warnings: warnings.sort((a, b) => a.line! - b.line!) };
}

function formatPage(job: Job, parser: Parser): Formatted {
  const { source, extensions } = job;
  const first = attempt(job, parser, []);
  if (first.changed.length === 0) return { text: first.text, warnings: [], ignored: first.ignored };
  if (!extensions.parser && parser !== referenceParser && source.length <= LONGEST_FOR_SECOND_OPINION) {
    const second = attempt(job, referenceParser, []);
    if (second.changed.length === 0) return { text: second.text, warnings: [] };
  }
  return keepingChangedBlocks(job, parser, first);
}

/** Only where the site is known to be MkDocs: to GitHub, which `auto` must serve too, these bodies are code. */
function withBoxesFormatted({ source, options, extensions }: Job, parser: Parser): Formatted | undefined {
  if (options.dialect !== "mkdocs" || lineRangeOf(options) || !/^(?:!!!|\?\?\?|===)/m.test(source)) return undefined;
  const { processor, grammar } = pipelineFor(options, dialectNamed(options.dialect), parser, extensions);
  const tree = processor.parse(source);
  if (recognise(tree, source, grammar).names.has("ignoredFile")) return undefined;
  return formatBoxBodies(tree, source, options, (body, inner) => formatMarkdown(body, inner, {}, extensions));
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
  const boxes = withBoxesFormatted(job, parser);
  if (!boxes) return formatPage(job, parser);
  const page = formatPage({ ...job, source: boxes.text }, parser);
  return { ...page, warnings: [...boxes.warnings, ...page.warnings] };
}
