// What a skim says of a page must be what formatting all of it shows.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { changesText } from "../../src/changes-text.ts";
import { formatText } from "../../src/format-text.ts";
import { DIALECTS, INLINE_HINT } from "../../src/markdown/dialects/index.ts";
import { settleDoubt } from "../../src/settle-doubt.ts";
import { skimFor } from "../../src/markdown/skim/skim.ts";
import { FAR_INLINE_OPENING, FAR_INLINE_STARTS, INLINE_SYNTAX } from "../../src/markdown/syntax/inline-table.ts";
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
  return skimFor(options)
    ?.read(text, true)
    ?.chunks.map(({ start, end }) => text.slice(start, end));
}

function verdictOn(text, options, mayAnswerYes = true) {
  const found = changesText(text, options, mayAnswerYes);
  return found?.chunks ? settleDoubt(found, options, {}) : found;
}

/** Returns whether the page changes, if the skim tells. */
function expectTrueAnswer(text, options) {
  // New options get a new skim, which reads its first page in another order.
  const verdicts = [verdictOn(text, options), verdictOn(text, options, false), verdictOn(text, { ...options })];
  if (verdicts.every((verdict) => verdict === undefined)) return undefined;
  const { text: formatted, kept, warnings } = formatText(text, options);
  const label = JSON.stringify([text, options.dialect]);
  const truth = { changes: formatted !== text, keptCount: kept.length, warnings };
  for (const verdict of verdicts.filter(Boolean))
    expect({ keptCount: 0, warnings: [], ...verdict }, label).toEqual(truth);
  expect(verdicts[1]?.changes, label).not.toBe(true);
  return verdicts[0]?.changes;
}

const PROSE = [
  "Some words",
  "Two lines\nof `co de` and *stress*",
  "A [link](u) and [b][ref]",
  "**Bold** (aside)",
  "é 5",
  "A <b>tag</b>, $x$, {a} and ~b~[^n]",
  "<https://a.b> or\n-- so, e.g.\n2. not",
  "[!NOTE]\n\\* a `{b} c`",
];
const TIDY = [
  ...["# Title", "```js\n{{ a }}\n\n* <b>\n```", "```\n```", "[ref]: /u\n[a b]: /v", "<!-- md:flag a -->"],
  ...["| a   |   b |\n| --- | --: |\n| `c` |   d |", "Code `in two\nlines` here"],
  ...[
    "<div markdown>",
    "<p>\n  <b>a</b>\n</p>",
    "<!--\na\n-->",
    "[^n]: A note\n    goes on\n[^m]: B",
    "## C# and <i>d</i>",
  ],
  ...["Text\n\n---", "```{ .sh }\n/// ```\n```", "| [@a](b) | $c$ |\n| ------- | --- |"],
  "[a\\_b]: (/u) \"T\"\n[c]:  /v  '{{ w }}'",
  "````md\n```\n\n* a\n```\n````",
];
/** Out of style, with nothing to keep. */
const UNTIDY = [
  ...["# A\n[a]: #b", "# A\nb", "Text\n- a\nlazy", "Title\n=====", "Text\n\n", "+ a\n    + b\n ```\n c\n ```"],
  ...["A  \nb ", "***", " 2)  a\n\n  b", "``` js\na\n```", ">a\nb", "a | b\n-|-\nc | d", "    code"],
  "    two\n    lines",
];
const indented = (text, first, rest) =>
  text.replace(/^.*$/gm, (line, at) => (at === 0 ? first + line : (rest + line).trimEnd()));

/** Lines of text with any margin, of which some make a list that is in style. */
const textLists = fc
  .tuple(
    oneOf(["- ", "- ", "1. ", "- [x] "]),
    fc.array(
      oneOf([
        "- ",
        "- ",
        "2. ",
        "1. ",
        "  ",
        "  - ",
        "  - [ ] ",
        "   ",
        "   - ",
        "    ",
        "    - ",
        "     - ",
        "\n- ",
        "\n2. ",
        "\n  ",
        "\n   ",
      ]),
      { maxLength: 3 },
    ),
    oneOf(PROSE.filter((text) => !text.includes("\n"))),
  )
  .map(([first, margins, text]) => [first, ...margins].map((margin) => margin + text).join("\n"));

