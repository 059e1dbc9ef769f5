// Spellings that tidying would break. Most were found by the property test.
import { describe, expect, it } from "vitest";
import { formatted } from "./formatted.js";

describe.each(["satteri", "remark"])("with %s", (parser) => {
  it.each([
    ["a continuation line that looks like a block", "a\n        # b\n  c\n", "a\n    # b\nc\n"],
    ["a lazy underline", "> a\n===\n", "> a\n>     ===\n"],
    ["a heading that ends in a hash", "C #\n===\n", "# C # #\n"],
    ["a heading below a definition", "[a]: /b\nC\n===\n", "[a]: /b\n\n# C\n"],
    ["a rule that would open front matter", "***\n\na\n\n***\n", "***\n\na\n\n---\n"],
    ["a paragraph that would be front matter", "\n\n+++\na\n+++\n", "\n+++\na\n+++\n"],
    ["a rule in a tight item", "* a\n  ***\n* ___\n", "- a\n  ___\n- ___\n"],
    ["an item that would be a rule", "+ --\n", "* --\n"],
    ["empty lists within each other", "+ * +\n", "* - -\n"],
    ["a quote that ends in a tight item", "* > a\n  >\n  b\n", "- > a\n  >\n  b\n"],
    ["indented HTML below a list", "*   a\n\n  <div>\n", "-  a\n\n  <div>\n"],
    ["a fence around one blank line", "~~~\n\n~~~\n\n* ~~~\n\nb\n", "```\n\n```\n\n- ```\n\n  ```\n\nb\n"],
    ["spaces below indented code", "    a\n      \nb\n", "```\na\n```\n\nb\n"],
    ["a backtick in an info string", "~~~~ a`b\nc\n~~~~\n", "~~~a`b\nc\n~~~\n"],
    ["a hard break after a bare URL", "https://a.b/c   \nd\n", "https://a.b/c  \nd\n"],
    ["a hard break after a backslash or a stray star", "a\\  \nb *  \nc*\n", "a\\  \nb *  \nc*\n"],
    ["a space after a backslash", "a\\ \nb\n", "a\\ \nb\n"],
    ["spaces after a checkbox", "* [X]   a\n", "- [x] a\n"],
    ["a loose list in a quote", "> * a\n>   * b\n>\n> * c\n>\n> d\n", "> - a\n>\n>   - b\n>\n> - c\n>\n> d\n"],
    ["a task that starts with markup", "* [x] `a`\n* [ ] **b**\n", "- [x] `a`\n- [ ] **b**\n"],
    ["a rule below a container", ":::\n\n***\n", ":::\n\n---\n"],
    ["code below a container in a quote", ">:::\n\n    a\n", "> :::\n\n```\na\n```\n"],
    ["a short row", "a|b\n-|-\nc\n", "| a   | b   |\n| --- | --- |\n| c   |     |\n"],
    ["the highest number", "999999999) a\n1) b\n", "999999999. a\n999999999. b\n"],
    [
      "a comment about the next line",
      "<!-- markdownlint-disable-next-line MD041 -->\n#  a\n",
      "<!-- markdownlint-disable-next-line MD041 -->\n# a\n",
    ],
    [
      "an ignored block in a list",
      "* a\n\n  <!-- mdfmt-ignore -->\n  |b|\n  |-|\n* c\n",
      "- a\n\n  <!-- mdfmt-ignore -->\n  |b|\n  |-|\n\n- c\n",
    ],
    [
      "a list beside an ignored one",
      "* a\n\n<!-- dprint-ignore -->\n-  b\n\n+ c\n",
      "- a\n\n<!-- dprint-ignore -->\n-  b\n\n* c\n",
    ],
    ["an ignore comment in code", "`<!-- mdfmt-off -->`\n\n* a\n", "`<!-- mdfmt-off -->`\n\n- a\n"],
    ["front matter closed by dots", "---\na:  1\n...\n* b\n", "---\na:  1\n...\n\n- b\n"],
    ["mixed line endings", "a\r\nb\r\n\nc\r", "a\r\nb\r\n\r\nc\r\n"],
  ])("formats %s", (_, source, expected) => {
    expect(formatted(source, { parser })).toBe(expected);
  });

  it.each([
    ["a checkbox alone on its line", "* [ ]\n  a\n"],
    ["a quote mark that continues a definition", "[a]: b\n    > c\n"],
    ["an open fence in a list that is kept", "- - [ ]\n    ~~~\n---\n"],
    ["a lazy tag", "* a\n<b>\n"],
    ["an empty item that cannot interrupt", "a\n+ 7)\n"],
    ["HTML indented by a tab in an item", "*\t<div>\n\t\ta\n"],
    ["a comment that is never closed", "* <!--\n\n  a\n\n* b\n"],
    ["a row with too many cells", "a|b\n-|-\n1|2|3\n"],
    ["a NUL", "*  a\0b\n"],
    ["an ignored file, whatever its endings", "* a\r\n\n<!-- mdfmt-ignore-file -->"],
    ["a range that is never turned on again", "<!-- mdfmt-off -->\n* a\n\n\n#  b\n"],
  ])("leaves %s", (_, source) => {
    expect(formatted(source, { parser })).toBe(source);
  });
});

