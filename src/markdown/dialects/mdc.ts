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
  keeps: { indentedCode: "an indented component or fence is no code to remark-mdc" },
};
