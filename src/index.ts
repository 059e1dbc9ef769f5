export { MdfmtError } from "./diagnostics.js";
export {
  addSection,
  attachSection,
  getSection,
  listTasks,
  outline,
  removeSection,
  type Section,
  type TaskItem,
  toggleTask,
} from "./library/document.js";
export { check, format, formatDetailed, type FormatResult, fromHtml } from "./library/format.js";
export { formatFile, type FormatFileOptions } from "./library/format-file.js";
export { createFormatter, type Formatter, type FormatterOptions } from "./library/formatter.js";
export { type HtmlOptions, toHtml } from "./library/html.js";
export { type LinkEntry, links } from "./library/links.js";
export { type Sentence, splitSentences, type SplitSentencesOptions, wrap, type WrapOptions } from "./library/prose.js";
export { render } from "./library/render.js";
export type { RenderHandlers } from "./document/render-handlers.js";
export type { Container } from "./markdown/ast/nodes.js";
export { parse, parseInline, type ParseOptions, stringify } from "./library/tree.js";
export type { Verbatim } from "./editing/verbatim.js";
export type { FormatOptions } from "./options/formatting.js";
export { blockSyntax, directiveSyntax, inlineSyntax, type SyntaxDefinition } from "./plugins/syntax.js";
