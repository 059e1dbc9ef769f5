// Does all the work, so that no document can freeze the page.
import { check, formatDetailed, type FormatOptions, MdfmtError } from "mdfmt/browser";
import { messageOf } from "../../src/diagnostics.js";
import { toHtml } from "../../src/library/html.js";
import { type DiffRow, diffRows } from "./diff-rows.js";
import type { State } from "./state.js";

export interface Note {
  severity: "error" | "warning" | "note";
  message: string;
  line?: number | undefined;
}

export interface Report {
  text: string;
  summary: string;
  notes: Note[];
  diff: DiffRow[];
  /** As sanitised HTML. Only Markdown has them. */
  pages?: { before: string; after: string; areSame: boolean };
}

const NO_EDITS = { toc: false, addIds: false, shiftHeadings: undefined };

function noteOf(error: unknown, lead = ""): Note {
  if (error instanceof MdfmtError) return { severity: "error", message: lead + error.message, line: error.line };
  return { severity: "error", message: `${lead}a bug in mdfmt: ${messageOf(error)}` };
}

/** Outside `pre`, a browser shows any run of white space as one space. */
function asSeen(html: string): string {
  return html.replace(/(<pre[ >][^]*?<\/pre>)|[ \t\r\n]+/g, (_, pre?: string) => pre ?? " ");
}

function pagesOf(input: string, result: string, { dialect }: FormatOptions): Report["pages"] {
  const [before, after] = [toHtml(input, { dialect }), toHtml(result, { dialect })];
  return { before, after, areSame: asSeen(before) === asSeen(after) };
}

function reportOn({ text: input, options }: State): Report {
  const result = formatDetailed(input, options);
  const { text, warnings } = result;
  // Edits run first and move the text, so the places come from a run without them.
  const hasEdits = options.toc || options.addIds || options.shiftHeadings;
  const { kept } = hasEdits ? formatDetailed(input, { ...options, ...NO_EDITS }) : result;
  const notes = kept
    .filter(({ reason }) => reason !== "verifyFailed")
    .map(({ line, message }): Note => ({ severity: "note", line, message: `kept as written: ${message}` }));
  const summary = text === input ? "already formatted" : "formatted";
  const report: Report = { text, summary, notes: [...warnings, ...notes], diff: diffRows(input, text) };
  try {
    // Shifting headings is meant to work again each time.
    if (text !== input && !options.shiftHeadings && !options.range && !check(text, options)) {
      report.notes.push({ severity: "warning", message: "a second run changes the result; this is a bug in mdfmt" });
    }
    if ((options.format ?? "markdown") === "markdown") report.pages = pagesOf(input, text, options);
  } catch (error) {
    report.notes.push(noteOf(error, "no pages: "));
  }
  return report;
}

addEventListener("message", ({ data: state }: MessageEvent<State>) => {
  try {
    postMessage(reportOn(state));
  } catch (error) {
    postMessage({ text: "", summary: "not formatted", notes: [noteOf(error)], diff: [] } satisfies Report);
  }
});
