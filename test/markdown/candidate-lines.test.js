// The shortcuts that spare most blocks a scan must find all that a scan of every block finds.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dialectNamed } from "../../src/markdown/dialects/index.ts";
import { parseMarkdown, parseToArena } from "../../src/markdown/parse/parse.ts";
import { workingParserNamed } from "../../src/markdown/parse/parsers.ts";
import { BLOCK_SYNTAX } from "../../src/markdown/syntax/block-table.ts";
import { Grammar, grammarOf } from "../../src/markdown/syntax/grammar.ts";
import { INLINE_SYNTAX } from "../../src/markdown/syntax/inline-table.ts";
import { IGNORE_COMMENTS, LINE_SYNTAX } from "../../src/markdown/syntax/line-table.ts";
import { recognise } from "../../src/markdown/parse/scan/recognise.ts";
import { syntaxTokensOfOutput } from "../../src/markdown/verify/output-syntax.ts";
import { areSameArenas } from "../../src/markdown/verify/same-arena.ts";
import { documents, oneOf } from "./documents.js";
import { SYNTAX_EXAMPLES } from "./syntax-examples.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 400);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

function scanOf(text, grammar) {
  return recognise(parseMarkdown(text, grammar.dialect, workingParserNamed("satteri")), text, grammar);
}

/** Tries every rule at each of its openings, in every block. */
function thorough(dialect) {
  const trigger = /!?\[\[|\]\(|%%|==|\+\+|>!|[{<$\\^~[*_:]/g;
  return Object.assign(new Grammar(dialect), { candidates: undefined, trigger });
}

const DIALECTS = ["gfm", "mdx", "myst", "pandoc", "mdc", "vitepress"];
const THOROUGH = Object.fromEntries(DIALECTS.map((name) => [name, thorough(dialectNamed(name))]));

function expectSameScan(text, name = "gfm") {
  const [quick, full] = [scanOf(text, grammarOf(dialectNamed(name))), scanOf(text, THOROUGH[name])];
  expect({ tokens: quick.tokens, keeps: quick.keeps }, text).toEqual({ tokens: full.tokens, keeps: full.keeps });
  return full;
}

const PREFIXES = ["", "  ", "> ", "- ", "1. ", "- [x] ", "[^n]: ", "> - > ", "- - - - ", "-\t"];

describe("candidates of syntax", () => {
  it("lead to each rule, behind any prefix", () => {
    const found = new Set();
    for (const example of SYNTAX_EXAMPLES) {
      for (const prefix of PREFIXES) {
        const margin = prefix.replace(/[^>\t]/g, " ");
        const text = `Text.\n\n\`\`\`\n{ <\n\`\`\`\n\n${prefix}${example.replaceAll("\n", `\n${margin}`)}\n\nText.\n`;
        for (const dialect of DIALECTS) for (const name of expectSameScan(text, dialect).names) found.add(name);
      }
    }
    const rules = [...IGNORE_COMMENTS, ...LINE_SYNTAX, ...BLOCK_SYNTAX, ...INLINE_SYNTAX];
    // A new rule needs an example in syntax-examples.js.
    expect(rules.map(({ name }) => name).filter((name) => !found.has(name))).toEqual([]);
  });

  it("hide nothing in generated documents", () => {
    const property = fc.property(documents({ syntax: true }), oneOf(["gfm", "mdx"]), (text, dialect) => {
      expectSameScan(text, dialect);
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });

  it("pass over plain blocks, code and the pipes of a table", () => {
    const text = "# T\n\n- a `<b>` [c](d)\n\n```\n{{ e }}\n```\n\n| f |\n| - |\n| g |\n\nh {{ i }}\n";
    const { candidates } = scanOf(text, grammarOf(dialectNamed("gfm")));
    const last = text.indexOf("h {{");
    expect(candidates.touch(text.indexOf("- a"), text.indexOf("| -") - 1)).toBe(false);
    expect(candidates.touch(last, text.length)).toBe(true);
    expect(candidates.touch(text.indexOf("| g"), last - 1)).toBe(false);
  });
});

describe("the syntax of an output", () => {
  const dialect = dialectNamed("gfm");
  const grammar = grammarOf(dialect);
  const anyText = { prose: () => true, codeSpan: () => true, movedBreaks: () => false };

  function tokensAfterEdit(input, output) {
    const scan = scanOf(input, grammar);
    const arena = parseToArena(output, dialect);
    return scan.arena && areSameArenas(scan.arena, arena, anyText)
      ? syntaxTokensOfOutput(arena, output, scan)
      : undefined;
  }

  it.each([
    ["a new line that is syntax", "T\n\na ::: b\n\nc\n", "T\n\na\n::: b\n\nc\n"],
    ["a space at the end of a block", "T\n\nx\na.\n\nc\n", "T\n\nx\na. \n\nc\n"],
    ["a block that became the first line", "\ntitle: a\n", "title: a\n"],
    ["a tag that now closes", "T\n\n{% raw %}\n\na\n\nb\n", "T\n\n{% raw %}\n\na\n\n{% endraw %}\n"],
  ])("shows %s", (_, input, output) => {
    expect(tokensAfterEdit(input, output)).toEqual(scanOf(output, THOROUGH.gfm).tokens);
    expect(tokensAfterEdit(input, output)).not.toEqual(scanOf(input, grammar).tokens);
  });

  it("is what a full reading finds, after any edit that keeps the tree's shape", () => {
    const typed = oneOf(["x", " ", "\n", "\n\n", "$a$", "{{ a }}", "\n::: a\n", "\na. ", ":: ", "%%", "}}", "\n| "]);
    let compared = 0;
    const property = fc.property(documents({ syntax: true }), fc.nat(), typed, (body, place, text) => {
      const characters = [...`Text.\n\n${body}\n\nText.\n`];
      const output = characters.toSpliced(place % characters.length, 0, text).join("");
      const tokens = tokensAfterEdit(characters.join(""), output);
      if (!tokens) return;
      compared += 1;
      expect(tokens).toEqual(scanOf(output, THOROUGH.gfm).tokens);
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
    expect(compared).toBeGreaterThan(RUNS / 5);
  });
});
