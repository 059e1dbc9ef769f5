import { pathToFileURL } from "node:url";
import type { Diagnostic, Range, TextEdit } from "vscode-languageserver";
import type { FileDiagnostic } from "../../run/outcome.js";
import { formatSource, type Source } from "../format-source.js";
import { describeFault } from "../setup.js";
import { editsBetween, type Lines } from "../text-edits.js";
import { findUnformatted, type Unformatted } from "./unformatted.js";

const SEVERITY = { error: 1, warning: 2, information: 3 } as const;

export interface Finding extends Unformatted {
  diagnostic: Diagnostic;
}

/** All that there is to say of one version of a document. */
export interface Review {
  source: Source;
  formatted: string;
  faults: FileDiagnostic[];
  findings: Finding[];
  diagnostics: Diagnostic[];
}

function rangeOf({ first, last }: Lines, lines: string[]): Range {
  return { start: { line: first, character: 0 }, end: { line: last, character: lines[last]?.length ?? 0 } };
}

/** A fault in another file, such as a config, is shown on the first line with a link to its place. */
export function faultDiagnostic(fault: FileDiagnostic, text: string): Diagnostic {
  const line = (fault.line ?? 1) - 1;
  const shownAt = fault.path === undefined ? line : 0;
  const diagnostic = {
    range: rangeOf({ first: shownAt, last: shownAt }, text.split(/\r\n?|\n/, shownAt + 1)),
    severity: SEVERITY[fault.severity],
    source: "mdfmt",
    message: fault.message,
  };
  if (fault.path === undefined) return diagnostic;
  const start = { line, character: (fault.column ?? 1) - 1 };
  const location = { uri: pathToFileURL(fault.path).href, range: { start, end: start } };
  const relatedInformation = [{ location, message: fault.message }];
  return { ...diagnostic, message: describeFault(fault, process.cwd()), relatedInformation };
}

export async function review(source: Source): Promise<Review> {
  const { text: formatted, diagnostics: faults } = await formatSource(source);
  const lines = source.text.split(/\r\n?|\n/);
  const findings = findUnformatted(source.text, formatted, source.settings.options).map((found) => {
    const { message } = found;
    const range = rangeOf(found, lines);
    return {
      ...found,
      diagnostic: { range, severity: SEVERITY.information, source: "mdfmt", code: "needs-reformat", message },
    };
  });
  const diagnostics = [
    ...faults.map((fault) => faultDiagnostic(fault, source.text)),
    ...findings.map(({ diagnostic }) => diagnostic),
  ];
  return { source, formatted, faults, findings, diagnostics };
}

/** Lines as `--range` takes them. */
export function rangeOption({ first, last }: Lines): string {
  return `${first + 1}:${last + 1}`;
}

export function fixAll({ source, formatted }: Review): TextEdit[] {
  return editsBetween(source.text, formatted);
}
