import type { Nodes, PhrasingContent, Root } from "mdast";
import type { Handle } from "mdast-util-to-markdown";
import type { PluggableList } from "unified";
import { type Diagnostic, MdfmtError } from "../diagnostics.js";
import type { HtmlHandlers } from "../document/html/handlers.js";
import { renderHtml } from "../document/html/render.js";
import type { RenderHandlers } from "../document/render-handlers.js";
import { renderText } from "../document/render-text.js";
import { withAttributeLists } from "../document/write-attributes.js";
import { formatText } from "../format-text.js";
import type { FormatOptions } from "../options/formatting.js";
import { type CodeFormatter, isCodeFormatter } from "../plugins/code-formatters.js";
import { PluginHost } from "../plugins/plugin-host.js";
import { checkEach, checkFunctions, checkText, checkTree, optionsFrom, parseOptionsFrom } from "./arguments.js";
import { checkInput, type HtmlOptions, renderingFrom } from "./html.js";
import type { RenderOptions } from "./render.js";
import type { ParseOptions } from "./tree.js";

export interface FormatterOptions extends FormatOptions {
  /** remark plugins, and the results of `inlineSyntax` and `blockSyntax`. They must be synchronous. */
  plugins?: PluggableList;
  /** By node type, as for remark-stringify. They take the place of mdfmt's own. */
  handlers?: Record<string, Handle>;
  /** By node type, as for remark-rehype. They take the place of mdfmt's own. */
  htmlHandlers?: HtmlHandlers;
  /** By a code block's language. */
  codeFormatters?: Record<string, CodeFormatter>;
  /** These change text on its way into `parse`, `parseInline`, `toHtml` and `render`, and out of the last two. */
  hooks?: { beforeParse?: (markdown: string) => string; afterRender?: (output: string) => string };
  /** By default, warnings go to `process.emitWarning`. */
  onWarning?: (warning: Diagnostic) => void;
}

export interface Formatter {
  format(text: string): string;
  check(text: string): boolean;
  /** Reads the plugins' syntax, but does not run their transforms. */
  parse(text: string, options?: ParseOptions): Root;
  parseInline(text: string): PhrasingContent[];
  stringify(tree: Nodes): string;
  /** Runs the plugins' transforms, on a copy if it is given a tree. */
  toHtml(input: string | Nodes, options?: HtmlOptions): string;
  /** The same, for any other output. */
  render(input: string | Nodes, handlers?: RenderHandlers, options?: RenderOptions): string;
}

function emitWarning({ line, message }: Diagnostic): void {
  process.emitWarning(line ? `line ${line}: ${message}` : message, "MdfmtWarning");
}

/** A formatter with plugins. It shares no state with any other. */
export function createFormatter(settings: FormatterOptions = {}): Formatter {
  const {
    plugins = [],
    handlers = {},
    htmlHandlers = {},
    codeFormatters = {},
    hooks = {},
    onWarning = emitWarning,
    ...formatOptions
  } = settings;
  if (!Array.isArray(plugins)) throw new MdfmtError("plugins: use a list");
  for (const [name, table] of Object.entries({ handlers, htmlHandlers, hooks })) checkFunctions(name, table);
  const unknownHook = Object.keys(hooks).find((name) => name !== "beforeParse" && name !== "afterRender");
  if (unknownHook) throw new MdfmtError(`unknown hook "${unknownHook}"; use beforeParse or afterRender`);
  checkEach(
    "codeFormatters",
    codeFormatters,
    isCodeFormatter,
    "a function, a command as a list of words, or { command }",
  );
  const options = optionsFrom(formatOptions);
  const pluginHost = new PluginHost({ plugins, handlers, codeFormatters });

  const format = (text: string): string => {
    const result = formatText(checkText(text), options, {}, pluginHost);
    for (const warning of result.warnings) onWarning(warning);
    return result.text;
  };
  const hooked = (name: keyof typeof hooks, text: string): string => {
    const result: unknown = hooks[name] ? hooks[name](text) : text;
    if (typeof result !== "string") throw new MdfmtError(`hooks.${name}: it returned no string`);
    return result;
  };
  const prepared = (input: string | Nodes): string | Nodes =>
    typeof input === "string" ? hooked("beforeParse", input) : checkInput(input);
  const finished = (text: string, warnings: readonly Diagnostic[]): string => {
    for (const warning of warnings) onWarning(warning);
    return hooked("afterRender", text);
  };
  return {
    format,
    check: (text) => format(text) === text,
    parse: (text, given = {}) =>
      pluginHost.parse(hooked("beforeParse", checkText(text)), parseOptionsFrom({ ...formatOptions, ...given })),
    parseInline: (text) => pluginHost.parseInline(hooked("beforeParse", checkText(text)), options),
    stringify: (tree) => pluginHost.stringify(withAttributeLists(checkTree(tree), options.dialect), options),
    toHtml(input, given = {}) {
      const rendering = { ...renderingFrom(given, formatOptions), pluginHost, htmlHandlers };
      const { html, warnings } = renderHtml(prepared(input), rendering);
      return finished(html, warnings);
    },
    render(input, renderHandlers = {}, given = {}) {
      const rendering = { ...renderingFrom(given, formatOptions), pluginHost };
      const { text, warnings } = renderText(prepared(input), checkFunctions("handlers", renderHandlers), rendering);
      return finished(text, warnings);
    },
  };
}
