import type { Root } from "mdast";
import type { Handle } from "mdast-util-to-markdown";
import { type Diagnostic, MdfmtError } from "../diagnostics.js";
import type { Formatter } from "../formats/formatter.js";
import { isIgnoredFile } from "../editing/parse-tree.js";
import { firstUnlikeBlock } from "../editing/same-tree.js";
import type { MarkdownFormatter } from "../markdown/format.js";
import type { Extensions } from "../markdown/pipeline.js";
import type { Options } from "../options/formatting.js";
import { type CodeFormatter, formatCodeBlocks, formatFrontMatter } from "./code-formatters.js";

/** What this needs of the user's plugins. */
interface Plugins {
  extensions: Extensions;
  handlers: Record<string, Handle>;
  codeFormatters: ReadonlyMap<string, CodeFormatter>;
  parse(text: string, options: Options): Root;
  stringify(tree: Root, options: Options, handlers?: Record<string, Handle>): string;
  transform(tree: Root, text: string, path: string | undefined, warnings: Diagnostic[]): Root;
}

/** Prints with the user's handlers, which may spell a node another way, but not change what it says. */
function printedWithHandlers(text: string, options: Options, pluginHost: Plugins): string {
  if (Object.keys(pluginHost.handlers).length === 0) return text;
  const tree = pluginHost.parse(text, options);
  const printed = pluginHost.stringify(tree, options);
  const changed =
    options.validate && firstUnlikeBlock(tree, pluginHost.parse(printed, options), pluginHost.extensions.ownTypes!);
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
export function withPluginHost(format: MarkdownFormatter, pluginHost: Plugins): Formatter {
  return (source, options, context) => {
    const parsed = pluginHost.parse(source, options);
    if (isIgnoredFile(parsed)) return { text: source, warnings: [], ignored: true };
    // A transform sees the whole tree, and could change any line.
    if (options.range) return format(source, options, context, pluginHost.extensions);
    const warnings: Diagnostic[] = [];
    const tree = pluginHost.transform(parsed, source, context.path, warnings);
    formatCodeBlocks(tree, pluginHost.codeFormatters, warnings);
    // The handlers run before as well as after, so that wrapping measures their spelling.
    const edited = printedWithHandlers(pluginHost.stringify(tree, options, {}), options, pluginHost);
    const page =
      options.frontMatter === "format" ? formatFrontMatter(edited, pluginHost.codeFormatters, warnings) : edited;
    const result = format(page, options, context, pluginHost.extensions);
    const text = printedWithHandlers(result.text, options, pluginHost);
    return { ...result, text, warnings: [...warnings, ...result.warnings] };
  };
}
