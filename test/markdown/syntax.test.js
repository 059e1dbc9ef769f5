import { describe, expect, it } from "vitest";
import { formatted } from "./formatted.js";

const TYPOGRAPHY = { smartquotes: true, ellipses: true, dashes: true };
const MODES = [{}, { wrap: "no" }, { width: 12, ...TYPOGRAPHY }, { sentences: true, ...TYPOGRAPHY }];

const BLOCKS = {
  "MyST options": ':::{figure} a.png\n:alt: A "b" c d e f\n:no-index:\n:class:\n:::',
  "MyST options in YAML": ':::{note}\n---\nclass: a\nname: "b"\n---\n:::',
  "a field list": ":param a b: the thing\n:returns: other\n  thing",
  "an RST substitution": ".. |a| replace:: b c d e",
  "a simple table": "  Right     Left\n-------     ------\n     12     12\n    123     123",
  "a table with no header": "-------     ------\n     12     12\n\n    123     123\n-------     ------",
  "a multiline table": "----------\n A    B\n---- -----\n a    b\n      c\n\n d    e\n----------",
  "YAML within a page": '---\ntitle: "A"\ntags:\n* x\n...',
  "a slide's settings": '---\nlayout: center\nclass: "a b"\n---',
  "a slot": "::right::\ntext",
  "a list in parentheses": "(1) first one\n(2) second",
  "a list in Roman numerals": "I. one\nII. two",
  "a page break": "a\n\\newpage\nb",
  "Dataview fields": "Due Date:: 2020\n**Bold Field**:: x",
  "an Obsidian comment from within a line": 'a %%b\n\n* "c"\n\nd%% e',
  "code in a Markdown shortcode": '{{% code lang="a" %}}\nx  =  1\ny = "2"\n{{% /code %}}',
  "a Jinja block assignment": "{% set x %}\na\nb\n{% endset %}",
  "a Markdoc table": "{% table %}\n* A\n---\n* b\n{% /table %}",
  "items behind tags": "{% if a %}* one two{% endif %}\n{% if b %}* three{% endif %}",
  "a fenced quote": '>>>\na "b"\nc\n>>>',
  "a diagram": '::: mermaid\ngraph LR;\n  A -- "x" --> B;\n:::',
  "DocFX lines": '> [!div class="a b"]\n> [Go](a.md)',
  "progress bars": '[=25% "a b c d"]\n[=50% "50%"]',
  "CriticMarkup around blocks": '{--\n\n* a "b"\n\n--}',
  "a hard break above a fence of colons": "a  \n:::",
};

const INLINE = [
  '<%= link_to "a b", c_path %>',
  '\\textbf{a {b c} "d" e f}',
  "[key:: some value here]",
  "[a](b c d e f g.md)",
  '![a](c.png "t u" =10x20)',
];

describe.each(MODES)("under %j", (mode) => {
  it.each(Object.entries(BLOCKS))("keeps %s, and formats what follows", (_title, block) => {
    expect(formatted(`Text\n\n${block}\n\n#  a\n`, mode)).toBe(`Text\n\n${block}\n\n# a\n`);
  });

  it.each(INLINE)("keeps %s whole, in lists and quotes too", (syntax) => {
    for (const prefix of ["", "- ", "> 1. "]) expect(formatted(`${prefix}one ${syntax} two\n`, mode)).toContain(syntax);
  });

  it.each(["% Title\n  continued\n% Author", "Title:   My long page\nAuthor:  A B"])(
    "keeps the header %j",
    (header) => {
      expect(formatted(`${header}\n\n#  a\n`, mode)).toBe(`${header}\n\n# a\n`);
    },
  );
});

describe("prose that looks like syntax", () => {
  it.each([
    ":tada: New in this\nrelease",
    "Both\n(1) this and\n(2) that",
    "It costs $5\nor $6",
    "Note: one\nTitle: two",
  ])("is still unwrapped: %j", (text) =>
    expect(formatted(`${text}\n`, { wrap: "no" })).toBe(`${text.replaceAll("\n", " ")}\n`),
  );

  it("takes spaced dashes for a rule", () => {
    expect(formatted("a\n\n--- ---\n\nb\n")).toBe("a\n\n---\n\nb\n");
  });

  it.each(["gfm", "pandoc"])("takes dashes above a line of spaces for the closing of a table in %s", (dialect) => {
    const table = "# A\n\n--- ---\na\n\n* b\n\n-----\n";
    expect(formatted(`${table} \nc\n`, { dialect })).toBe(`${table}\nc\n`);
  });

  it("takes no columns within code for a table that a rule could close", () => {
    const code = "```\n--- ---\na\n```\n\n";
    expect(formatted(`${code}- - -\n`)).toBe(`${code}---\n`);
  });

  it.each([
    ["- - -\n\n* b\n", "___\n\n- b\n"],
    ["--\t-\n", "___\n"],
    ["***\n\n* b\n", "***\n\n- b\n"],
    ["---\nb\n", "___\n\nb\n"],
    ["- b\n\n    ---\n", "- b\n\n  ___\n"],
    ["- # b\n  ---\n# c\n", "- # b\n  ___\n\n# c\n"],
    ["> - - -\n", "> ---\n"],
    ["* - - -\n", "- ___\n"],
    ["> ---\n>\n> * b\n", "> ---\n>\n> - b\n"],
  ])("makes no closing of a table out of the rule in %j", (below, expected) => {
    const above = "# A\n\n--- ---\na\n\n";
    expect(formatted(above + below)).toBe(above + expected);
  });
});
