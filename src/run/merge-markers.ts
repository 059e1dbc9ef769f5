import { MdfmtError } from "../diagnostics.js";
import { normalise } from "../line-endings.js";
import { dialectNamed } from "../markdown/dialects/index.js";
import { parseMarkdown } from "../markdown/parse/parse.js";
import { parserNamed } from "../markdown/parse/parsers.js";
import type { Options } from "../options/formatting.js";

/** Git puts a label after each, which tells it from an underline. `=======` alone is no sign of anything. */
const MARKER = /^(<{3,}|>{3,}) \S/;
const USUAL_SIZE = 7;

/** The first and last lines of the code that Markdown's parser does not know, and of text that is left as written. */
const LITERAL_BLOCKS: [RegExp, RegExp][] = [
  [/^ {0,3}<pre\b/i, /<\/pre>/i],
  [/^\s*\{(?:%-?|\{<) *highlight\b/, /\{(?:%-? *end|\{< *\/)highlight\b/],
  [/^\s*#\+begin_(?:src|example)\b/i, /^\s*#\+end_(?:src|example)\b/i],
  [/^\s*\\begin\{(?:[vV]erbatim|lstlisting|minted)\*?\}/, /\\end\{(?:[vV]erbatim|lstlisting|minted)\*?\}/],
  [/^<!-- *(?:mdfmt-off|[\w-]+-ignore-start) *-->/, /^<!-- *(?:mdfmt-on|[\w-]+-ignore-end) *-->/],
];
const IGNORED_FILE = /^<!-- *[\w-]+-ignore-file *-->/;

/** The indexes of the lines that are markers. The attribute `conflict-marker-size` can give them any size. */
function markersIn(lines: string[], isConflicted: boolean): number[] {
  const runs = lines.map((line) => MARKER.exec(line)?.[1] ?? "");
  const closings = new Set(runs);
  const isInQuote = (at: number): boolean =>
    [at - 1, at + 1].some((near) => lines[near]?.startsWith(">>") && runs[near]!.length !== USUAL_SIZE);
  return runs.flatMap((run, at) => {
    // One marker that was left behind counts too.
    if (run.length === USUAL_SIZE) return run[0] === "<" || !isInQuote(at) ? [at] : [];
    const isPaired = run[0] === "<" && closings.has(">".repeat(run.length));
    return isPaired && (isConflicted || run.length > USUAL_SIZE) ? [at] : [];
  });
}

function literalLinesOf(body: string, lines: string[], { format, parser }: Options): boolean[] {
  const isLiteral = lines.map(() => false);
  // A marker starts its line, so it is in no list or quote.
  const blocks = format === "markdown" ? parseMarkdown(body, dialectNamed("gfm"), parserNamed(parser)).children : [];
  for (const { type, position } of blocks) {
    if (type === "code") isLiteral.fill(true, position!.start.line - 1, position!.end.line);
  }
  let open: { start: number; closing: RegExp } | undefined;
  for (const [at, line] of lines.entries()) {
    if (isLiteral[at]) continue;
    if (IGNORED_FILE.test(line)) return isLiteral.fill(true);
    const closing = open ? undefined : LITERAL_BLOCKS.find(([opening]) => opening.test(line))?.[1];
    if (closing) open = { start: at, closing };
    if (!open?.closing.test(line)) continue;
    isLiteral.fill(true, open.start, at);
    open = undefined;
  }
  return isLiteral;
}

/**
 * Throws for a file in the middle of a merge, since `>>>>>>> b` reads as a quote and `=======` as an underline.
 * Markers in code are text for as long as git lists no conflict in the file. The caller asks git, so that the
 * formatters' bundle need not hold the readers of its files.
 */
export function checkMergeMarkers(text: string, options: Options, isConflicted: boolean): void {
  const { body } = normalise(text);
  const lines = body.split("\n");
  const markers = markersIn(lines, isConflicted);
  const isLiteral = isConflicted || markers.length === 0 ? [] : literalLinesOf(body, lines, options);
  const first = markers.find((at) => !isLiteral[at]);
  if (first === undefined) return;
  const advice = isConflicted ? "resolve it, and git add the file" : "resolve it, or put an example in a code block";
  throw new MdfmtError(`this is the marker of a merge conflict; ${advice}`, { line: first + 1, column: 1 });
}
