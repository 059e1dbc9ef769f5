import { type Diagnostic, type KeptStretch, MdfmtError, messageOf, type Place } from "../diagnostics.js";
import type { Doubt } from "../markdown/changes.js";
import type { StageTimes } from "./stage-times.js";

export interface FileDiagnostic extends Diagnostic {
  /** Set when the fault is in another file, such as a config file. */
  path?: string | undefined;
}

/** Where formatting first changes a document, and its length in lines before and after. */
export interface Change extends Place {
  originalLines: number;
  formattedLines: number;
}

/** What became of one file. Plain data, so that it can cross threads. */
export interface Outcome {
  path: string;
  status: "unchanged" | "changed" | "skipped" | "failed";
  diagnostics: FileDiagnostic[];
  /** How many stretches were kept as written unasked. It is missing if none was kept at all. */
  keptCount?: number;
  /** All of them, where the plan asks for the list. */
  kept?: KeptStretch[];
  isCached?: boolean;
  /** It says nothing: the file needs the formatters, and its thread leaves it to the backlog. */
  isHandedBack?: boolean;
  /** What its skim has left to them. */
  doubt?: Doubt | undefined;
  /** Chinese or Japanese text was left unbroken for want of `--lang`. */
  hasWithheldBreak?: boolean;
  /** Set when the file is formatted, and the cache lacks them. */
  cacheKey?: Uint8Array;
  stamp?: Uint8Array | undefined;
  original?: Uint8Array;
  formatted?: Uint8Array;
  change?: Change;
  hunks?: string;
  times?: StageTimes;
}

export function diagnosticOf(error: unknown): FileDiagnostic {
  if (error instanceof MdfmtError) {
    return { severity: "error", message: error.message, path: error.path, line: error.line, column: error.column };
  }
  const detail = process.env.MDFMT_DEBUG && error instanceof Error ? error.stack : messageOf(error);
  return { severity: "error", message: `a bug in mdfmt (set MDFMT_DEBUG=1 for its stack): ${detail}` };
}

export function failure(path: string, error: unknown): Outcome {
  return { path, status: "failed", diagnostics: [diagnosticOf(error)] };
}

/** Thrown where a file needs the formatters, on a thread that hands such files back. */
export class HandBack {
  constructor(readonly doubt?: Doubt) {}
}
