import { describe, expect, it } from "vitest";
import { formatText } from "../../src/format-text.ts";
import { parseDocument } from "../../src/markdown/parse/document.ts";
import { parserNamed } from "../../src/markdown/parse/parsers.ts";
import { resolveOptions } from "../../src/options/resolve.ts";
import { pagesOf, piecesOf } from "../dialects/pages.js";
import { formatted } from "./formatted.js";

/** As in `list(listItem(admonition(heading)))`. */
function shapeOf({ type, kind, children }) {
  const blocks = ["paragraph", "heading", "table"].includes(type) ? [] : (children ?? []);
  return (kind ?? type) + (blocks.length > 0 ? `(${blocks.map(shapeOf).join(" ")})` : "");
}

describe.each(["satteri", "remark"])("containers, with %s", (name) => {
  it.each([
    ["in a list", "- a\n\n    !!! note\n\n        # b\n", "list(listItem(paragraph admonition(heading)))"],
    [
      "among real items",
      "+ a\n!!! note\n    b\n+ c\n",
      "list(listItem(paragraph)) admonition(paragraph) list(listItem(paragraph))",
    ],
    [
      "around a lazy list and a table",
      "::: a\n* b\n:::\n::: c\nd|e\n-|-\n:::\n",
      "colonFence(list(listItem(paragraph))) colonFence(table)",
    ],
    [
      "in each other and in a quote",
      "> :::: a\n> ::: b\n> c\n> :::\n> ::::\n",
      "blockquote(colonFence(colonFence(paragraph)))",
    ],
    ["not in code or HTML", "```\n::: a\n```\n\n<div>\n!!! note\n</div>\n\n:::\n", "code html paragraph"],
    [
      "below a fence that its item closes",
      "- ```\n  a\n\n::: b\nc\n:::\n",
      "list(listItem(code)) colonFence(paragraph)",
    ],
    ["with a body that is not Markdown", "{% highlight a %}\n* b\n::: c\n:::\n{% endhighlight %}\n", "templateBlock"],
    ["beside a definition's marker", "a\n:   !!! note\n\n        b\n", "paragraph definition(admonition(paragraph))"],
    ["not for a definition without a term", "# a\n: b\n", "heading paragraph"],
  ])("are nodes %s", (_, source, shape) => {
    expect(shapeOf(parseDocument(source, { dialect: "gfm", parser: parserNamed(name) }).tree)).toBe(`root(${shape})`);
  });
});

it("counts fenced containers toward the limit on nesting", () => {
  const nested = (depth) => `${"::: a\n".repeat(depth)}* b\n${":::\n".repeat(depth)}`;
  expect(formatted(nested(90))).toContain("- b\n");
  expect(() => formatted(nested(5000))).toThrow("nesting is deeper than the limit");
});

it("keeps only the line breaks of the one paragraph that a renderer would notice", () => {
  const source = "* one two three four\n* a | b\n  c d\n* five six seven eight\n";
  const { text, kept } = formatText(source, resolveOptions({ dialect: "jekyll", width: 14 }));
  expect(text).toBe("- one two\n  three four\n- a | b\n  c d\n- five six\n  seven eight\n");
  expect(kept).toMatchObject([{ line: 2, column: 3, endLine: 3, reason: "rendererDiffers" }]);
});

// `.ci/generated-pages` has the real generators compare such pages.
describe.each(["hugo", "jekyll", "mdc", "mdx", "mkdocs", "myst", "pandoc", "vitepress"])(
  "generated %s pages",
  (dialect) => {
    it("mostly change, draw no warning and are stable", async () => {
      const pages = pagesOf(await piecesOf(dialect), 40, 1);
      const changed = pages.filter((page) => formatted(page, { dialect, width: 24 }) !== page);
      expect(changed.length).toBeGreaterThan(20);
    });
  },
);
