import { describe, expect, it } from "vitest";
import {
  addSection,
  createFormatter,
  format,
  getSection,
  outline,
  parse,
  removeSection,
  stringify,
} from "../../src/index.ts";
import { nodesOf } from "./nodes.js";

const read = (source, options) => parse(source, { containers: true, ...options });

const PAGES = {
  "an admonition in a list": '*   a\n\n    !!! note "T"\n        old\n\n        +  b\n*   c\n',
  "tabs in an admonition": '??? tip\n\n    === "A"\n\n\n        old\n\n    === "B"\n        b\n',
  "a body indented with tabs": "!!! note\n\told\n\n\tb\n",
  "nested fences": ":::: a\n::: b T\nold\n:::\n\n*  c\n::::\nd\n",
  "a directive with options": ":::{note}\n:class: a\n\nold\n:::\n",
  "a fence in a quote": "> ::: tip\n> old\n> :::\n",
  "a definition": "Term\n:   old\n\n    b\n: c\n",
  "template tags": "{% if a %}\nold\n{% else %}\nb\n{% endif %}\n",
  "a raw block": "{% raw %}\n\nold\n\n{% endraw %}\n",
  "Discourse's details": '[details="T"]\nold\n[/details]\n',
  "an admonition above an indented definition": "!!! note\n    old\n\n  [a]: b\n",
  CRLF: "!!! note\r\n    old\r\n",
};

describe.each(["satteri", "remark"])("with %s", (parser) => {
  it.each(Object.entries(PAGES))("an edit in %s changes nothing else", (_, source) => {
    const tree = read(source, { parser });
    expect(nodesOf(tree, "container")).not.toEqual([]);
    const text = nodesOf(tree, "text").find(({ value }) => value === "old");
    expect(source.slice(text.position.start.offset, text.position.end.offset)).toBe("old");
    text.value = "*new*";
    expect(stringify(tree)).toBe(source.replace("old", "\\*new\\*"));
  });
});

it.each(Object.entries(PAGES))("gives no container for %s unless asked", (_, source) => {
  expect(nodesOf(parse(source), "container")).toEqual([]);
});

it("keeps the indent of JSX's children", () => {
  const source = '<Tabs>\n  <Tab a="b">\n    old\n  </Tab>\n</Tabs>\n';
  const tree = read(source, { dialect: "mdx" });
  nodesOf(tree, "text")[0].value = "new";
  expect(stringify(tree)).toBe(source.replace("old", "new"));
});

it("gives plain data, which prints after a trip through JSON", () => {
  const tree = JSON.parse(JSON.stringify(read("!!! note\n    a\n\nT\n: b\n\n:::{math}\nx*y*\n:::\n")));
  expect(Object.keys(tree.children[0]).sort()).toEqual(["children", "kind", "opening", "position", "type"]);
  expect(tree.children.at(-1)).toMatchObject({ literalBody: "x*y*", closing: ":::", position: { end: { line: 9 } } });
  expect(stringify(tree)).toBe("!!! note\n\n    a\n\nT\n\n:   b\n\n:::{math}\nx*y*\n:::\n");
});

it("refuses a value for containers that is no boolean", () => {
  expect(() => parse("a", { containers: "yes" })).toThrow("containers: use true or false");
});

it("formats inside Discourse's details", () => {
  expect(format("[details=T]\n\n* One. Two.\n\n[/details]\n", { sentences: true })).toBe(
    "[details=T]\n\n- One.\n  Two.\n\n[/details]\n",
  );
});

describe("sections", () => {
  const source = "# A\n\n::: steps\n\n## B\n\nb\n\n## C\n\nc\n\n:::\n\n!!! note\n\n    ## D\n\n## D\n";

  it("lists the headings between fences, and counts an admonition's toward the slugs", () => {
    expect(outline(read(source))[0].children.map(({ slug }) => slug)).toEqual(["b", "c", "d_1"]);
  });

  it("never cuts a fence from its partner", () => {
    const tree = read(source);
    expect(stringify(getSection(tree, "C"))).toBe("## C\n\nc\n");
    removeSection(tree, "C");
    addSection(tree, "B.E", "e");
    expect(stringify(tree)).toBe(source.replace("## C\n\nc", "### E\n\ne"));
    expect(() => removeSection(read("# A\n\n::: a\nb\n\n# C\n:::\n"), "A")).toThrow("ends inside");
  });
});

it("refreshes the contents in an admonition in a list", () => {
  expect(format("- !!! note\n\n      <!-- toc -->\n\n# A\n", { toc: true, dialect: "mkdocs" })).toBe(
    "- !!! note\n\n      <!-- toc -->\n\n      - [A](#a)\n\n      <!-- tocstop -->\n\n# A\n",
  );
});

it("keeps what a transform put on the nodes in and around containers", () => {
  const marksNodes = () => (tree) => {
    for (const node of [...nodesOf(tree, "link"), ...nodesOf(tree, "list")])
      node.data = { hProperties: { title: "t" } };
  };
  expect(createFormatter({ plugins: [marksNodes] }).toHtml("::: a\n[b](c)\n:::\n\n- d\n")).toBe(
    '<div class="a">\n<p><a href="c" title="t">b</a></p>\n</div>\n<ul title="t">\n<li>d</li>\n</ul>\n',
  );
});
