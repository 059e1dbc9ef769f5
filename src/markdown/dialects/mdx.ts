import type { Dialect } from "../ast/dialect.js";

export const MDX: Dialect = {
  name: "mdx",
  extended: true,
  pageHints: [],
  containers: ["jsx", "colonFence"],
  families: ["mdx"],
  keeps: {
    indentedCode: "MDX has no indented code, and may read this as any block",
    htmlBlocks: "MDX reads Markdown on the lines of this JSX",
  },
  lacksIndentedCode: true,
};
