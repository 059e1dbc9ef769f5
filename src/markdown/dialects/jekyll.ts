import type { Dialect } from "../ast/dialect.js";

/** kramdown's GFM parser, after Liquid. */
export const JEKYLL: Dialect = {
  name: "jekyll",
  extended: true,
  siteHints: [
    {
      names: ["_config.yml", "_config.yaml"],
      // Hexo names its settings the same, and these keys are its own.
      lacks: /^(?:source_dir|public_dir|new_post_name|skip_render|index_generator|permalink_defaults)[ \t]*:/m,
      showsLineBreaks: /^[^#\n]*\b(?:hard_wrap["']?[ \t]*:[ \t]*(?:true|yes)|HARDBREAKS)\b/m,
    },
  ],
  pageHints: [
    ["attributeLine"],
    ["extension"],
    ["templateLiteral", /^\{%-?\s*highlight\s/],
    ["templateTag", /^\{%-?\s*(?:post_url|link|include_relative)\s/],
    ["templateDestination", /\{%-?\s*(?:post_url|link)\s/],
  ],
  containers: ["templateBlock", "definition", "attributeLine"],
  families: [],
  keeps: {
    hardBreaks: "kramdown's own parser shows a backslash",
    inlineMarkup: "kramdown has its own rules for inline markup",
    openFences: "to kramdown a fence that is never closed is text",
    itemGaps: "each item is loose or tight on its own",
    nestedGaps: "a blank line would make the item loose",
  },
  // kramdown reads no Markdown within HTML, so notes and the cells of large tables are written in it.
  hasProseInHtml: true,
  // A tag at the start of a line can end a paragraph or an item.
  neverStartsLine: "<",
  template: "liquid",
  model: "kramdown",
};
