import type { Dialect } from "../ast/dialect.js";

/** MDX itself, and Docusaurus, Astro and the others that build on it. */
export const MDX: Dialect = {
  name: "mdx",
  extended: true,
  extensions: [".mdx"],
  siteHints: [
    {
      names: ["js", "ts", "mjs", "cjs", "mts"].map((extension) => `docusaurus.config.${extension}`),
      // Docusaurus reads `.md` as MDX unless it is told otherwise.
      lacks: /\bformat\s*:\s*["'](?:detect|md)["']/,
      showsLineBreaks: /\bremark-breaks\b/,
    },
  ],
  pageHints: [["esm"], ["mdxComment"]],
  containers: ["jsx", "colonFence"],
  families: ["mdx"],
  keeps: {
    nestedGaps: "within a quote, a blank line below a list makes it loose to remark",
    indentedCode: "MDX has no indented code, and may read this as any block",
    htmlBlocks: "MDX reads Markdown on the lines of this JSX",
  },
  lacksIndentedCode: true,
};
