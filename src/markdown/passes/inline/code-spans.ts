import type { InlineCode } from "mdast";
import { longestRunOf } from "../../source/positions.js";

/** On one line, between runs of backticks that are one longer than any inside, and padded only if it must be. */
export function minimalCodeSpan({ value }: InlineCode, written: string, isInTable: boolean): string {
  // Parsers disagree on whether the indent of a later line is a part of the code.
  if (/\n[ \t]/.test(written)) return written;
  const line = value.replaceAll("\n", " ");
  const code = isInTable ? line.replaceAll("|", "\\|") : line;
  const fence = "`".repeat(longestRunOf("`", code) + 1);
  const isPadded = fence.length > 1 || (code.startsWith(" ") && code.endsWith(" ") && /[^ ]/.test(code));
  return isPadded ? `${fence} ${code} ${fence}` : fence + code + fence;
}
