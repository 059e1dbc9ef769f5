import { describe, expect, it } from "vitest";
import { formatMarkdown } from "../../src/markdown/format.ts";
import { nativeParser } from "../../src/markdown/parse/parsers.ts";
import { PASSES } from "../../src/markdown/passes/index.ts";
import { resolveOptions } from "../../src/options/resolve.ts";

const edit = (from, to) => ({
  paragraph(node) {
    node.inline = { ...node.inline, text: node.inline.text.replace(from, to) };
  },
});

function formatWith(visitor, source, options = {}) {
  return formatMarkdown(
    source,
    resolveOptions(options),
    {},
    { passes: [...PASSES, { name: "faulty", visitor: () => visitor }] },
  );
}

describe("a faulty pass", () => {
  it.each([
    ["loses a word", edit("two ", ""), "one two three"],
    ["changes spaces in a code span", edit("  ", " "), "`a  b`"],
    ["changes spaces in a code block", { code: (code) => (code.value = code.value.trim()) }, "~~~\n a\n~~~"],
    ["drops the blank line that a code block holds", { code: (code) => (code.blankLine = false) }, "~~~\n\n~~~"],
    ["changes a URL", edit("/a", "/b"), "[a](/a)"],
    ["makes a tight list loose", { list: (list) => (list.spread = true) }, "* a\n* b"],
    ["unchecks a task", { listItem: (item) => (item.checked = false) }, "* [x] a"],
    ["changes HTML", { html: (html) => (html.value += " ") }, "<div>"],
    ["drops a cell", { tableRow: (row) => row.children.pop() }, "a|b\n-|-"],
    ["splits a paragraph", edit("\n", "\n\n"), "a\nb"],
    ["escapes within math, which CommonMark does not see", edit("_", "\\_"), "$a_b$"],
    ["joins an alert's marker to its text", edit("\n", " "), "> [!NOTE]\n> a", { wrap: "no" }],
    ["joins a lone tag to its text", edit("\n", " "), "{{ a }}\nb", { wrap: "no" }],
    ["joins two words while wrapping", edit(" ", ""), "a b", { width: 80 }],
    ["puts a space between CJK characters", edit("\n", " "), "日本\n語", { wrap: "no" }],
    ["moves a line break with no mode that asks for it", edit(" ", "\n"), "a b"],
    ["curls a quote in code", edit("'", "’"), "`a'b`", { smartquotes: true }],
    ["makes a dash that was not asked for", edit("--", "–"), "a -- b", { smartquotes: true }],
    ["unbolds a paragraph", edit(/\*/g, ""), "**a**", { cleanups: true }],
  ])("is stopped when it %s", (_, visitor, block, options) => {
    const { text, warnings } = formatWith(visitor, `Title\n===\n\n${block}\n\n___\n`, options);
    expect(text).toBe(`# Title\n\n${block}\n\n---\n`);
    expect(warnings).toMatchObject([{ severity: "warning", line: 4 }]);
  });

  it("is an error where keeping the block does not help", () => {
    const dropLast = { root: (root) => root.children.pop() };
    expect(() => formatWith(dropLast, "a\n\nb\n")).toThrow(expect.objectContaining({ name: "MdfmtError", line: 3 }));
  });

  it("gets through with the check off", () => {
    expect(formatWith(edit("two ", ""), "one two three\n", { validate: false }).text).toBe("one three\n");
  });
});

it("has the native parser", () => {
  expect(nativeParser()).toBeTypeOf("function");
});
