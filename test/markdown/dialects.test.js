import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatted } from "./formatted.js";
import { sitePages } from "./site-pages.js";

const KEPT = undefined;

function expectEach(dialect, cases) {
  it.each(cases)("%s", (_title, input, output, options) => {
    expect(formatted(input, { dialect, ...options })).toBe(output ?? input);
  });
}

describe.each(["mkdocs", "jekyll"])("%s, like the other", (dialect) => {
  expectEach(dialect, [
    ["tidies markers", "*   a\n*   b\n\ntext\n\n1.  c\n5.  d\n", "- a\n- b\n\ntext\n\n1. c\n2. d\n"],
    ["tidies leaves", "A\n=\n\n\n* * *\n~~~ js\na\n~~~\n", "# A\n\n---\n\n```js\na\n```\n", {}],
    ["parts a heading from its text", "#  A #\nb \nc\n", "# A\n\nb\nc\n"],
    ["aligns tables", "a|b\n-|:-\n1|`2`\n", "| a   | b   |\n| --- | :-- |\n| 1   | `2` |\n"],
    ["wraps in items and quotes", "* aa bb cc\n\n>dd ee ff\n", "- aa bb\n  cc\n\n> dd ee\n> ff\n", { width: 8 }],
    ["keeps hard breaks as spaces", "a   \nb\n", "a  \nb\n"],
    ["keeps each item loose or tight", "* a\n* b\n\n* c\n", "- a\n- b\n\n- c\n"],
    ["spaces lists when asked", "* a\n* b\n", "- a\n\n- b\n", { listSpacing: "loose" }],
    ["applies typography", '# **A**\n\n* "b"\n', "# A\n\n- “b”\n", { smartquotes: true, cleanups: true }],
    ["keeps a table that touches text", "a\nb|c\n-|-\n1|2\n", KEPT],
    ["keeps raw HTML to its end tag", "<div>\n\n* a\n\n</div>\n\n* b\n", "<div>\n\n* a\n\n</div>\n\n- b\n"],
    ["formats marked HTML", '<div markdown="1">\n\n* a\n\n</div>\n', '<div markdown="1">\n\n- a\n\n</div>\n'],
    ["keeps what is below an open tag", "<div>\n\n* a\n", KEPT],
    ["leaves an open fence open", "a\n```\n\n", KEPT],
    ["keeps an abbreviation whole", "see Big Ben\n\n*[Big Ben]: a\n", KEPT, { width: 8 }],
    ["keeps to a range", "* a\n\ntext\n\n* b\n", "* a\n\ntext\n\n- b\n", { range: "5:5" }],
  ]);

  it.each([{}, { width: 20 }, { sentences: true }])("settles on generated pages under %j", (options) => {
    const pages = fc.sample(sitePages(), { seed: 1, numRuns: 150 });
    const changed = pages.filter((page) => formatted(page, { dialect, ...options }) !== page);
    expect(changed.length).toBeGreaterThan(pages.length / 3);
  });
});

describe("a paragraph that would be metadata at the very start", () => {
  it.each(["\ntitle: a", "\n\n% a", " Author: a", "\n  date: a"])("stays below its white space: %j", (top) => {
    for (const dialect of ["auto", "mkdocs", "pandoc"])
      expect(formatted(`${top}\n\n#  B\n`, { dialect })).toBe(`${top}\n\n# B\n`);
  });
});

it("keeps a lazy line that printing would turn into the body of a line of syntax", () => {
  expect(formatted("#  A\n\n> [TOC]\n===\n")).toBe("# A\n\n> [TOC]\n===\n");
});

it("makes no table of what is text to VitePress", () => {
  const page = "a\n| -\nb\n\nc | d\n-|-\n";
  expect(formatted(page, { dialect: "vitepress" })).toBe("a\n| -\nb\n\n| c   | d   |\n| --- | --- |\n");
});

