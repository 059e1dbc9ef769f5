// What a skim says of a page must be what formatting all of it shows.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { changesText, formatText } from "../../src/format-text.ts";
import { DIALECTS, dialectNamed } from "../../src/markdown/dialects/index.ts";
import { parseDocument } from "../../src/markdown/parse/document.ts";
import { workingParserNamed } from "../../src/markdown/parse/parsers.ts";
import { skimFor } from "../../src/markdown/skim/skim.ts";
import { grammarOf } from "../../src/markdown/syntax/grammar.ts";
import { resolveOptions } from "../../src/options/resolve.ts";
import { documents, oneOf, weighted } from "./documents.js";
import { SYNTAX_EXAMPLES } from "./syntax-examples.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 600);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

const AUTO = resolveOptions();
const MKDOCS = resolveOptions({ dialect: "mkdocs" });
const BY_DIALECT = Object.keys(DIALECTS).map((dialect) => resolveOptions({ dialect }));
const OTHERS = [
  { bullet: "*" },
  { bullet: "keep", headings: "keep", indentedCode: "keep", orderedDelimiter: "keep", thematicBreak: "***" },
  { taskIndent: "text", footnoteStart: "below" },
].map((options) => resolveOptions(options));
const WRAPPING = [{ sentences: true }, { width: 20 }].map((options) => resolveOptions(options));

function chunksOf(text, options = AUTO) {
  const chunks = skimFor(options, grammarOf(dialectNamed(options.dialect)))?.(text);
  return chunks?.map(({ start, end }) => text.slice(start, end));
}

/** Returns the answer. */
function expectTrueAnswer(text, options) {
  const answer = changesText(text, options, {}, true);
  const withoutYes = changesText(text, options, {}, false);
  if (answer === undefined && withoutYes === undefined) return undefined;
  const { text: formatted, kept, warnings } = formatText(text, options);
  const label = JSON.stringify([text, options.dialect]);
  expect({ changes: answer, kept, warnings }, label).toEqual({ changes: formatted !== text, kept: [], warnings: [] });
  expect(withoutYes, label).toBe(answer ? undefined : withoutYes && false);
  return answer;
}

const PROSE = [
  "Some words",
  "Two lines\nof `co de` and *stress*",
  "A [link](u) and [b][ref]",
  "**Bold** (aside)",
  "é 5",
];
const TIDY = [
  ...["# Title", "```js\n{{ a }}\n\n* <b>\n```", "```\n```", "[ref]: /u\n[a b]: /v", "<!-- md:flag a -->"],
  ...["| a   |   b |\n| --- | --: |\n| `c` |   d |", "Code `in two\nlines` here"],
];
const indented = (text, first, rest) =>
  text.replace(/^.*$/gm, (line, at) => (at === 0 ? first + line : (rest + line).trimEnd()));

/** Mostly in style, so that the skim has something to pass. */
function tidyBlocks(depth) {
  if (depth === 0) return weighted([8, oneOf(PROSE)], [4, oneOf(TIDY)], [1, fc.constant("[[A]], [ref], [a\nb]")]);
  const inner = tidyBlocks(depth - 1);
  const body = fc.tuple(fc.array(inner, { minLength: 1, maxLength: 3 }), oneOf(["\n\n", "\n\n", "\n"]));
  const text = body.map(([blocks, gap]) => blocks.join(gap));
  const markers = oneOf([
    ["- ", "- "],
    ["* ", "* "],
    ["1. ", "2. "],
    ["1. ", "1. "],
    ["9. ", "10. "],
    ["1. ", "3. "],
  ]);
  const list = fc
    .tuple(markers, fc.array(text, { minLength: 1, maxLength: 2 }), oneOf(["\n", "\n\n"]))
    .map(([marks, items, gap]) =>
      items.map((item, at) => indented(item, marks[at], " ".repeat(marks[at].length))).join(gap),
    );
  const framed = fc
    .tuple(
      text,
      oneOf([
        ["> ", "> "],
        ['!!! note "T"\n\n    ', "    "],
        ['=== "T"\n    ', "    "],
        ["Term\n\n:   ", "    "],
      ]),
    )
    .map(([content, [first, rest]]) => indented(content, first, rest));
  return weighted([4, inner], [3, list], [1, framed]);
}

