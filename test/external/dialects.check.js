// Needs Debian's python3-pymdownx, python3-pygments and ruby-kramdown-parser-gfm.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatted } from "../markdown/formatted.js";
import { sitePages } from "../markdown/site-pages.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

const PYTHON = `
import json, sys, markdown, pygments
names = "abbr admonition attr_list def_list footnotes md_in_html tables".split()
names += ["pymdownx." + name for name in "arithmatex details highlight superfences tabbed tasklist".split()]
print(json.dumps([markdown.markdown(page, extensions=names) for page in json.load(sys.stdin)]))
`;
const RUBY = `
settings = { input: "GFM", hard_wrap: false, syntax_highlighter: nil }
puts JSON.parse(STDIN.read).map { |page| Kramdown::Document.new(page, settings).to_html }.to_json
`;
const COMMANDS = {
  mkdocs: ["/usr/bin/python3", ["-c", PYTHON]],
  jekyll: ["ruby", ["-Eutf-8", "-rjson", "-rkramdown", "-rkramdown-parser-gfm", "-e", RUBY]],
};

/** Outside `pre`, a browser shows white space as one space, and none beside a block. */
function shown(html) {
  const squeezed = (part) =>
    part
      .replace(/[ \t\n]+/g, " ")
      .replace(/ ?(<\/?(?:p|li|[uod]l|d[td]|div|h[1-6r]|blockquote|t[dhr]|br)\b[^>]*>) ?/g, "$1");
  return html.split(/(<pre\b[^]*?<\/pre>)/).map((part, index) => (index % 2 ? part : squeezed(part).trim()));
}

function render(dialect, pages) {
  return JSON.parse(execFileSync(...COMMANDS[dialect], { input: JSON.stringify(pages), maxBuffer: 1 << 28 })).map(
    shown,
  );
}

describe.each(Object.keys(COMMANDS))("%s's own renderer", (dialect) => {
  it.each([{}, { width: 20 }, { wrap: "no" }, { sentences: true }])(
    "shows generated pages the same after %j",
    (options) => {
      const pages = fc.sample(sitePages(), { seed: SEED, numRuns: RUNS });
      const results = pages.map((page) => formatted(page, { dialect, ...options }));
      const [before, after] = [render(dialect, pages), render(dialect, results)];
      pages.forEach((page, index) => expect(after[index], page).toEqual(before[index]));
    },
    120_000,
  );
});
