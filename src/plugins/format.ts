import { type Diagnostic, MdfmtError } from "../diagnostics.js";
import type { Formatter } from "../formats/formatter.js";
import { isIgnoredFile } from "../editing/parse-tree.js";
import { firstUnlikeBlock } from "../editing/same-tree.js";
import type { MarkdownFormatter } from "../markdown/format.js";
import type { Options } from "../options/formatting.js";
import { formatCodeBlocks } from "./code-formatters.js";
import type { Toolkit } from "./toolkit.js";

/** Prints with the user's handlers, which may respell a node but not change what it says. */
function printedWithHandlers(text: string, options: Options, toolkit: Toolkit): string {
  if (Object.keys(toolkit.handlers).length === 0) return text;
  const tree = toolkit.parse(text, options);
  const printed = toolkit.stringify(tree, options);
  const changed =
    options.validate && firstUnlikeBlock(tree, toolkit.parse(printed, options), toolkit.extensions.ownTypes!);
  if (changed)
    throw new MdfmtError(
      "a print handler would change what this says; set validate to false to allow it",
      changed.position?.start,
    );
  return printed;
}

/**
 * Plugins and code formatters change the document on purpose, so they run first, on the tree that keeps its
 * spelling. Their result is then formatted and verified like any other input.
 */
export function withToolkit(format: MarkdownFormatter, toolkit: Toolkit): Formatter {
  return (source, options, context) => {
    const parsed = toolkit.parse(source, options);
    if (isIgnoredFile(parsed)) return { text: source, warnings: [], ignored: true };
    // A transform sees the whole tree, and could change any line.
    if (options.range) return format(source, options, context, toolkit.extensions);
    const warnings: Diagnostic[] = [];
    const tree = toolkit.transform(parsed, source, context.path, warnings);
    formatCodeBlocks(tree, toolkit.codeFormatters, warnings);
    // The handlers run before as well as after, so that wrapping measures their spelling.
    const edited = printedWithHandlers(toolkit.stringify(tree, options, {}), options, toolkit);
    const result = format(edited, options, context, toolkit.extensions);
    const text = printedWithHandlers(result.text, options, toolkit);
    return { text, warnings: [...warnings, ...result.warnings] };
  };
}