const TYPED = [
  ..." \n\t`*_-#>|:[]\\<$~=1.()!\u00a0\u2028\f\0",
  "\n\n",
  "  ",
  "    ",
  "```",
  "\n- ",
  "\n2. ",
  "\n---",
  "]: ",
];
const odd = weighted([2, documents({ syntax: true })], [1, oneOf(SYNTAX_EXAMPLES)]);
const pages = fc
  .tuple(
    fc.array(weighted([6, tidyBlocks(2)], [1, odd.map((text) => text.trimEnd())]), { minLength: 1, maxLength: 9 }),
    fc.array(fc.tuple(fc.nat(), oneOf([0, 0, 1]), oneOf([...TYPED, ""])), { maxLength: 2 }),
    fc.boolean(),
  )
  .map(([blocks, edits, isFormattedFirst]) => ({ text: `${blocks.join("\n\n")}\n`, edits, isFormattedFirst }));

describe("the skim", () => {
  it("passes each kind of block that is in style, and gives the chunks that may not be", () => {
    const tidy = [...PROSE, ...TIDY, "- a\n  - b\n- c", "> 1. a\n>\n>    ```\n>    b\n>    ```\n>\n> 2. c"].join(
      "\n\n",
    );
    expect(chunksOf(`${tidy}\n`)).toEqual([]);
    expect(chunksOf(`${tidy}\n\n* a\n\n  b\n\nc\n\nd $e$\n\n# f\n`)).toEqual(["* a\n\n  b\n\n", "d $e$\n\n"]);
  });

  it("reads admonitions only where the dialect has them", () => {
    const text = '# T\n\n!!! note "a"\n\n    b\n\nTerm\n\n:   c\n';
    expect(chunksOf(text, MKDOCS)).toEqual([]);
    expect(chunksOf(text)).toHaveLength(2);
  });

  it("is not made under an option that it does not know", () => {
    expect(chunksOf("*a*\n", resolveOptions({ emphasis: "_" }))).toBeUndefined();
  });

  it("passes no syntax of the tables, wherever it stands", () => {
    for (const example of SYNTAX_EXAMPLES) {
      for (const [first, rest] of [
        ["", ""],
        ["Text\n", ""],
        ["- ", "  "],
        ["> ", "> "],
      ]) {
        const text = `# T\n\n${indented(example, first, rest)}\n\nText.\n`;
        for (const options of [AUTO, ...BY_DIALECT]) {
          expectTrueAnswer(text, options);
          if (chunksOf(text, options)?.length !== 0) continue;
          const { scan } = parseDocument(text, { dialect: options.dialect, parser: workingParserNamed("satteri") });
          expect([...scan.names], text).toEqual([]);
        }
      }
    }
  });

  it.each([
    ["a comment with a blank line", "<!-- a\n\nb\n\n* c\n\n-->\n"],
    ["a tag that closes in code", "{% raw %}\n\n* a\n\nb\n\n```\n{% endraw %}\n```\n"],
    ["a page that another dialect claims further down", `a  \nb\n\n${"#  c\n\n".repeat(9)}!!! note\n`],
    ["a list below the definition that it uses", "[a]: /u\n\n1. See [[Page]] and [a].\n2. Done\n"],
    ["a number below a definition in a quote", "> [r]: v\n>\n> 2. a\n"],
    ["a chain of definitions", "* [a] b  \nc\n\n[a]: /[b]\n\n[b]: /[c]\n\n[c]: /[d]\n\n[d]: /[e]\n\n[e]: /u\n"],
    ["a linter's comment", "<!-- markdownlint-disable -->\n\n# a\n\n* b\n"],
    ["a comment that leaves the page alone", `${"#  a\n\n".repeat(9)}<!-- mdfmt-ignore-file -->\n`],
  ])("tells nothing false of %s", (_, text) => void expectTrueAnswer(text, AUTO));

  it("leaves out a chunk only if it could not be nested too deeply", () => {
    const deep = `${"*a ".repeat(150)}b${" a*".repeat(150)}\n`;
    expect(() => formatText(deep, AUTO)).toThrow("nesting");
    expect(changesText(deep, AUTO, {}, true)).toBeUndefined();
    expect(changesText(`${"#  a\n\n".repeat(9)}${deep}`, AUTO, {}, true)).toBeUndefined();
  });

  it("answers as formatting the whole page does", () => {
    const answers = { true: 0, false: 0, undefined: 0 };
    const settings = weighted([3, oneOf([AUTO, MKDOCS])], [2, oneOf(BY_DIALECT)], [1, oneOf([...OTHERS, ...WRAPPING])]);
    const property = fc.property(pages, settings, ({ text, edits, isFormattedFirst }, options) => {
      const characters = [...(isFormattedFirst ? formatText(text, options).text : text)];
      for (const [place, count, typed] of edits) characters.splice(place % (characters.length + 1), count, typed);
      answers[expectTrueAnswer(characters.join(""), options)] += 1;
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
    expect(Math.min(answers.true, answers.false)).toBeGreaterThan(RUNS / 20);
  });
});
