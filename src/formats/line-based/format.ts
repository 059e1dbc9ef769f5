import { MdfmtError } from "../../diagnostics.js";
import type { Options } from "../../options/formatting.js";
import { layoutOf } from "../../options/prose-settings.js";
import { lineRangeOf } from "../../options/resolve.js";
import { type ProseRules, proseRules } from "../../prose/rules.js";
import type { Layout } from "../../prose/types.js";
import { displayWidth } from "../../prose/width.js";
import type { FormatContext, Formatted, Formatter, Stage } from "../formatter.js";
import { columnAfter } from "./lines.js";
import { findProtectedLines } from "./switches.js";
import type { Paragraph, Reader, Reading } from "./types.js";
import { differsOnlyInSpace, findMisread, type Printed } from "./verify.js";
import { breakGuard } from "./words.js";

/** Readings that blame only the first of a run of misread paragraphs, since one fault can swallow all that follows. */
const CAREFUL_READINGS = 3;
const MOST_READINGS = 6;

type Wrapper = ProseRules["breakLines"];

const breakLines: Wrapper = (prose, layout, rules) => proseRules().breakLines(prose, layout, rules);

/** The new text of each paragraph that is to change, without its prefixes. */
type Rewrites = Map<Paragraph, string>;

function chooseParagraphs(lines: readonly string[], { paragraphs, literals }: Reading, options: Options): Paragraph[] {
  const isProtected = findProtectedLines(lines, literals);
  if (!isProtected) return [];
  const { first, last } = lineRangeOf(options) ?? { first: 1, last: Infinity };
  return paragraphs.filter(
    ({ start, end }) => start < last && end >= first && !isProtected.subarray(start, end).includes(1),
  );
}

function wrapParagraph(paragraph: Paragraph, layout: Layout, wrap: Wrapper, context: FormatContext): string {
  const { prose, prefix, indent, breaks } = paragraph;
  return wrap(prose, layout, {
    firstIndent: columnAfter(prefix, displayWidth),
    indent: columnAfter(indent, displayWidth),
    canBreak: breakGuard(prose, breaks),
    onWithheldBreak: context.onWithheldBreak,
  });
}

function print(lines: readonly string[], paragraphs: readonly Paragraph[], rewrites: Rewrites): [string[], Printed[]] {
  const output: string[] = [];
  let copied = 0;
  const copyUpTo = (end: number): void => {
    while (copied < end) output.push(lines[copied++]!);
  };
  const printed = paragraphs.map((paragraph) => {
    copyUpTo(paragraph.start);
    const start = output.length;
    const text = rewrites.get(paragraph);
    if (text === undefined) copyUpTo(paragraph.end);
    else {
      for (const line of (text + paragraph.suffix).split("\n")) {
        output.push((output.length === start ? paragraph.prefix : paragraph.indent) + line);
      }
      copied = paragraph.end;
    }
    return { start, end: output.length, paragraph };
  });
  copyUpTo(lines.length);
  return [output, printed];
}

/** Takes out of `rewrites`, and returns, the paragraphs that fail the safety check. */
function withdrawUnsafe(
  lines: readonly string[],
  all: readonly Paragraph[],
  rewrites: Rewrites,
  read: Reader,
  { breaksWithoutSpace = false }: Layout,
): Paragraph[] {
  const unsafe = [...rewrites].flatMap(([paragraph, text]) =>
    differsOnlyInSpace(paragraph.prose, text, breaksWithoutSpace) ? [] : [paragraph],
  );
  for (const paragraph of unsafe) rewrites.delete(paragraph);
  for (let reading = 1; rewrites.size > 0; reading += 1) {
    const [output, printed] = print(lines, all, rewrites);
    if (output.length === lines.length && output.every((line, at) => line === lines[at])) break;
    const misread = findMisread(printed, read(output).paragraphs);
    if (misread.length === 0) break;
    const suspects = misread.filter((index) => rewrites.has(all[index]!));
    if (suspects.length === 0 || reading === MOST_READINGS) {
      const line = (all[misread[0]!]?.start ?? 0) + 1;
      throw new MdfmtError("formatting would change the document's structure, so it is left as it is", { line });
    }
    for (const [at, index] of suspects.entries()) {
      if (reading <= CAREFUL_READINGS && suspects[at - 1] === index - 1) continue;
      rewrites.delete(all[index]!);
      unsafe.push(all[index]!);
    }
  }
  return unsafe.sort((a, b) => a.start - b.start);
}

function timed<Result>(context: FormatContext, stage: Stage, work: () => Result): Result {
  if (!context.recordTime) return work();
  const start = performance.now();
  const result = work();
  context.recordTime(stage, performance.now() - start);
  return result;
}

/** Makes the formatter of a language in which only the line breaks of paragraphs may change. */
export function lineBasedFormatter(read: Reader, wrap: Wrapper = breakLines): Formatter {
  return (source, options, context): Formatted => {
    const layout = layoutOf(options);
    if (!layout) return { text: source, warnings: [] };
    const lines = source.split("\n");
    const reading = timed(context, "parse", () => read(lines));
    const rewrites: Rewrites = timed(context, "passes", () => {
      const chosen = chooseParagraphs(lines, reading, options);
      return new Map(chosen.map((paragraph) => [paragraph, wrapParagraph(paragraph, layout, wrap, context)]));
    });
    const unsafe = options.validate
      ? timed(context, "verify", () => withdrawUnsafe(lines, reading.paragraphs, rewrites, read, layout))
      : [];
    return {
      text: timed(context, "print", () => print(lines, reading.paragraphs, rewrites)[0].join("\n")),
      warnings: unsafe.map(({ start }) => ({
        severity: "warning",
        message: "formatting would change what this paragraph means, so it is kept as written",
        line: start + 1,
        column: 1,
      })),
    };
  };
}
