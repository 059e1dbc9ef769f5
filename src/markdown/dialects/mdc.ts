import type { Dialect } from "../ast/dialect.js";

/** Nuxt Content's Markdown Components. Cursor's rule files have the same extension, and are plain Markdown. */
export const MDC: Dialect = {
  name: "mdc",
  extended: true,
  extensions: [".mdc"],
  siteHints: [
    { names: ["ts", "js", "mjs"].map((extension) => `nuxt.config.${extension}`), showsLineBreaks: /\bremark-breaks\b/ },
  ],
  pageHints: [["container", /^::[a-z][\w-]*(?:[[{]|[ \t]*(?:\n|$))/]],
  containers: ["component", "colonFence", "slot", "componentLine"],
  families: ["mdc"],
  keeps: {
    openFences: "remark-mdc may end a fence that is never closed elsewhere",
    openComponents: "remark-mdc may read the blocks around this component as a part of it",
    nestedGaps: "within a quote, a blank line below a list makes it loose to remark",
    oddRows: "Nuxt gives a row only the cells that it was written with",
    linesBelowTables: "to remark-mdc this may be a row of the table above",
    listsBelowCode: "below indented code, remark may take this list for text",
    indentedCode: "an indented component or fence is no code to remark-mdc",
  },
};
