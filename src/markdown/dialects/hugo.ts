import type { Dialect } from "../ast/dialect.js";

const FORMATS = ["toml", "yaml", "yml", "json"];
const HARD_WRAPS = /^[^#\n]*\bhardWraps["']?[ \t]*[:=][ \t]*true/im;

function namesOf(...stems: string[]): string[] {
  return stems.flatMap((stem) => FORMATS.map((format) => `${stem}.${format}`));
}

/** Goldmark, after Hugo's shortcodes. */
export const HUGO: Dialect = {
  name: "hugo",
  extended: true,
  siteHints: [
    {
      names: namesOf("hugo", "config/_default/markup", "config/_default/hugo", "config/_default/config"),
      showsLineBreaks: HARD_WRAPS,
    },
    // Zola's has `base_url`.
    { names: namesOf("config"), holds: /^[ \t{]*["']?base(?:URL|url)["']?[ \t]*[:=]/m, showsLineBreaks: HARD_WRAPS },
  ],
  pageHints: [],
  containers: ["shortcode", "definition", "attributeLine"],
  families: [],
  keeps: {},
};
