import path from "node:path";
import { requireLate } from "../package-files.js";
import type { Diagnostic } from "../diagnostics.js";
import type { RunOptions } from "../options/running.js";
import { withoutCommands } from "./ci-commands.js";
import { printable, stderr, stdout } from "./terminal.js";
import { packageVersion } from "./version.js";

/** A note is no fault, and never changes the exit code. */
type Message = Omit<Diagnostic, "severity"> & { severity: Diagnostic["severity"] | "note" };

export interface Finding extends Message {
  path: string;
  /** In kebab case, such as `needs-reformat`. */
  rule: string;
  /** More fields for the JSON report. */
  details?: Record<string, unknown>;
}

export type OutputFormat = RunOptions["outputFormat"];

/** A line that starts with `::` is a command to GitHub Actions. */
export function shownPath(file: string): string {
  return printable(/^\s*::/.test(file) ? `./${file}` : file);
}

/** `path:line:column: severity: message`. A fault of a whole file has no line, and one of the run has no path. */
export function diagnosticLine(file: string | undefined, diagnostic: Message, channel = stderr): string {
  const { severity, message, line, column = 1 } = diagnostic;
  const place = file === undefined ? "mdfmt" : shownPath(file) + (line === undefined ? "" : `:${line}:${column}`);
  const label = severity === "note" ? "note:" : channel.paint(severity === "error" ? "red" : "yellow", `${severity}:`);
  return `${channel.paint("bold", `${place}:`)} ${label} ${printable(message)}\n`;
}

function asText(findings: Finding[]): string {
  return findings
    .map((finding) =>
      diagnosticLine(finding.path, { ...finding, message: `${finding.message} [${finding.rule}]` }, stdout),
    )
    .join("");
}

function json(value: unknown): string {
  return `${withoutCommands(JSON.stringify(value, undefined, 2), "\\u005b")}\n`;
}

function asJson(findings: Finding[]): string {
  const entries = findings.map(({ path: file, line = 1, column = 1, severity, rule, message, details }) => {
    return { file, line, column, severity, rule, message, ...details };
  });
  return json(entries);
}

function uriOf(file: string): string {
  const { pathToFileURL } = requireLate<typeof import("node:url")>("node:url");
  return path.isAbsolute(file) ? pathToFileURL(file).href : file.split(path.sep).map(encodeURIComponent).join("/");
}

function asSarif(findings: Finding[]): string {
  const ruleIds = [...new Set(findings.map(({ rule }) => rule))].sort();
  const results = findings.map(({ path: file, line = 1, column = 1, severity, rule, message }) => ({
    ruleId: `mdfmt/${rule}`,
    ruleIndex: ruleIds.indexOf(rule),
    level: severity,
    // SARIF reads `{0}` as a placeholder and `[text](target)` as a link.
    message: { text: message.replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&") },
    locations: [
      {
        physicalLocation: { artifactLocation: { uri: uriOf(file) }, region: { startLine: line, startColumn: column } },
      },
    ],
  }));
  const driver = { name: "mdfmt", version: packageVersion(), rules: ruleIds.map((rule) => ({ id: `mdfmt/${rule}` })) };
  const runs = [{ tool: { driver }, columnKind: "utf16CodeUnits", results }];
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs };
  return json(log);
}

function asGithub(findings: Finding[]): string {
  const data = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  // GitHub places an annotation by its path from the repository's root, whatever folder the step ran in.
  const root = process.env.GITHUB_WORKSPACE || process.cwd();
  return findings
    .map(({ path: file, line = 1, column = 1, severity, rule, message }) => {
      const name = property(path.relative(root, file).replaceAll(path.sep, "/"));
      const title = property(`mdfmt/${rule}`);
      return `::${severity} file=${name},line=${line},col=${column},title=${title}::${data(message)}\n`;
    })
    .join("");
}

const REPORTERS = { text: asText, json: asJson, sarif: asSarif, github: asGithub };

/** Prints findings to stdout, in the order given. */
export function reportFindings(findings: Finding[], format: OutputFormat): void {
  stdout.write(REPORTERS[format](findings));
}
