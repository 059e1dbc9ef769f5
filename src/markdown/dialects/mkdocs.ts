import type { Dialect } from "../ast/dialect.js";

/** Python-Markdown, with the extensions that Material for MkDocs recommends. */
export const MKDOCS: Dialect = {
  name: "mkdocs",
  extended: true,
  siteHints: [{ names: ["mkdocs.yml", "mkdocs.yaml"] }],
  pageHints: [
    ["admonition"],
    ["contentTab"],
    ["snippet"],
    ["snippets"],
    // mkdocstrings names an object, or has options below it.
    ["container", /^::: +(?:\w+(?:\.\w+)+[ \t]*(?:\n|$)|\S+[ \t]*\n\s+(?:handler|options):)/],
    [
      "container",
      /^\/{3,} +(?:note|tip|info|warning|danger|details|admonition|tab|html|define|[\w-]*caption)(?: *\||[ \t]*(?:\n|$))/,
    ],
  ],
  containers: ["admonition", "contentTab", "slashFence", "definition", "attributeLine"],
  families: [],
  keeps: {
    hardBreaks: "Python-Markdown shows a backslash",
    inlineMarkup: "Python-Markdown has its own rules for inline markup",
    indentedCode: "MkDocs gives indented code other HTML than fenced code",
    openFences: "to Python-Markdown a fence that is never closed is text",
    itemGaps: "each item is loose or tight on its own",
    nestedGaps: "a blank line would make the item loose",
    nesting: "a block belongs to an item only four columns in",
  },
  // It could become an attribute list of the block.
  neverStartsLine: "{",
  model: "python-markdown",
};
