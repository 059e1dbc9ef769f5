import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { breakLines, staysOneLine } from "../../src/prose/break-lines.js";
import { displayWidth } from "../../src/prose/width.js";
import { proseOf, unmarked } from "./marked.js";

const FILL = { mode: "fill", width: Infinity, lang: "auto", abbreviations: [] };
const noDashFirst = (text, _wordEnd, nextWordStart) => text[nextWordStart] !== "-";

function lay(marked, layout, rules) {
  return breakLines(proseOf(marked), { ...FILL, ...layout }, { firstIndent: 0, indent: 0, ...rules });
}

test.each([
  ["an exact fit", "aa bb cc", { width: 5 }, {}, "aa bb\ncc"],
  ["unwrapping", "a \n\t b\nc", {}, {}, "a b c"],
  ["indents", "aa bb cc dd", { width: 6 }, { firstIndent: 4, indent: 1 }, "aa\nbb cc\ndd"],
  ["a long word", "a bbbbbb c", { width: 3 }, {}, "a\nbbbbbb\nc"],
  ["a span", "a ⟦`b  c`⟧, d", { width: 4 }, {}, "a\n`b  c`,\nd"],
  ["a break in a span", "aaa ⟦<b\nc>⟧ dd ee", { width: 6 }, {}, "aaa <b\nc> dd\nee"],
  ["Unicode spaces", "a 1\u00a0km\u2003 b", { width: 3 }, {}, "a\n1\u00a0km\u2003\nb"],
  ["a refused break", "aa bb - c", { width: 5 }, { canBreak: noDashFirst }, "aa\nbb -\nc"],
  ["no earlier break", "aaaa - - c", { width: 4 }, { canBreak: noDashFirst }, "aaaa - -\nc"],
  ["wide characters", "한글 한글 a", { width: 6 }, {}, "한글\n한글 a"],
  ["code points", "한글 🎉🎉 a", { width: 5, widthUnit: "code-points" }, {}, "한글 🎉🎉\na"],
  ["sentences", "Go. We ran\nfar. Stop.", { mode: "sentences", width: 8 }, {}, "Go.\nWe ran\nfar.\nStop."],
  ["a short line", "Go. We ran very far away. Stop.", { mode: "semantic" }, {}, "Go. We ran very far away.\nStop."],
  ["CJK gaps", "中 文\n字 a", { width: 2 }, {}, "中 文\n字\na"],
  ["CJK behind markup", "⟨**⟩中⟨**⟩\n文", {}, {}, "**中**\n文"],
  ["Chinese", "中\n文。字 典。", { mode: "sentences", lang: "zh" }, {}, "中文。\n字 典。"],
  ["filled Japanese", "あ。い。う。", { width: 8, lang: "ja" }, {}, "あ。い。\nう。"],
  ["a refused CJK break", "中。文。", { mode: "sentences", lang: "zh" }, { canBreak: () => false }, "中。文。"],
  ["nothing", "", { width: 1 }, {}, ""],
])("%s", (_title, marked, layout, rules, expected) => {
  expect(lay(marked, layout, rules)).toBe(expected);
});

test("flowmark leaves a short line alone when the next sentence only just fits", () => {
  const layout = { mode: "semantic", width: 11, sentenceRules: "flowmark" };
  expect(lay("Go on. aa bb cc", layout)).toBe("Go on.\naa bb\ncc");
  expect(lay("Go on. aa bb cc", { ...layout, sentenceRules: "default" })).toBe("Go on. aa\nbb cc");
});

describe("any paragraph", () => {
  const settings = { seed: 4, numRuns: 1500 };
  const latin = `a the word Then It I. Dr. etc. end. Why? no! 1. - (so) "Go." ... . » :) é 🎉 한글 a\u00a0b
    ⟦\`x·y.\`⟧ ⟨**⟩Bold.⟨**⟩ ⟨[⟩⟪a.·B⟫⟨](u)⟩ ⟨[^1]⟩`.split(/[ \n]+/);
  const words = (pool) => fc.array(fc.constantFrom(...pool), { minLength: 1, maxLength: 30, size: "max" });
  const gaps = fc.array(fc.constantFrom(" ", "\n", "  ", " \n\t"), { minLength: 30, maxLength: 30 });
  const join = (list, between) => list.map((word, i) => (i ? between[i] : "") + word.replaceAll("·", " ")).join("");
  const layouts = fc.record({
    mode: fc.constantFrom("fill", "sentences", "semantic"),
    width: fc.constantFrom(1, 8, 25, 40, Infinity),
    lang: fc.constantFrom("auto", "de", "zh"),
    sentenceRules: fc.constantFrom("default", "flowmark"),
  });
  const rules = { firstIndent: 3, indent: 2, canBreak: noDashFirst };

  test("keeps its words, and gets the same lines wherever its breaks were", () => {
    const property = fc.property(words(latin), gaps, layouts, (list, between, layout) => {
      const oneLine = join(list, Array(30).fill(" "));
      const result = lay(join(list, between), layout, rules);
      expect(result.replaceAll("\n", " ")).toBe(unmarked(oneLine));
      expect(result).toBe(lay(oneLine, layout, rules));
      expect(result).not.toMatch(/\n-|x\ny|a\.\nB\]/);
    });
    fc.assert(property, settings);
  });

  test("asks about its gaps as they are written", () => {
    const property = fc.property(words(latin), gaps, layouts, (list, between, layout) => {
      const marked = join(list, between).replaceAll("\t", "");
      const canBreak = (text, wordEnd, nextWordStart) => {
        expect(text).toBe(unmarked(marked));
        if (layout.lang !== "zh") expect(text.slice(wordEnd - 1, nextWordStart + 1)).toMatch(/^\S[ \n]+\S$/);
        return noDashFirst(text, wordEnd, nextWordStart);
      };
      expect(lay(marked, layout, { ...rules, canBreak })).toBe(lay(marked, layout, rules));
    });
    fc.assert(property, settings);
  });

  test("is said to stay one line only if it does", () => {
    const short = fc.array(fc.constantFrom(...latin), { minLength: 1, maxLength: 4 });
    let staying = 0;
    const property = fc.property(short, gaps, layouts, (list, between, layout) => {
      const marked = join(list, between);
      if (!staysOneLine(unmarked(marked), layout.width - rules.firstIndent)) return;
      staying += 1;
      expect(lay(marked, layout, rules)).toBe(unmarked(marked));
    });
    fc.assert(property, settings);
    expect(staying).toBeGreaterThan(50);
  });

  test("is too wide only where no break was possible", () => {
    const property = fc.property(words(latin), gaps, layouts, (list, between, layout) => {
      const lines = lay(join(list, between), { ...layout, sentenceRules: "default" }, rules).split("\n");
      const wide = lines.filter((line, i) => displayWidth(line) + (i ? 2 : 3) > layout.width);
      for (const line of wide) expect(line.replace(/ -|x y|a\. B/g, "")).not.toContain(" ");
    });
    fc.assert(property, settings);
  });

  test("with CJK text changes only in white space, and only once", () => {
    const pool = ["中文", "好。", "。", "あ。い", "」", "「は。」と", "好。Ok", "end.", "It", "a", "-", "𠮷"];
    const property = fc.property(words(pool), gaps, layouts, (list, between, layout) => {
      const once = lay(join(list, between), layout, rules);
      expect(once.replace(/\s/g, "")).toBe(list.join(""));
      expect(lay(once, layout, rules)).toBe(once);
    });
    fc.assert(property, settings);
  });
});
