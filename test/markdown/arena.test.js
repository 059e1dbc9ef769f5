import fc from "fast-check";
import { expect, it } from "vitest";
import { arenaOf, nativeParser, parserNamed, workingParserNamed } from "../../src/markdown/parse/parsers.ts";
import { IGNORE_COMMENTS, LINE_SYNTAX, startsWithPlainWord } from "../../src/markdown/syntax/line-table.ts";
import { areSameArenas } from "../../src/markdown/verify/same-arena.ts";
import { dialectNamed } from "../../src/markdown/dialects/index.ts";
import { pipelineFor } from "../../src/markdown/pipeline.ts";
import { grammarOf } from "../../src/markdown/syntax/grammar.ts";
import { resolveOptions } from "../../src/options/resolve.ts";
import { documents } from "./documents.js";

const tolerancesOf = (options) => pipelineFor(options, grammarOf(dialectNamed("gfm"))).tolerances;

nativeParser();
const eager = (text) => parserNamed("satteri")(text, true);
const lazy = (text) => workingParserNamed("satteri")(text, true);

/** The fields of `model` in `node`, where they may be getters, without those that are named. */
function plain(node, dropped, model = node) {
  const keys = Object.keys(model).filter((key) => !dropped.includes(key));
  const children = node.children?.map((child, index) => plain(child, dropped, model.children?.[index] ?? child));
  return { ...Object.fromEntries(keys.map((key) => [key, node[key]])), children };
}

/** Empty code may hide a blank line, unless its closing fence is on its second line. */
function hasDoubtfulCode({ type, value, position, children = [] }, text) {
  if (type !== "code") return children.some((child) => hasDoubtfulCode(child, text));
  const { start, end } = position;
  return value === "" && !(end.line === start.line + 1 && "`~".includes(text[end.offset - 1]));
}

it("reads the same tree from an arena as satteri does", () => {
  const property = fc.property(documents({ syntax: true }), (body) => {
    const text = `![é][ref] ![a](b "c")\n\n${body}\n\n[ref]: /u 't'\n[^n]: note\n`;
    expect(plain(lazy(text), [], eager(text))).toEqual(plain(eager(text), []));
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
});

it("finds two arenas the same only if their trees are", () => {
  const tolerances = tolerancesOf(resolveOptions());
  const meaning = (text) => plain(eager(text), ["position", "label", "spread"]);
  const typed = fc.constantFrom("", "x", "\n", " ", "*", "2", ":");
  const property = fc.property(documents({ syntax: false }), fc.nat(), typed, (body, place, character) => {
    const before = [...`${body}\n\n[ref]: /u\n`];
    const after = before.with(place % before.length, character);
    const [was, is] = [before.join(""), after.join("")];
    expect(areSameArenas(lazy(was).arena, lazy(was).arena, tolerances)).toBe(!hasDoubtfulCode(eager(was), was));
    if (areSameArenas(lazy(was).arena, lazy(is).arena, tolerances)) expect(meaning(is)).toEqual(meaning(was));
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

it.each([
  ["text", "a *b* c\n", "a *b* d\n"],
  ["text that moved", "# T\n\na `b` c\n", "T\n=\n\na `x` c\n"],
  ["text within a list", "- a\n  b\n", "* a\n  c\n"],
  ["a destination", "[a](/u)\n", "[a](/v)\n"],
  ["a title", "[a]: /u 't'\n", "[a]: /u 'u'\n"],
  ["a language", "```js\na\n```\n", "```ts\na\n```\n"],
  ["code", "```\na\n```\n", "```\nb\n```\n"],
  ["a blank line of code", "```\n\n```\n", "```\n```\n"],
  ["a blank line of code that is not closed", "> ```\n> ```\n", "> ```\n>\n"],
  ["looseness", "- a\n- b\n", "- a\n\n- b\n"],
])("tells two arenas apart by %s", (_, before, after) => {
  expect(areSameArenas(lazy(before).arena, lazy(after).arena, tolerancesOf(resolveOptions()))).toBe(false);
});

it("finds empty code the same", () => {
  const [before, after] = ["* ~~~\n  ~~~\n", "- ```\n  ```\n"].map((text) => lazy(text).arena);
  expect(areSameArenas(before, after, tolerancesOf(resolveOptions()))).toBe(true);
});

it.each([
  [true, "a b\nc `d\ne`\n", "a\nb c `d e`\n"],
  [true, "- a b\n  c\n", "- a\n  b c\n"],
  [true, "a.  b\n", "a.\nb\n"],
  [false, "a b\nc\n", "a\nb d\n"],
  [false, "a b\n", "ab\n"],
  [false, "`a  b`\n", "`a b`\n"],
  [false, "日 本\n", "日\n本\n"],
  [false, "&#x65e5; &#x672c;\n", "&#x65e5;\n&#x672c;\n"],
  [false, "```\na b\n```\n", "```\na\nb\n```\n"],
  [false, 'a <b c="d e">\n', 'a <b c="d\ne">\n'],
  [false, '[a](b "c d")\n', '[a](b "c\nd")\n'],
])("says %s to wrapping %j as %j, and no where breaks stay", (isSame, before, after) => {
  const [was, is] = [lazy(before).arena, lazy(after).arena];
  expect(areSameArenas(was, is, tolerancesOf(resolveOptions({ wrap: 80 })))).toBe(isSame);
  expect(areSameArenas(was, is, tolerancesOf(resolveOptions()))).toBe(false);
});

it.each([
  ["quotes", `${"> ".repeat(101)}a`],
  ["lists", Array.from({ length: 101 }, (_, depth) => `${"  ".repeat(depth)}- a *b* www.c.de`).join("\n")],
  ["emphasis", `${"*a _b ".repeat(51)}c${"_ d*".repeat(51)}`],
  ["emphasis with links", `${"*www.a.bc _b ".repeat(51)}c${"_ d*".repeat(51)}`],
  ["footnotes and quotes", `[^a]: ${"> ".repeat(101)}a`],
])("sees that %s may be too deep, wherever they are", (_, deep) => {
  for (let before = 0; before < 30; before += 1) {
    const text = `${"a\n\n".repeat(before)}${deep}\n\n${"b\n\n".repeat(before)}`;
    expect(arenaOf(text, true).mayBeDeeperThan(100)).toBe(true);
  }
  expect(arenaOf("- a\n  > *b*\n".repeat(200), true).mayBeDeeperThan(100)).toBe(false);
});

it("has no line rule that the shortcut for plain words would hide", () => {
  const lines = [
    "a b",
    "Note that",
    "import a from 'b'",
    "export const a = 1",
    "a. b",
    "iv) c",
    "key:: b",
    "snapper:off",
    "so, a",
  ];
  for (const line of lines.filter((text) => startsWithPlainWord(text, 0))) {
    const matching = [...IGNORE_COMMENTS, ...LINE_SYNTAX].filter(({ pattern }) =>
      new RegExp(pattern.source, "my").test(line),
    );
    expect(matching).toEqual([]);
  }
  expect(lines.filter((text) => startsWithPlainWord(text, 0))).toEqual(["a b", "Note that", "so, a"]);
});
