import type { Outcome } from "../run/outcome.js";
import { now, type StageTimes } from "../run/stage-times.js";
import { diagnosticLine, type Finding, shownPath } from "./findings.js";
import type { Action, Request } from "./request.js";
import { counted, stderr } from "./terminal.js";

const STAGES = [
  "start",
  "discover",
  "config",
  "cache",
  "read",
  "skim",
  "parse",
  "passes",
  "print",
  "verify",
  "write",
] as const;

const WITHHELD_BREAK =
  "Chinese or Japanese text was not broken, since a page may show the break as a space; " +
  "--lang zh or --lang ja allows it";

function changedVerb(action: Action): string {
  return action === "check" || action === "diff" ? "would be reformatted" : "reformatted";
}

/** An outcome's errors and warnings, and its change if that was located. */
export function findingsOf({ path, status, diagnostics, change }: Outcome, action: Action): Finding[] {
  const findings = diagnostics.map((diagnostic): Finding => {
    return { ...diagnostic, path: diagnostic.path ?? path, rule: diagnostic.severity };
  });
  if (status !== "changed" || !change) return findings;
  const { line, column, originalLines, formattedLines } = change;
  const [rule, message] =
    action === "write"
      ? ["reformatted", "reformatted; the first change is here"]
      : ["needs-reformat", "not formatted; the first difference is here (run mdfmt -i)"];
  const details = { original_lines: originalLines, formatted_lines: formattedLines };
  return [{ path, line, column, severity: "warning", rule, message, details }, ...findings];
}

export function notesOf({ path, kept = [] }: Outcome): Finding[] {
  return kept.map(({ line, column, endLine, reason, message }) => {
    const details = { end_line: endLine, reason };
    return {
      path,
      line,
      column,
      severity: "note",
      rule: "kept-as-written",
      message: `kept as written: ${message}`,
      details,
    };
  });
}

function summaryOf(outcomes: Outcome[], { action, run }: Request): string {
  const labels = { changed: changedVerb(action), unchanged: "already formatted", skipped: "skipped", failed: "failed" };
  const parts = Object.entries(labels).flatMap(([status, label]) => {
    const count = outcomes.filter((outcome) => outcome.status === status).length;
    return count === 0 ? [] : [`${counted(count, "file")} ${label}`];
  });
  const kept = outcomes.reduce((sum, { keptCount = 0 }) => sum + keptCount, 0);
  if (kept > 0) parts.push(`${counted(kept, "block")} kept as written${run.verbose ? "" : " (--verbose says why)"}`);
  return `${parts.join(", ") || "No files to format"}\n`;
}

/** Prints diagnostics and the summary to stderr. A broken config fails many files, and is shown once. */
export function reportOutcomes(outcomes: Outcome[], request: Request): void {
  const { action, paths, run } = request;
  const lines = new Set<string>();
  for (const outcome of outcomes) {
    const { path, status, diagnostics, isCached } = outcome;
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === "error" || !run.quiet) lines.add(diagnosticLine(diagnostic.path ?? path, diagnostic));
    }
    if (!run.verbose || status === "failed" || status === "skipped") continue;
    for (const note of notesOf(outcome)) lines.add(diagnosticLine(path, note));
    const state = status === "changed" ? changedVerb(action) : `unchanged${isCached ? " (cached)" : ""}`;
    lines.add(`${shownPath(path)}: ${state}\n`);
  }
  // Editors mix a filter's stderr into the document, so a filter that works says nothing.
  const isFilter = action === "print" && (outcomes.length === 1 || lines.size === 0);
  const withheld = outcomes.find(({ hasWithheldBreak }) => hasWithheldBreak);
  if (withheld && !run.quiet && (paths.length > 0 || action !== "print" || stderr.isTerminal)) {
    lines.add(diagnosticLine(withheld.path, { severity: "note", message: WITHHELD_BREAK }));
  }
  stderr.write([...lines].join("") + (run.quiet || isFilter || action === "list" ? "" : summaryOf(outcomes, request)));
}

export function reportTimes(outcomes: Outcome[], runTimes: StageTimes, threads: number): void {
  const row = (label: string, milliseconds: number): string =>
    `${label.padEnd(9)}${milliseconds.toFixed(1).padStart(9)} ms\n`;
  const stages = STAGES.map((stage) =>
    row(
      stage,
      outcomes.reduce((sum, { times }) => sum + (times?.[stage] ?? 0), runTimes[stage] ?? 0),
    ),
  );
  const cached = outcomes.filter((outcome) => outcome.isCached).length;
  const counts = `${counted(outcomes.length, "file")}, ${cached} from the cache, ${counted(threads, "thread")}`;
  stderr.write(
    `${counts}${threads > 1 ? " (stage times add up across threads)" : ""}\n${stages.join("")}${row("total", now())}`,
  );
}
