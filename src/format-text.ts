import { MdfmtError } from "./diagnostics.js";
import { withEditsFor } from "./document/edits/load.js";
import type { FormatContext, Formatted, Formatter } from "./formats/formatter.js";
import { otherFormats } from "./formats/other-formats.js";
import { denormalise, endingFor, normalise } from "./line-endings.js";
import { formatMarkdown } from "./markdown/format.js";
import type { Options } from "./options/formatting.js";
import { loadVendor } from "./package-files.js";
import { withPageLanguage } from "./page-language.js";
import type { PluginHost } from "./plugins/plugin-host.js";

function markdownFormatter(options: Options, pluginHost: PluginHost | undefined): Formatter {
  const format = withEditsFor(options, formatMarkdown);
  return pluginHost ? pluginHost.around(format) : format;
}

/** The Markdown that a notebook holds, or that HTML is converted to. */
function formatMarkdownIn(
  source: string,
  options: Options,
  context: FormatContext,
  pluginHost?: PluginHost,
): Formatted {
  if (options.range) throw new MdfmtError(`a range of lines cannot be formatted in ${options.format}`);
  const markdown: Options = { ...options, format: "markdown" };
  if (options.format === "html") {
    const { htmlToMarkdown } = loadVendor<typeof import("./vendor/from-html.js")>("from-html");
    const { text, warnings } = formatText(
      htmlToMarkdown(normalise(source).body, markdown),
      markdown,
      context,
      pluginHost,
    );
    // Their places are in a text that nobody has seen.
    return { text, warnings: warnings.map(({ severity, message }) => ({ severity, message })) };
  }
  // Contents and ids depend on the headings of the other cells.
  const ofCell: Options = { ...markdown, endOfLine: "keep", toc: false, addIds: false };
  const { formatNotebook } = loadVendor<typeof import("./vendor/notebook.js")>("notebook");
  return formatNotebook(source, (cell) => formatText(cell, ofCell, context, pluginHost));
}

/** Formats a document of any supported language, without I/O. Every front end goes through here. */
export function formatText(
  source: string,
  options: Options,
  context: FormatContext = {},
  pluginHost?: PluginHost,
): Formatted {
  if (options.format === "ipynb" || options.format === "html")
    return formatMarkdownIn(source, options, context, pluginHost);
  const { body, bom, lineEnding } = normalise(source);
  const format =
    options.format === "markdown" ? markdownFormatter(options, pluginHost) : otherFormats()[options.format].format;
  const { text, warnings, kept, dialect, ignored } = format(body, withPageLanguage(options, body), context);
  if (ignored) return { text: source, warnings, kept, dialect };
  const ending = endingFor(options.endOfLine, lineEnding);
  return { text: denormalise({ body: text, bom, lineEnding: ending }), warnings, kept, dialect };
}
