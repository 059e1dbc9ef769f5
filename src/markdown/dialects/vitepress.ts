import type { Dialect } from "../ast/dialect.js";

/** markdown-it with VitePress's plugins, and then Vue. */
export const VITEPRESS: Dialect = {
  name: "vitepress",
  extended: true,
  siteHints: [
    {
      names: [
        ...["ts", "mts", "js", "mjs"].flatMap((type) => [
          `.vitepress/config.${type}`,
          `.vitepress/config/index.${type}`,
        ]),
        ".vitepress",
      ],
      showsLineBreaks: /^[^/\n]*\bbreaks\s*:\s*true/m,
    },
  ],
  pageHints: [],
  containers: ["colonFence", "attributeLine"],
  families: [],
  keeps: { headingQuotes: "VitePress leaves „ and « in an anchor, so links to the heading would break" },
};
