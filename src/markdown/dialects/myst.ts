import type { Dialect } from "../ast/dialect.js";

/** MyST, as Sphinx, Jupyter Book and mystmd read it. */
export const MYST: Dialect = {
  name: "myst",
  extended: true,
  siteHints: [
    { names: ["conf.py"], holds: /^[^#\n]*\bmyst_(?:parser|nb)\b/m },
    { names: ["myst.yml"] },
    // Jupyter Book.
    { names: ["_config.yml"], beside: "_toc.yml" },
    {
      names: ["_config.yml"],
      holds: /^(?:execute|sphinx|launch_buttons|bibtex_bibfiles|only_build_toc_files)[ \t]*:/m,
    },
  ],
  pageHints: [],
  containers: ["colonFence", "definition", "attributeLine"],
  families: [],
  keeps: {},
};
