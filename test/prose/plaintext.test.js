import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatText } from "../../src/format-text.js";
import { MdfmtError, splitSentences, wrap } from "../../src/index.js";
import { resolveOptions } from "../../src/options/resolve.js";

function format(text, options) {
  const result = formatText(text, resolveOptions({ format: "plaintext", ...options }));
  expect(result.warnings).toEqual([]);
  return result.text;
}

describe("plain text", () => {
  test.each([
    ["no mode", {}, "a  b \nc\n\n\nd", "a  b \nc\n\n\nd"],
    ["blank lines", { width: 0 }, "\na\nb\n\n\nc\n", "\na b\n\n\nc\n"],
    ["CRLF", { width: 3 }, "aa bb\r\n", "aa\r\nbb\r\n"],
    ["indentation", { width: 9 }, "Go:\n    aa bb cc\n", "Go:\n    aa bb\n    cc\n"],
    ["a first-line indent", { width: 8 }, "  aa\nbb cc dd\n", "  aa bb\ncc dd\n"],
    ["lists", { width: 8 }, "So:\n- aa bb cc\n  dd\n10. ee ff gg\n", "So:\n- aa bb\n  cc dd\n10. ee\n    ff\n    gg\n"],
    ["no new list", { width: 5 }, "aa bb - c\n", "aa\nbb -\nc\n"],
    ["quoted mail", { sentences: true }, "> It is\n> so. We go.\n>\nYes.\n", "> It is so.\n> We go.\n>\nYes.\n"],
    ["a range", { width: 0, range: "4:4", smartquotes: true }, "a'b\nc\n\nd'e\nf\n", "a'b\nc\n\nd’e f\n"],
    ["typography alone", { smartquotes: true }, '- "a\n  b" `"c"`\n', '- “a\n  b” `"c"`\n'],
  ])("%s", (_title, options, input, expected) => {
    expect(format(input, options)).toBe(expected);
  });

  test.each([
    "A long title\n============\n",
    "Name    Size of it\nsaw     3\n",
    "Run:\n    make all\n    make test\nthen.\n",
    "```\nit's a\nb\n```\n",
    "| a b |\n| c d |\n",
    "snapper:off\nit's a\nb\nsnapper:on\n",
    "# mdfmt-off\nit's a\nb\n",
  ])("keeps %j", (text) => {
    expect(format(text, { width: 5, smartquotes: true, dashes: true })).toBe(text);
  });

  test("keeps the words of any text, and is stable", () => {
    const pieces = [
      "word ",
      "It ",
      "end. ",
      "- ",
      "1. ",
      "a) ",
      "\n",
      "\n",
      "\n\n",
      "  ",
      "\t",
      "> ",
      "---",
      "`",
      "# ",
      "|",
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: "max" }).map((list) => list.join(""));
    const modes = fc.constantFrom({ width: 8 }, { width: 0 }, { sentences: true }, { semantic: true, width: 25 });
    const property = fc.property(texts, modes, (text, options) => {
      const once = format(text, options);
      expect(once.replace(/[\s>]/g, "")).toBe(text.replace(/[\s>]/g, ""));
      expect(format(once, options)).toBe(once);
    });
    fc.assert(property, { seed: 4, numRuns: 2000 });
  });
});

describe("the library", () => {
  test("wrap indents each paragraph and keeps blank lines and line endings", () => {
    const options = { width: 7, initialIndent: "* ", subsequentIndent: "  " };
    expect(wrap(" aa bb cc\r\n\r\ndd\r\nee\r\n", options)).toBe("* aa bb\r\n  cc\r\n\r\n* dd ee\r\n");
    expect(wrap("a\nb", { width: 0 })).toBe("a b");
    expect(wrap("word ".repeat(17))).toBe(`${"word ".repeat(15)}word\nword`);
    expect(wrap("", options)).toBe("");
  });

  test("splitSentences unwraps, and ends a sentence at a blank line", () => {
    expect(splitSentences("Title\n\nAsk Abt.\nNord. Go.\n", { abbreviations: ["Abt"] })).toEqual([
      "Title",
      "Ask Abt. Nord.",
      "Go.",
    ]);
    expect(splitSentences("好。是。", { lang: "zh" })).toEqual(["好。", "是。"]);
    expect(splitSentences(" \n")).toEqual([]);
  });

  test.each([
    "See [One. Two](x).",
    "Type `a. B` or <b title='c. D'>this</b>.",
    "See [One. Two][ref] and [Three. Four][].",
    "Use {{ one. Two }} and ![Alt. Text](a.png).",
    "- It is **bold.**[^1]",
    "```\nOne. Two.\n\nThree.\n```",
  ])("with markdown, %j is one sentence", (sentence) => {
    expect(splitSentences(`${sentence}\nNext one.`, { markdown: true })).toEqual([sentence, "Next one."]);
  });

  test("sentences come with offsets, as they are written", () => {
    const text = "  🎉 One\r\n two. See [A.\r\nB](x).\r\n\r\n好。是。 ";
    const found = splitSentences(text, { markdown: true, offsets: true });
    expect(found.map((sentence) => sentence.text)).toEqual(["🎉 One\r\n two.", "See [A.\r\nB](x).", "好。", "是。"]);
    for (const { text: written, start, end } of found) expect(text.slice(start, end)).toBe(written);
    expect(splitSentences(text, { markdown: true })).toEqual(["🎉 One two.", "See [A. B](x).", "好。", "是。"]);
  });

  test("wrap with markdown splits no link, code or tag, and makes no block", () => {
    const text = "See [the\nmap](m.md) or `a b` and <a href='x'>it</a> - now\\\nthen\n```\na b c d e f\n```";
    const lines = ["See", "[the map](m.md)", "or `a b`", "and", "<a href='x'>it</a> -", "now\\", "then"];
    expect(wrap(text, { width: 8, markdown: true })).toBe(`${lines.join("\n")}\n\`\`\`\na b c d e f\n\`\`\``);
  });

  test("wrap fills Japanese, but in Markdown only if the language says so", () => {
    expect(wrap("今日は雨だ。", { width: 8 })).toBe("今日は雨\nだ。");
    expect(wrap("今日は雨だ。", { width: 8, markdown: true })).toBe("今日は雨だ。");
    expect(wrap("今日は雨だ。", { width: 8, markdown: true, lang: "ja" })).toBe("今日は雨\nだ。");
  });

  test.each([
    [() => splitSentences("a", { offsets: 1 }), /offsets: got 1/],
    [() => wrap(5), /text: got number/],
    [() => wrap("a", 80), /options: use an object/],
    [() => wrap("a", { width: -1 }), /width: got -1/],
    [() => wrap("a", { initialIndent: 2 }), /initialIndent: got 2/],
    [() => wrap("a", { widht: 2 }), /did you mean "width"/],
    [() => splitSentences("a", { lang: "German" }), /lang: got "German"; use a language tag/],
    [() => splitSentences("a", { abbreviations: "Dr" }), /a list of strings/],
  ])("refuses bad input: %s", (call, message) => {
    expect(call).toThrow(MdfmtError);
    expect(call).toThrow(message);
  });
});
