import { describe, expect, it } from "vitest";
import { EXTENSION_NAMES } from "../../src/document/html/extensions.ts";
import { toHtml } from "../../src/index.ts";
import { sandbox } from "../cli/sandbox.js";

/** By name: a text, and what its HTML holds only while the extension is on. */
const ON_BY_DEFAULT = {
  "indented-code": ["    a", "<pre>"],
  "fenced-code": ["~~~\na\n~~~", "<pre>"],
  "intraword-emphasis": ["a*b*c a***b***", /<em>|<strong>/],
  tables: ["| a |\n| - |", "<table>"],
  footnotes: ["a[^1]\n\n[^1]: b c", "<sup>"],
  strikethrough: ["~~a~~", "<del>"],
  autolinks: ["https://a.example www.b.example c@d.example", "<a "],
  "task-lists": ["- [x] a", "<input"],
  "front-matter": ["---\na: b\n---\nc", /^<p>c/],
  "heading-ids": ["# a", " id="],
  highlighting: ["```js\nlet a\n```", "hljs"],
  contents: ["[TOC]", "<nav"],
  alerts: ["> [!NOTE]\n> a", "markdown-alert"],
  math: ["$a$\n\n$$\nb\n\n$$\n\n```math\nc\n```", "<math"],
  "wiki-links": ["[[a]]", "<a "],
  mark: ["==a==", "<mark>"],
  insert: ["^^a b^^", "<ins>"],
  superscript: ["a^b^", "<sup>"],
  subscript: ["a~b~", "<sub>"],
  abbreviations: ["A\n\n*[A]: b", "<abbr"],
  "definition-lists": ["a\n: b", "<dl>"],
  ruby: ["{本|ほん} [本(ほん)](u)", "<ruby>"],
  spoilers: ["a >!b!<\n\n>! c", "spoiler"],
  admonitions: ["!!! note\n    a", "<div"],
  tabs: ['=== "a"\n    b', "<div"],
  containers: ["::: a\nb\n:::", "<div"],
  directives: ["```{note}\na\n```\n\n.. note:: b", "<div"],
};

const OFF_BY_DEFAULT = {
  underline: ["_a *b*_ __c__", "<u>a <em>b</em></u> <strong>c</strong>"],
  quotes: ['"a *b*" 5" \\"c\\" `"d"`', '<q>a <em>b</em></q> 5" "c" <code>"d"</code>'],
  "paren-superscript": [
    "x^(a)+y^(b *c*) 2^nd 2^10^",
    "x<sup>a</sup>+y<sup>b <em>c</em></sup> 2<sup>nd</sup> 2<sup>10</sup>",
  ],
  "plus-insert": ["++a++ ++b *c*++ C++ and C++ \\++d++", "<ins>a</ins> <ins>b <em>c</em></ins> C++ and C++ ++d++"],
  "brace-ruby": ["{a *b*}(c)", "<ruby>a <em>b</em><rt>c</rt></ruby>"],
  "pipe-spoilers": ["||a *b*|| c || d", '<span class="spoiler" tabindex="0">a <em>b</em></span> c || d'],
  "spaced-ellipses": ["a . . . `. . .`", "a … <code>. . .</code>"],
  "markdown-in-html": ['<div markdown="1">\n    *a*\n</div>', "<div>\n<p><em>a</em></p>\n</div>"],
};

it("has a case for each extension", () => {
  expect(Object.keys({ ...ON_BY_DEFAULT, ...OFF_BY_DEFAULT })).toEqual(EXTENSION_NAMES);
});

it.each(Object.entries(ON_BY_DEFAULT))("%s can be turned off, and on alone", (name, [source, shown]) => {
  expect(toHtml(source)).toMatch(shown);
  expect(toHtml(source, { disable: [name] })).not.toMatch(shown);
  expect(toHtml(source, { dialect: "commonmark", enable: [name] })).toMatch(shown);
  expect(toHtml(source, { disable: EXTENSION_NAMES.slice(3) })).toBe(toHtml(source, { dialect: "commonmark" }));
});

it.each(Object.entries(OFF_BY_DEFAULT))("%s can be turned on", (name, [source, shown]) => {
  expect(toHtml(source)).not.toContain(shown);
  expect(toHtml(source, { enable: [name] })).toContain(shown);
});

it("runs no directive between colons once directives are off", () => {
  expect(toHtml(":::{image} a.png\n:::", { disable: ["directives"] })).not.toContain("<img");
});

describe("Markdown in HTML", () => {
  it.each([
    ["<div markdown>\n<div>\n*a*\n</div>\n</div>", "<div><div>*a*</div></div>"],
    ['<div markdown="1"><div markdown="1">*a*</div></div>', "<div><div><p><em>a</em></p></div></div>"],
    ['<div markdown="span">*a*</div>', "<div><em>a</em></div>"],
    ['<div markdown="1">\n# a\n\n*b*\n</div>', '<div><h1 id="a">a</h1><p><em>b</em></p></div>'],
    [
      '<table><tr><td markdown="1">*a*</td><td>*b*</td></tr></table>',
      "<table><tbody><tr><td><em>a</em></td><td>*b*</td></tr></tbody></table>",
    ],
    ['<div markdown="0" title="markdown">*a*</div>', '<div title="markdown">*a*</div>'],
    ['<div markdown="1" onclick="a">[b](javascript:c)</div>', "<div><p><a>b</a></p></div>"],
  ])("renders %j", (source, expected) => {
    expect(toHtml(source, { enable: ["markdown-in-html"] }).replaceAll("\n", "")).toBe(expected);
  });
});

it.each([
  ["[*<https://a.example>*](x)", '<p><a href="x"><em>https://a.example</em></a></p>'],
  ["[a [[b]] c][x]\n\n[x]: y", '<p><a href="y">a b c</a></p>'],
  ["[a[^1] b](x)\n\n[^1]: c", '<a href="x">a b</a><sup><a href="#user-content-fn-1"'],
])("puts no link within a link in %j", (source, expected) => {
  expect(toHtml(source, { rawHtml: "allow", parser: "remark" })).toContain(expected);
});

it("takes the names and --toc-only on the command line", () => {
  const html = (...args) => sandbox().run(["html", ...args], { input: "# _a_ ~~b~~\n\n!!! note\n    ## c\n" });
  expect(
    html("--toc-only", "--enable", "underline,quotes", "--disable", "strikethrough").stdout.replaceAll("\n", ""),
  ).toBe(
    '<nav class="toc"><ul><li><a href="#a-b"><u>a</u> ~~b~~</a><ul><li><a href="#c">c</a></li></ul></li></ul></nav>',
  );
  expect(html("--disable", "table")).toMatchObject({ status: 2, stderr: expect.stringContaining("tables, footnotes") });
});
