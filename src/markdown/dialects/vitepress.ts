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
  pageHints: [
    ["include", /^<<</],
    ["container", /^:::+ *(?:code-group|v-pre)\b/],
    // A component. Its start tag alone could be a type, as in `Vec<Item>`.
    ["tag", /^<\/[A-Z][a-z]|^<[A-Z][a-z][^]*\/>$/],
    ["literalElement", /^<script setup\b/],
  ],
  containers: ["colonFence", "attributeLine", "vueComponent"],
  families: ["vue"],
  readsBodiesInPlace: true,
  // As the last line, even `{{ value }}` is taken for attributes.
  neverStartsLine: "{",
  keeps: {
    indentedCode: "VitePress gives indented code other HTML than fenced code",
    openFences: "the end of a container may close this fence",
    footnoteBodies: "without a plugin for footnotes, VitePress shows this as code",
    bareHeaders: "to VitePress this is text, as its first line has no pipe",
    oddHeadings: "VitePress labels the link to a heading with its source",
    headingQuotes: "VitePress leaves „ and « in an anchor, so links to the heading would break",
  },
};
