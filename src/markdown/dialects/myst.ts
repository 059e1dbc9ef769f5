import type { Dialect } from "../ast/dialect.js";
import { MARKDOWN_DIRECTIVES } from "../syntax/directives.js";

const SPHINX_DIRECTIVES = "toctree|include|literalinclude|eval-rst|code-block|code-cell|contents|image|glossary";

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
  pageHints: [
    ["role", /^\{[A-Za-z][\w:+-]+\}$/],
    ["target"],
    ["container", /^:{3,}\{[A-Za-z][\w:-]*\}/],
    ["codeContainer", /^:{3,}[ \t]*\{/],
    ["bracedFence", new RegExp(String.raw`^\{(?:${MARKDOWN_DIRECTIVES}|${SPHINX_DIRECTIVES})\}`)],
  ],
  containers: ["colonFence", "definition", "attributeLine", "target", "lineComment", "blockBreak"],
  families: ["myst", "definitions"],
  keeps: {
    indentedCode: "Sphinx highlights fenced code, but not indented code",
    openFences: "the end of a directive may close this fence",
    listDelimiters: "Sphinx prints the mark after a number",
    farIndents: "MyST reads this indent otherwise than CommonMark",
    blocksBesideMarkers: "MyST may read the marker as a part of the block beside it",
    textInOpenings: "MyST may read this as more of the text on the directive's first line",
    longTerms: "to MyST a term has one line",
  },
};
