// The edits are in a bundle of their own, so that a run without them pays nothing.
import type { MarkdownFormatter } from "../../markdown/format.js";
import type { Options } from "../../options/formatting.js";
import { loadVendor } from "../../package-files.js";
import type * as Edits from "../../vendor/edits.js";

export function withEditsFor(options: Options, format: MarkdownFormatter): MarkdownFormatter {
  if (!options.toc && !options.addIds && !options.shiftHeadings) return format;
  return loadVendor<typeof Edits>("edits").withEdits(format);
}
