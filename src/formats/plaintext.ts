import { MdfmtError } from "../diagnostics.js";
import type { Options } from "../options/formatting.js";
import { typographyOf } from "../options/prose-settings.js";
import { lineRangeOf } from "../options/resolve.js";
import { applyEdits } from "../prose/edit-prose.js";
import { proseRules } from "../prose/rules.js";
import type { Typography } from "../prose/types.js";
import type { FormatContext, Formatted } from "./formatter.js";
import { lineBasedFormatter } from "./line-based/format.js";
import { findProtectedLines } from "./line-based/switches.js";
import { findCode, prefixLengthOf, readPlaintext } from "./plaintext-reader.js";

/** Edits the lines where they stand, so that a range means the same lines afterwards. */
function applyTypography(source: string, typography: Typography, options: Options): string {
  const lines = source.split("\n");
  const { paragraphs, literals } = readPlaintext(lines);
  const isProtected = findProtectedLines(lines, literals);
  if (!isProtected) return source;
  const range = lineRangeOf(options);
  const { foldTypography, typographyEdits } = proseRules();
  for (const { start, end } of paragraphs) {
    if (isProtected[start] || (range && (start >= range.last || end < range.first))) continue;
    const written = lines.slice(start, end);
    const prefixes = written.map((line) => line.slice(0, prefixLengthOf(line)));
    const text = written.map((line, at) => line.slice(prefixes[at]!.length)).join("\n");
    const edited = applyEdits(text, typographyEdits({ text, spans: findCode(text) }, typography));
    if (options.validate && foldTypography(edited, typography) !== foldTypography(text, typography)) {
      throw new MdfmtError("typography would change the words, so the file is left as it is", { line: start + 1 });
    }
    for (const [at, line] of edited.split("\n").entries()) lines[start + at] = prefixes[at]! + line;
  }
  return lines.join("\n");
}

export function formatPlaintext(source: string, options: Options, context: FormatContext): Formatted {
  const typography = typographyOf(options);
  const text = typography ? applyTypography(source, typography, options) : source;
  return lineBasedFormatter(readPlaintext)(text, options, context);
}
