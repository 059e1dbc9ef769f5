import { expect, it } from "vitest";
import { createFormatter, format, parse, stringify } from "../../src/index.ts";
import { nodesOf } from "./nodes.js";

function written(source, type, options, hProperties = { id: "i", className: ["c"] }) {
  const tree = parse(source, options);
  nodesOf(tree, type)[0].data = { hProperties };
  return stringify(tree);
}

it.each([
  ["# __A__\r\n\r\nb\r\n", "heading", "# __A__ {#i .c}\r\n\r\nb\r\n"],
  ['# A {#old .k x="a b"}\n', "heading", '# A {#i .k x="a b" .c}\n'],
  ["# [a](b){.k}\n", "heading", "# [a](b){.k} {#i .c}\n"],
  ["# A\n{: #old}\n", "heading", "# A\n{: #i .c}\n"],
  ["# A\n", "heading", "# A { #i .c }\n", "mkdocs"],
  ["a\n", "paragraph", "a\n{: #i .c}\n", "jekyll"],
  ["a\n{: .k}\n", "paragraph", "a\n{: #i .k .c}\n"],
  ["[a](b){.k} c\n", "link", "[a](b){#i .k .c} c\n"],
  ["![a](b)\n", "image", "![a](b){#i .c}\n"],
  ["```js\na\n```\n", "code", "```js {#i .c}\na\n```\n"],
  ["* a\n\nb\n", "list", "* a\n{#i .c}\n\nb\n"],
  ["> a\n", "blockquote", "> a\n{#i .c}\n"],
  ["a|b\n-|-\n", "table", "a|b\n-|-\n{#i .c}\n"],
  ["> ---\n>\n> a\n", "thematicBreak", "> ---\n> {#i .c}\n>\n> a\n"],
])("writes the attributes of %j on its %s, once", (source, type, expected, dialect = "auto") => {
  for (const containers of [false, true]) {
    expect(written(source, type, { dialect, containers })).toBe(expected);
    expect(written(expected, type, { dialect, containers })).toBe(expected);
  }
});

it("quotes an odd name, and refuses one that no list can hold", () => {
  expect(written("# A\n", "heading", {}, { id: "a b", className: "w-1/2" })).toBe('# A {id="a b" class="w-1/2"}\n');
  expect(() => written("# A\n", "heading", {}, { id: "a}" })).toThrow(/cannot hold "a}"/);
});

it("leaves the tree as it was, and writes nothing that a transform set", () => {
  const setId = (tree) => void (tree.children[0].data = { hProperties: { id: "i" } });
  const formatter = createFormatter({ plugins: [() => setId] });
  const tree = formatter.parse("# A\n");
  setId(tree);
  expect(formatter.stringify(tree)).toBe("# A {#i}\n");
  expect(tree.children[0].children).toHaveLength(1);
  expect(formatter.format("# A\n")).toBe("# A\n");
});

it("keeps a shifted heading's style where its level has one", () => {
  const [source, shifted] = ["A\n=\n\nB\n---\n\n# C #\n", "A\n---\n\n### B\n\n## C ##\n"];
  expect(format(source, { shiftHeadings: 1, headings: "keep" })).toBe(shifted);
  const tree = parse(source);
  for (const heading of tree.children) heading.depth += 1;
  expect(stringify(tree, { headings: "keep" })).toBe(shifted);
});