it("leaves a checkbox before a table, which the native parser drops", () => {
  expect(formatted("+ [ ] a|b\n  -|-\n")).toBe("+ [ ] a|b\n  -|-\n");
});

it("drops the indent of a line that typography makes harmless", () => {
  expect(formatted("a\n    --\n", { dashes: true })).toBe("a\n–\n");
});

it("leaves the list that remark-parse misses below indented code", () => {
  const source = "    code\n\n  3. a\n\n     b\n\n  4. c\n\n     d\n\n";
  expect(formatted(`${source}#  e\n`, { parser: "remark" })).toBe(`${source}# e\n`);
});

describe("wrapping", () => {
  it.each([
    ["a lone tag on the first line", '<a href="u"> some words\n', '<a href="u"> some\nwords\n'],
    ["a definition", "[a]: b c d e f g h i\n", "[a]: b c d e f g h i\n"],
    ["a rule", "--- ---------- word\n", "--- ---------- word\n"],
    ["a hard break", "aaaaaaa\\ bbbbbbb c\n", "aaaaaaa\\ bbbbbbb\nc\n"],
    ["a lone Markdoc tag", "aaaaaaa {% b c d %} eeeeeee\n", "aaaaaaa\n{% b c d %} eeeeeee\n"],
  ])("never makes %s", (_, source, expected) => {
    expect(formatted(source, { width: 10 })).toBe(expected);
  });

  it("breaks after an autolink or tag that starts a later line", () => {
    expect(formatted("{{ a }} <https://b.c> d\n", { width: 12 })).toBe("{{ a }}\n<https://b.c>\nd\n");
  });

  it("joins code spans and link text, but not CJK lines", () => {
    expect(formatted("`a\nb` [c\nd](e) 日本\n語\n", { wrap: "no" })).toBe("`a b` [c d](e) 日本\n語\n");
  });

  it("counts the prefixes of footnotes, quotes and tasks", () => {
    expect(formatted("[^a]: bb cc dd\n\n> - [ ] ee ff gg\n", { width: 11 })).toBe(
      "[^a]: bb cc\n    dd\n\n> - [ ] ee\n>   ff gg\n",
    );
  });
});

describe("--range", () => {
  const source = "\n* a\n\n\n#  b\n```\n* c\n```\n\n\n*  d";

  it.each([
    ["5:5", "\n* a\n\n\n# b\n```\n* c\n```\n\n\n*  d"],
    ["7:7", source],
    ["11:99", "\n* a\n\n\n#  b\n```\n* c\n```\n\n\n- d\n"],
    ["99:100", source],
  ])("%s formats only the blocks that it touches", (range, expected) => {
    expect(formatted(source, { range })).toBe(expected);
  });
});
