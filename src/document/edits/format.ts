import type { Diagnostic } from "../../diagnostics.js";
import { isIgnoredFile } from "../../editing/parse-tree.js";
import type { MarkdownFormatter } from "../../markdown/format.js";
import type { Options } from "../../options/formatting.js";
import { lineRangeOf } from "../../options/resolve.js";
import { type Page, readPage } from "../page.js";
import { isIgnored } from "../walk.js";
import { addIds, type HeadingFilter, shiftHeadings } from "./headings.js";
import { mayHaveToc, refreshToc } from "./toc.js";

/** `--range` follows the lines that an edit within it adds or takes away. */
function withRangeMoved(options: Options, before: Page, after: Page): Options {
  const range = lineRangeOf(options);
  if (!range) return options;
  const growth = after.text.split("\n").length - before.text.split("\n").length;
  return { ...options, range: `${range.first}:${Math.max(range.first, range.last + growth)}` };
}

function headingsToEdit(options: Options): HeadingFilter {
  const { first, last } = lineRangeOf(options) ?? { first: 1, last: Infinity };
  return ({ node: { position }, ancestors }) =>
    position!.end.line >= first && position!.start.line <= last && !isIgnored(ancestors);
}

function editHeadings(page: Page, options: Options, warnings: Diagnostic[]): { text: string; options: Options } {
  const left = options.shiftHeadings && page.headings.find(({ ancestors }) => isIgnored(ancestors));
  if (left) {
    const { line, column } = left.node.position!.start;
    warnings.push({ severity: "warning", message: "not shifted, because an ignore comment covers it", line, column });
  }
  const shifted = shiftHeadings(page, options.shiftHeadings ?? 0, headingsToEdit(options));
  const edited = options.addIds ? addIds(shifted, headingsToEdit(withRangeMoved(options, page, shifted))) : shifted;
  return { text: edited.text, options: withRangeMoved(options, page, edited) };
}

/** Edits change the document on purpose, so each has its own check. Its result is formatted like any other input. */
export function withEdits(format: MarkdownFormatter): MarkdownFormatter {
  return (source, options, context, extensions) => {
    const warnings: Diagnostic[] = [];
    let edited = { text: source, options };
    if (options.addIds || options.shiftHeadings) {
      const page = readPage(source, options, extensions);
      if (isIgnoredFile(page.tree)) return { text: source, warnings, ignored: true };
      edited = editHeadings(page, options, warnings);
    }
    const result = format(edited.text, edited.options, context, extensions);
    if (result.ignored) return result;
    warnings.push(...result.warnings);
    if (!options.toc || options.range || !mayHaveToc(result.text)) return { ...result, warnings };

    // Typography can change a heading's slug, as in `A -- B`, so the contents are made from formatted headings.
    const { text } = refreshToc(readPage(result.text, options, extensions), options, warnings);
    if (text === result.text) return { ...result, warnings };
    const final = format(text, options, context, extensions);
    return { ...final, warnings: result.warnings.length > 0 ? warnings : [...warnings, ...final.warnings] };
  };
}