describe("mkdocs", () => {
  it("comes to an end on a tag that has none", () => {
    const tag = `<Grid${"\n\t\ta = b/c".repeat(60)} \`\n`;
    expect(formatted(`#  A\n\n${tag}`, { dialect: "mkdocs" })).toMatch(/^# A\n\n<Grid\n/);
  });

  expectEach("mkdocs", [
    ["nests by four", "*   a\n\n    b\n\n    *   c\n        * d\n", "- a\n\n    b\n\n    - c\n        - d\n"],
    ["does not nest what was flat", "* a\n  * b\n", "- a\n  - b\n"],
    ["wraps a nested block", "1.  a\n\n    bb cc dd\n", "1. a\n\n    bb cc\n    dd\n", { width: 10 }],
    ["keeps HTML in its column", "*   a\n\n    <b>\n    c\n", "-   a\n\n    <b>\n    c\n"],
    ["keeps bullets that are text", "a:\n* b\n* c\n", KEPT],
    ["keeps a fence against its paragraph", "a\n~~~\nb\n~~~\n", "a\n```\nb\n```\n"],
    ["keeps indented code and the blank lines it takes in", "    a\n\n\nb\n", KEPT],
    ["keeps the blank lines that code takes in past a definition", "    a\n\n[b]: /u\n\n", KEPT],
    ["keeps the line that holds a fence in its paragraph", "> ```\n> a\n> ```\n>\n", KEPT],
    ["keeps the line that holds a tag in its paragraph", "> <div>\n>\n", KEPT],
    ["keeps a fence that is overlooked", "```a b\n ```\n\n  ~~~\n  ~~~\nc\n", KEPT],
    ["keeps a heading without a space", "#a\nb\n", KEPT, { wrap: "no" }],
    ["tidies a fence with options", '``` a title="b"\nc\n```\n\n* d\n', '```a title="b"\nc\n```\n\n- d\n'],
    ["keeps a fence that is inline code", "~~~a,b\nc\n~~~\n", KEPT],
    ["starts no line with a brace", "aaaa {b}`c`\n", KEPT, { width: 6 }],
    ["keeps a first line of spaces", "    \na\n", KEPT],
    ["does not pull a block into a narrower list", "- a\n  *  b\n\n    c\n", KEPT],
    ["formats an admonition", "!!! note\n    * aa bb cc\n", "!!! note\n    - aa bb\n      cc\n", { width: 12 }],
    ["formats nested boxes", '=== "A"\n\n    ??? b\n\n        * c\n', '=== "A"\n\n    ??? b\n\n        - c\n'],
    ["knows labels in a body", "!!! a\n    [it's]\n\n[it's]: /u\n", KEPT, { smartquotes: true }],
    ["keeps an ignored admonition", "<!-- mdfmt-ignore -->\n\n!!! a\n    * b\n", KEPT],
  ]);
});

describe("jekyll", () => {
  expectEach("jekyll", [
    ["nests by the marker", "*   a\n    * b\n", "- a\n  - b\n"],
    ["fences indented code", "# a\n    b\n", "# a\n\n```\nb\n```\n"],
    ["makes no table of a paragraph", "a | b\nc\n", KEPT, { wrap: "no" }],
    ["starts no line with a tag", "- aaaa <T> b\n", "- aaaa <T>\n  b\n", { width: 8 }],
    ["formats below an autolink", "<https://a.b>\n\n* c\n", "<https://a.b>\n\n- c\n"],
    ["keeps HTML whose mark has no value", "<div markdown>\n\n* a\n\n</div>\n", KEPT],
    ["keeps the indent of an include", "*   a\n\n    {% include b %}\n", KEPT],
    ["moves no pipe up to a line with attributes above", "{: .a }\nb\nc | d.\nE\n", KEPT, { sentences: true }],
    ["keeps the space of a guillemet", "a << b\n", KEPT, { width: 4 }],
  ]);
});

describe("mdx", () => {
  expectEach("mdx", [
    ["keeps JSX in its paragraph", "a\n<div>b</div>\n", KEPT],
    ["tidies a list that starts among JSX", "<A>\n* a\n\n  b\n\n* c\n\n</A>\n", "<A>\n- a\n\n  b\n\n- c\n\n</A>\n"],
    ["joins no indented block", "a\n    - b\n", KEPT, { wrap: "no" }],
    ["ends no paragraph in a backslash", "a  \n{b}\n", KEPT],
  ]);
});

describe("auto", () => {
  const PROBE = "\n\n*   a\n    * b  \n      c\n";
  const RESULTS = {
    gfm: "- a\n  - b\\\n    c\n",
    mkdocs: "- a\n    - b  \n      c\n",
    jekyll: "- a\n  - b  \n    c\n",
  };

  it.each([
    ["mkdocs", "!!! note\n    * kept"],
    ["mkdocs", '=== "Tab"'],
    ["mkdocs", '--8<-- "a.md"'],
    ["mkdocs", "::: package.module"],
    ["mkdocs", "::: package\n    options:"],
    ["jekyll", "a\n{: .note }"],
    ["jekyll", "{% highlight c %}\na\n{% endhighlight %}"],
    ["jekyll", "[a]({% post_url b %})"],
    ["gfm", "::: tip"],
    ["gfm", "{% if a %}"],
    ["gfm", "`{% post_url b %}`"],
    ["gfm", "```\n!!! note\n```"],
  ])("picks %s for %j", (dialect, sign) => {
    expect(formatted(sign + PROBE)).toBe(`${sign}\n\n${RESULTS[dialect]}`);
  });
});