/** Mostly in style, so that the skim has something to pass. */
function tidyBlocks(depth) {
  if (depth === 0)
    return weighted([12, oneOf(PROSE)], [8, oneOf(TIDY)], [2, oneOf(UNTIDY)], [1, fc.constant("[[A]], [ref], [a\nb]")]);
  const inner = tidyBlocks(depth - 1);
  const spaced = fc.tuple(oneOf(["\n\n", "\n\n", "\n"]), inner);
  const text = fc.array(spaced, { minLength: 1, maxLength: 3 }).map((blocks) => blocks.flat().slice(1).join(""));
  const markers = oneOf([
    ["- ", "- "],
    ["* ", "* "],
    ["1. ", "2. "],
    ["1. ", "1. "],
    ["9. ", "10. "],
    ["1. ", "3. "],
    ["- [ ] ", "- [x] "],
  ]);
  const list = fc
    .tuple(markers, fc.array(text, { minLength: 1, maxLength: 2 }), oneOf(["\n", "\n\n"]), oneOf([0, 0, 4]))
    .map(([marks, items, gap, margin]) =>
      items.map((item, at) => indented(item, marks[at], " ".repeat(margin || marks[at].indexOf(" ") + 1))).join(gap),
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
  return weighted([4, inner], [3, list], [1, framed], [1, textLists]);
}

const TYPED = [
  ..." \n\t`*_-#>|:[]\\<$~=1.()!\u00a0\u2028\f\x01",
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
    weighted(
      [6, fc.constant("")],
      [1, oneOf(["---\ntitle: A\n---\n\n", `---\n${"a:\n    - [ref]: b\n\n".repeat(40)}---\n\n`])],
      [3, oneOf(UNTIDY).map((block) => `${block}\n\n`)],
    ),
  )
  .map(([blocks, edits, isFormattedFirst, top]) => ({
    text: `${top}${blocks.join("\n\n")}\n`,
    edits,
    isFormattedFirst,
  }));

describe("the skim", () => {
  it("passes each kind of block that is in style, and gives the chunks that may not be", () => {
    const tidy = [...PROSE, ...TIDY, "- a\n  - b\n- c", "> 1. a\n>\n>    ```\n>    b\n>    ```\n>\n> 2. c"].join(
      "\n\n",
    );
    expect(chunksOf(`${tidy}\n`)).toEqual([]);
    expect(chunksOf(`${tidy}\n\n1) a\n\n   b\n\nc\n\nd {{ e }}\n\n# f\n`)).toEqual([
      "1) a\n\n   b\n\n",
      "d {{ e }}\n\n",
    ]);
  });

  it.each(["# A\nb\n", "Text\n- a\n", "Text\n\n\nb\n", "Title\n===\n", "* a\n"])(
    "needs no parser to tell that %j changes",
    (text) => {
      const page = `# T\n\n${text}\n1)  b\nlazy\n\n> c \n`;
      expect(changesText(page, AUTO, true)).toEqual({ changes: true });
      expect(formatText(page, AUTO).text).not.toContain(`\n\n${text}`);
    },
  );

  it("finds a change below the first blocks of its first page, and not in what only looks like one", () => {
    const firstVerdictOn = (text) => verdictOn(text, { ...AUTO });
    expect(changesText("- a\n\nb\n\n# c\nd\n", { ...AUTO }, true)).toEqual({ changes: true });
    for (const text of ["- a\n\n* b\n", "```\n\n# a\nb\n\nc\n```\n", "<!--\n\n# a\nb\n\nc\n-->\n"])
      expect(firstVerdictOn(text), text).toEqual({ changes: false });
  });

  it("leaves a page to the formatter where a break may be withheld, and no page for an emoji", () => {
    const answers = ["好", "𠮷", "🙂 ✔️"].map((word) => verdictOn(`# A\n${word}\n`, WRAPPING[0]));
    expect(answers).toEqual([undefined, undefined, { changes: true }]);
  });

  it("counts what is kept on a page that stays", () => {
    expect(verdictOn("# T\n\na. b\n\nText\n\n+---+\n\nEnd\n", AUTO)).toEqual({ changes: false, keptCount: 2 });
  });

  it("stops at each row of the inline table that may reach a later block", () => {
    const far = new RegExp(`(?=[${FAR_INLINE_STARTS}])(?:${FAR_INLINE_OPENING})`, "y");
    const texts = [
      ...SYNTAX_EXAMPLES,
      "{% set a %}",
      "{{% a %}}",
      "<% a",
      "{== a",
      "<SCRIPT>",
      "<style>",
      "<textarea>",
    ];
    for (const { name, pattern, reach, family } of INLINE_SYNTAX) {
      if (!reach || reach === "fromLineEdge" || family === "mdx") continue;
      const search = new RegExp(pattern.source, pattern.flags.replace("y", ""));
      const found = texts.filter((text) => search.test(text)).map((text) => text.slice(text.search(search)));
      expect(found, name).not.toEqual([]);
      expect(found.filter((text) => text.search(far) !== 0)).toEqual([]);
    }
  });

  it.each(["{ref}`b`", "b{#sec-c}", "b{.unnumbered}", "`b`{=html}", "b{.c fig-alt=d}", "</Tabs>", "<Tab c />"])(
    "stops at %s, which tells the dialect",
    (hint) => {
      expect(formatText(`A ${hint}\n`, AUTO).dialect).not.toBe("gfm");
      expect(hint).toMatch(new RegExp(INLINE_HINT));
      expect(chunksOf(`A ${hint}\n`)).toHaveLength(1);
    },
  );

  it("reads admonitions only where the dialect has them", () => {
    const text = '# T\n\n!!! note "a"\n\n    b\n\nTerm\n\n:   c\n';
    expect(chunksOf(text, MKDOCS)).toEqual([]);
    expect(chunksOf(text)).toHaveLength(2);
  });

  it("passes blocks that are four columns in only where the renderer needs them there", () => {
    const text = "- a\n  b\n\n    ---\n\n    ```\n    c\n    ```\n\n- d\n    - e\n";
    expect(chunksOf(text, MKDOCS)).toEqual([]);
    expect(formatText(text, MKDOCS).text).toBe(text);
    expect(chunksOf(text)).toEqual([text]);
    expect(chunksOf("- a\n\n    <div>\n", MKDOCS)).toHaveLength(1);
  });

  it("passes lists of text, and tells nothing false of any that is nearly one", () => {
    const tidy = ["- [ ] a\n  b\n  - c\n    - d\n- [x] e", "1. a\n   - b\n2. c", "- a\n\n  b\n\n- c"];
    expect(chunksOf(`${tidy.join("\n\nText\n\n")}\n`)).toEqual([]);
    for (const list of fc.sample(textLists, { seed: SEED, numRuns: RUNS / 2 }))
      for (const options of [AUTO, ...BY_DIALECT, ...OTHERS]) expectTrueAnswer(`${list}\n`, options);
  });

  it.each([
    ["a list beside one of another kind", "- a\n\n1. b\n\n- c\n"],
    ["a table within an item", "- a\n\n  | b   |\n  | --- |\n  | c   |\n"],
    ["code below a sublist in a tight item", "- a\n  - b\n  ```\n  c\n  ```\n- d\n"],
  ])("passes %s", (_, text) => {
    expect(chunksOf(text)).toEqual([]);
    expect(formatText(text, AUTO).text).toBe(text);
  });

  it("needs the whole page for an opening only if the page has its closing", () => {
    const page = "# T\n\n\\[Note: a]\n\nText\n";
    expect(expectTrueAnswer(page, AUTO)).toBe(false);
    expect(verdictOn(`${page}\nb \\]\n`, AUTO)).toBeUndefined();
  });

  it("cuts no comment in two", () => {
    const comment = "<!--\na\n\nb\n-->\n\n";
    expect(chunksOf(`# T\n\n${comment}Text\n`)).toEqual([comment]);
    expect(verdictOn(`# T\n\n${comment}Text\n`, AUTO)).toEqual({ changes: false });
  });

  it("is not made under an option that it does not know", () => {
    expect(chunksOf("*a*\n", resolveOptions({ emphasis: "_" }))).toBeUndefined();
  });

  it("tells nothing false of any syntax of the tables, wherever it stands", () => {
    for (const example of SYNTAX_EXAMPLES) {
      for (const [first, rest] of [
        ["", ""],
        ["Text\n", ""],
        ["- ", "  "],
        ["> ", "> "],
      ]) {
        const text = `# T\n\n${indented(example, first, rest)}\n\nText.\n`;
        for (const options of [AUTO, ...BY_DIALECT]) expectTrueAnswer(text, options);
        for (const below of ["", "\nlazy", "\n===", "\n\n    code"])
          expectTrueAnswer(`# T\nText\n\n${indented(example, first, rest)}${below}\n`, AUTO);
      }
    }
  });

  it.each([
    ["a comment with a blank line", "<!-- a\n\nb\n\n* c\n\n-->\n"],
    ["a comment that closes itself", "<!-->\n<!-- a -->\n"],
    ["a tag that closes in code", "{% raw %}\n\n* a\n\nb\n\n```\n{% endraw %}\n```\n"],
    ["a page that another dialect claims further down", `a  \nb\n\n${"#  c\n\n".repeat(9)}!!! note\n`],
    ["a list below the definition that it uses", "[a]: /u\n\n1. See [[Page]] and [a].\n2. Done\n"],
    ["a number below a definition in a quote", "> [r]: v\n>\n> 2. a\n"],
    ["a chain of definitions", "* [a] b  \nc\n\n[a]: /[b]\n\n[b]: /[c]\n\n[c]: /[d]\n\n[d]: /[e]\n\n[e]: /u\n"],
    ["code that the parser cuts in two below a list", "- a\n\n# b\n    c\n    d\n"],
    ["a break that must not open front matter", "***\n\n```\n---\n```\n"],
    ["blank lines that keep a paragraph from being metadata", "  \n\ntitle: a\n"],
    ["a quote in a list in a quote", "> 1. > a\n>\n> 2. b\n"],
    ["a number in a quote below text", "b\n- a\n  >2. a\n"],
    ["a footnote whose label starts with a space", "T\n\na <b\nc>\n[^  n]: d\n"],
    ["a linter's comment within a line", "Intro <!-- markdownlint-disable MD004 -->\n\n* a\n"],
    ["a blank line below a quote in a tight item", "- a\n  > b\n\n  - c\n"],
    ["a linter's comment", "<!-- markdownlint-disable -->\n\n# a\n\n* b\n"],
    ["a comment that leaves the page alone", `${"#  a\n\n".repeat(9)}<!-- mdfmt-ignore-file -->\n`],
  ])("tells nothing false of %s", (_, text) => void expectTrueAnswer(text, AUTO));

  it.each([
    ["mdx", "```\n:::\n```\n\na\n::\n"],
    ["mkdocs", "1. a\n\n    x `c\n    d` e\n    f\n"],
    ["mkdocs", "1. a\n\n    T\n\n    :   d\n\n    e\n"],
    ["mkdocs", "T\n\nT\n\n:   :smile: a\n\n    b\n"],
    ["mkdocs", "T\n\n:   > !!! e\n    >     f\n"],
    ["mkdocs", "1. a\n\n    ```\n    \n    ```\n"],
    ["gfm", "# C#\n\n# D #\n"],
    ["vitepress", "# C#\n"],
    ["vitepress", "[^a]: b\n\n    c\n"],
    ["myst", ":::: a\n::: b\nc\n::::\n\n```md\n::: tip\n:::\n```\n\n* d\n"],
  ])("tells nothing false under %s of %j", (dialect, text) => void expectTrueAnswer(text, resolveOptions({ dialect })));

  it("tells nothing false of indented code anywhere below a list, where the parser may cut it in two", () => {
    const between = ["", "# h\n", "```\nx\n\ny\n```\n", "<!--\nx\n-->\n", "***\n", "Text\n", "> q\n", ">\n", "+ d\n"];
    const code = [
      "    b\n    c\n",
      "\tb\n\n\tc\n",
      ">     b\n>     c\n",
      "-     b\n      c\n",
      "    -     b\n          c\n",
    ];
    for (const list of ["- a\n\n", "1. a\n\n", "* a\n\n# h\n\n1. a\n\n"])
      for (const above of between.flatMap((block) => [block, `${block}\n`]))
        for (const lines of code) expectTrueAnswer(`# T\n\n${list}${above}${lines}`, AUTO);
    expect(expectTrueAnswer("- a\n\nText\n\n    b\n    c\n", AUTO)).toBe(true);
  });

  it("cuts no front matter in two", () => {
    const long = `---\n${"a:\n    - One. Two.\n\n".repeat(50)}---\n`;
    expectTrueAnswer(long, WRAPPING[0]);
    expectTrueAnswer(`${long}\nText.\n`, WRAPPING[0]);
    expect(expectTrueAnswer("---\na: b\n\nc: |\n    [d]: e\n\nf: g\n---\n\nA\n\n- [ ] [[d]] [d]\n", AUTO)).toBe(false);
  });

  it("does not take a thematic break for an item", () => {
    expect(expectTrueAnswer("a\n\n* **\n", resolveOptions({ bullet: "*" }))).toBe(true);
  });

  it("comes to an end on many near misses, and on many keeps", () => {
    const links = `# Links\n${"See <https://example.com/a>\n".repeat(60)}<br>\n`;
    expect(verdictOn(links, resolveOptions({ dialect: "commonmark" }))).toEqual({ changes: true });
    for (const body of [`b ${"//".repeat(200_000)}\n    c`, "`".repeat(400_000)])
      expect(chunksOf(`- a\n\n    ${body}\n`, MKDOCS)).toHaveLength(1);
    const tables = "Text\n\n| a |\n|-|\n| b | c |\n\n".repeat(5000);
    expect(verdictOn(`${tables}End\n`, AUTO)).toEqual({ changes: false, keptCount: 5000 });
  });

  it("leaves out a chunk only if it could not be nested too deeply", () => {
    const deep = `${"*a ".repeat(150)}b${" a*".repeat(150)}\n`;
    expect(() => formatText(deep, AUTO)).toThrow("nesting");
    expect(verdictOn(deep, AUTO)).toBeUndefined();
    expect(verdictOn(`# a\nb\n\n${deep}`, AUTO)).toBeUndefined();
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
