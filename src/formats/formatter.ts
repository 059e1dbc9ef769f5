import type { Diagnostic, KeptStretch } from "../diagnostics.js";
import type { Options } from "../options/formatting.js";

export interface Formatted {
  text: string;
  warnings: Diagnostic[];
  /** Markdown only: what was left as written, in order. */
  kept?: KeptStretch[];
  /** Markdown only: under `auto`, the one that the page's own syntax tells. */
  dialect?: Exclude<Options["dialect"], "auto">;
  /** The document asks to be left alone, its line endings too. */
  ignored?: boolean;
}

export type Stage = "skim" | "parse" | "passes" | "print" | "verify";

/** What a run adds to the options. */
export interface FormatContext {
  /** The document's path, for plugins. */
  path?: string;
  /** Adds milliseconds to a stage, for `--perf-stats`. */
  recordTime?(stage: Stage, milliseconds: number): void;
  /** Told when Chinese or Japanese text gets no break, because a page may show it as a space. */
  onWithheldBreak?: () => void;
}

/**
 * Formats and verifies one markup language. The source has no BOM, and each line ends in `\n`.
 * Throws an `MdfmtError` where it cannot vouch for the result.
 */
export type Formatter = (source: string, options: Options, context: FormatContext) => Formatted;
