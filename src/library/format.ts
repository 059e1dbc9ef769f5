import type { Diagnostic, KeptStretch } from "../diagnostics.js";
import { formatText } from "../format-text.js";
import type { FormatOptions } from "../options/formatting.js";
import { checkText, optionsFrom } from "./arguments.js";

/** Returns the formatted text. Reads no config file. */
export function format(text: string, options: FormatOptions = {}): string {
  return formatText(checkText(text), optionsFrom(options)).text;
}

export interface FormatResult {
  text: string;
  /** The stretches of the input that were left as written, and why. */
  kept: KeptStretch[];
  warnings: Diagnostic[];
}

/** As `format`, but it also says what it left alone. */
export function formatDetailed(text: string, options: FormatOptions = {}): FormatResult {
  const { text: formatted, kept = [], warnings } = formatText(checkText(text), optionsFrom(options));
  return { text: formatted, kept, warnings };
}

/** Converts a page or a fragment of HTML to formatted Markdown. */
export function fromHtml(html: string, options: Omit<FormatOptions, "format" | "range"> = {}): string {
  return formatText(checkText(html), { ...optionsFrom(options), format: "html" }).text;
}

/** Whether the text is formatted already. */
export function check(text: string, options: FormatOptions = {}): boolean {
  return format(text, options) === text;
}
