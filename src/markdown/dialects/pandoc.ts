import type { Dialect } from "../ast/dialect.js";

/** Pandoc's Markdown, which Quarto and R Markdown are written in. */
export const PANDOC: Dialect = {
  name: "pandoc",
  extended: true,
  extensions: [".qmd", ".rmd"],
  siteHints: [
    { names: ["_quarto.yml", "_quarto.yaml", "_bookdown.yml"], showsLineBreaks: /^[^#\n]*\+hard_line_breaks/m },
  ],
  pageHints: [],
  containers: ["colonFence", "definition"],
  families: [],
  keeps: {},
};
