import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { documents } from "./documents.js";
import { formatted } from "./formatted.js";

/** A row with no result expects the input. */
function expectRows(options, rows) {
  describe(JSON.stringify(options), () => {
    it.each(rows.map(([input, output = input]) => [input, output]))("%j", (input, output) => {
      for (const parser of ["satteri", "remark"])
        expect(formatted(`${input}\n`, { ...options, parser })).toBe(`${output}\n`);
    });
  });
}

const UNEVEN = "* a\n  * b\n* c\n\n* d";
expectRows({}, [[UNEVEN, "- a\n\n  - b\n\n- c\n\n- d"]]);
expectRows({ listSpacing: "preserve" }, [
  [UNEVEN, "- a\n  - b\n- c\n\n- d"],
  ["- a\n\n\n  b\n- c", "- a\n\n  b\n- c"],
  ["* > ```\n  > a\n\n* b", "- > ```\n  > a\n  > ```\n\n- b"],
]);
expectRows({ listSpacing: "preserve", listSpacingRules: "flowmark" }, [["- a\n- b\n\n- c", "- a\n\n- b\n\n- c"]]);

const NESTED = "- a\n  b\n  - c\n\n    ```\n    d\n    ```\n\n1. e\n   - f";
expectRows({ listIndent: 4, listSpacing: "preserve" }, [
  [NESTED, "- a\n  b\n    - c\n\n        ```\n        d\n        ```\n\n1. e\n    - f"],
  ["- - a\n\n  b"],
]);
expectRows({ listIndent: "tab", listSpacing: "preserve" }, [
  [NESTED, "- a\n  b\n    - c\n\n        ```\n        d\n        ```\n\n1. e\n\t- f"],
  ["- a\n  - b\n    - c\n\n      d", "- a\n\t- b\n\t\t- c\n\n\t\t\td"],
  ["> - a\n>   - b", "> - a\n>     - b"],
]);
expectRows({ listIndent: "keep" }, [
  [" *   a\n      * b\n *   c", " -   a\n      - b\n -   c"],
  ["* a\n\t* b", "- a\n\t- b"],
  ["- - a\n\n    b\n\n- c\n\n\td", "- - a\n\n\t  b\n\n- c\n\n\td"],
  ["9. a\n9. b\n\n---\n\n9. a\n1. b\n   c", "9. a\n9. b\n\n---\n\n9. a\n10. b\n    c"],
]);
expectRows({ listIndent: 4, dialect: "mdc" }, [["* a\n  ::note\n  b\n  ::", "- a\n  ::note\n  b\n  ::"]]);
expectRows({ listIndent: 4, dialect: "mkdocs" }, [["* a\n  * b", "- a\n  - b"]]);
expectRows({ numbering: "keep", orderedDelimiter: "keep" }, [["1)  a\n7)  b", "1) a\n7) b"]]);

expectRows({ linesAboveHeadings: 2, linesBelowHeadings: 0 }, [
  ["# a\n\nb\n## c\n\n## d\n\n- e\n\n  # f\n\n  g", "# a\nb\n\n\n## c\n\n\n## d\n- e\n\n  # f\n\n  g"],
]);
expectRows({ linesAboveHeadings: 0 }, [["a\n\n# b\n\n<div>\n\n# c", "a\n# b\n\n<div>\n\n# c"]]);
expectRows({ linesAboveHeadings: "keep", linesBelowHeadings: "keep" }, [
  ["a\n\n\n#  b\nc\n\n\nd", "a\n\n\n# b\nc\n\nd"],
]);
expectRows({ headings: "keep" }, [["a\n==\n##   b  ##", "a\n==\n\n## b ##"]]);
expectRows({ headings: "keep-underline" }, [["a\n==\n##   b  ##", "a\n==\n\n## b"]]);

expectRows({ hardBreaks: "spaces" }, [
  ["a\\\nb   \nc\n\\\nd", "a  \nb  \nc\n\\\nd"],
  ...["[!NOTE]", "[TOC]", "[[Page]]", "%%note%%", "\\newpage", "{% a\n> b %}"].map((line) => [
    `> ${line}\\\n> [[ab]] cd\\\n> e`,
    `> ${line}\\\n> [[ab]] cd  \n> e`,
  ]),
]);
expectRows({ wrap: "no" }, [
  ["日本。 &#32;\n日本。\n&#x20;日本。\na&#32;\nb", "日本。 &#32;\n日本。\n&#x20;日本。 a&#32; b"],
]);
expectRows({ hardBreaks: "keep" }, [["a\\\nb   \nc", "a\\\nb  \nc"]]);
expectRows({ emphasis: "_" }, [["*a* __b__ c*d*e ***f*** *g_*", "_a_ __b__ c*d*e _**f**_ *g_*"]]);
expectRows({ emphasis: "*", strong: "_" }, [["_a_ **b** **c**d **_e_**", "*a* __b__ **c**d __*e*__"]]);
expectRows({ strong: "*" }, [["_a_ __b__", "_a_ **b**"]]);
expectRows({ indentedCode: "keep" }, [
  ["a\n\n\tb\n\n     c", "a\n\n    b\n\n     c"],
  ["  *  a\n\n    b", "  -  a\n\n    b"],
]);
expectRows({ thematicBreak: "keep" }, [[" * * *\n___", "* * *\n\n___"]]);
expectRows({ tables: "fit", tableWidth: 15 }, [
  ["a|b\n-|-\nccccc|d", "| a     | b   |\n| ----- | --- |\n| ccccc | d   |"],
  ["a|b\n-|-\ncccccc|d", "| a | b |\n| --- | --- |\n| cccccc | d |"],
]);

const SHARED = [
  ["* *a*  __b__ [c]( d )\n\n[e]:   f", "- _a_ **b** [c](d)\n\n[e]: f"],
  ["1) a\n1) b\n\nc\n\n0. d\n0. e", "1. a\n1. b\n\nc\n\n0. d\n1. e"],
  ["- [x] a\n  b", "- [x] a\n      b"],
  ["`````\na\n`````\n~~~\nb ```\n~~~\n\n    c", "`````\na\n`````\n\n````\nb ```\n````\n\n    c"],
  ["<!-- a -->\n<!-- b -->\n\n[^c]: d\n[^e]: f", "<!-- a -->\n<!-- b -->\n\n[^c]: d\n\n[^e]: f"],
];
expectRows({ style: "prettier" }, [
  ...SHARED,
  ["- a\n\n  b\n- c\n  - d\n- e", "- a\n\n  b\n\n- c\n  - d\n- e"],
  [" 1. a\n    b", "1.  a\n    b"],
  ["- a `b\n  c`", "- a `b\nc`"],
  ["[a]: b\n\n[c]: d\n\n[^e]: f\n  g", "[a]: b\n[c]: d\n\n[^e]:\n    f\n    g"],
]);
expectRows({ style: "dprint" }, [
  ...SHARED,
  ["- a\n\n  b\n- c"],
  ["> > a\n>\n> b", ">> a\n>\n> b"],
  ["a|b|c\n-|:-|:-:", "| a | b  |  c  |\n| - | :- | :-: |"],
  ["<!-- a -->\n[b]: c"],
]);
expectRows({ style: "dprint", wrap: 12 }, [
  ["aaaa `bb cc\ndd` ee"],
  ["aaaa\nbbbbb -- c"],
  ["aaaa\nbbbb cc dddd", "aaaa bbbb cc\ndddd"],
  ["aaaa bbbb cccc", "aaaa bbbb\ncccc"],
  ["- [ ] aaa bbb cc dd", "- [ ] aaa\n      bbb cc\n      dd"],
]);

describe("the comments of other tools", () => {
  const off = (words) => `<!-- markdownlint-${words} -->`;
  expectRows({}, [
    ["<!-- oxfmt-ignore -->\n* a\n\n#  b", "<!-- oxfmt-ignore -->\n* a\n\n# b"],
    [
      `${off("disable MD004")}\n\n* a\n\n#  b\n\n${off("enable")}\n\n* c`,
      `${off("disable MD004")}\n\n* a\n\n# b\n\n${off("enable")}\n\n- c`,
    ],
    [`${off("disable MD033 MD013")}\n\n* a`, `${off("disable MD033 MD013")}\n\n- a`],
    [`${off("disable")}\n#  a\n* b\n\n\n***`],
    [`* a\n\n${off("disable-file ul-style")}`],
    ["<!-- rumdl-disable-next-line MD035 -->\n***\n\n***", "<!-- rumdl-disable-next-line MD035 -->\n***\n\n---"],
    [
      `${off("capture")}\n\n${off("disable")}\n\n***\n\n${off("restore")}\n\n***`,
      `${off("capture")}\n\n${off("disable")}\n\n***\n\n${off("restore")}\n\n---`,
    ],
    [`\`${off("disable")}\`\n\n* a`, `\`${off("disable")}\`\n\n- a`],
  ]);
  expectRows({ wrap: 5 }, [
    [`${off("disable-next-line MD013")}\naaa bbb\n\naaa bbb`, `${off("disable-next-line MD013")}\naaa bbb\n\naaa\nbbb`],
  ]);
});

describe.each([false, true])("generated documents, extended syntax %s", (syntax) => {
  it.each([
    { style: "prettier" },
    { style: "prettier", wrap: 20, listIndent: 4 },
    { style: "dprint" },
    { style: "dprint", wrap: 20, codeSpanLines: "keep" },
    { listIndent: "tab", hardBreaks: "spaces", emphasis: "*", strong: "_" },
    { listIndent: "keep", numbering: "keep", orderedDelimiter: "keep", headings: "keep", thematicBreak: "keep" },
    { linesAboveHeadings: 0, linesBelowHeadings: 0, indentedCode: "keep", tables: "fit" },
  ])("draw no warning and are stable under %j", (options) => {
    fc.assert(
      fc.property(documents({ syntax }), (source) => void formatted(source, options)),
      { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 100) },
    );
  });
});
