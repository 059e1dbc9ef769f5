import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { breakLines, staysOneLine } from "../../src/prose/break-lines.js";
import { displayWidth } from "../../src/prose/width.js";
import { proseOf, unmarked } from "./marked.js";

const FILL = { mode: "fill", width: Infinity, lang: "auto", abbreviations: [] };
const NO_INDENT = { firstIndent: 0, indent: 0 };
const noDashFirst = (text, _wordEnd, nextWordStart) => text[nextWordStart] !== "-";

function lay(marked, layout, rules) {
  const breaksWithoutSpace = layout.lang === "zh" || layout.lang === "ja";
  return breakLines(proseOf(marked), { ...FILL, breaksWithoutSpace, ...layout }, { ...NO_INDENT, ...rules });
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

/** Each case is the result, which must also come back from the same text on one line. */
function check(title, layout, glue, cases) {
  test.each(cases)(`${title}: %j`, (width, marked) => {
    expect(lay(marked.replaceAll("\n", glue), { ...layout, width })).toBe(unmarked(marked));
    expect(lay(marked, { ...layout, width })).toBe(unmarked(marked));
  });
}

check("clauses", { mode: "sentences", clauses: true }, " ", [
  [50, "It fits, so it stays; and that is all.\nSo does this."],
  [50, "The ferry was late, as it often is in May;\nwe waited on the pier, which was cold."],
  [60, "We packed the tent and the stove,\ndrove north for two days,\nslept beside the cold lake."],
  [50, "We waited on the pier for an hour —\nthe ferry, it seems, was stuck in fog."],
  [50, "However, we waited on the pier, cold as it was,\nand the ferry came in the end."],
  [40, "We waited on the windy pier\nso that we would get the best seats."],
  [50, "We waited (on the pier, in the wind) for hours\nbecause the ferry was stuck."],
  [40, "Bring apples, pears, plums, figs,\nlimes, dates, nuts, bread, milk."],
  [30, "The slow old harbour ferry of\nthe northern isles sank,\nand nobody was hurt at all."],
  [40, "Call it with the usual ⟦`a, b; c`⟧ list,\nor with ⟨[⟩⟪one, two⟫⟨](u)⟩ instead."],
  [40, "Wir warteten lange auf dem Steg\nund die Fähre kam dann doch nicht."],
  [40, "Le bateau est parti très tôt ;\nnous sommes restés sur le quai."],
]);

check("Chinese clauses", { mode: "sentences", clauses: true, lang: "zh" }, "", [
  [36, "我们在码头上等了很久很久，\n可是渡船一直都没有来。\n好。"],
]);

check("French", { lang: "fr" }, " ", [
  [11, "Il part\ntôt ; oui"],
  [11, "Il dit\n« oui » non"],
  [12, "Il dit\n« jamais »"],
  [10, "Tu\nviens ?!"],
]);
check("French with no flag", {}, " ", [[22, "Nous partons avec les\nvalises des deux\namies ! Et vous ?"]]);
check("English", {}, " ", [[17, "It can be run the\n? operator way"]]);

check("Japanese", { lang: "ja" }, "", [
  [10, "今日は朝か\nら雨が降っ\nた。"],
  [10, "今日は朝\nだ。明日は\n晴れ"],
  [10, "今日は雨\n「ああ」と"],
  [10, "今日は\nチョーク"],
  [8, "今日\nはMarkdownで\n書く"],
  [8, "今日は\n１２３４"],
  [4, "見\nて⟨[⟩⟪案内書⟫⟨](u)⟩を\n読む"],
  [4, "http://a/日本語。\n次へ"],
]);

test.each([
  ["切符を買う。\n3番線へ。", "切符を買う。3番線へ。"],
  ["他问：“谁？”\n没有人。", "他问：“谁？”没有人。"],
  ["最高!\n毎朝行く。", "最高!毎朝行く。"],
  ["買う。\n⟦`a`⟧へ", "買う。`a`へ"],
  ["買う\nMarkdown", "買う Markdown"],
  ["買う。\n⟦www.a.com⟧", "買う。 www.a.com"],
  ["⟦http://a/日本⟧\n語", "http://a/日本\n語"],
])("joins %j as it would have been written", (marked, expected) => {
  expect(lay(marked, { lang: "ja" })).toBe(expected);
});

test.each([
  ["先保存。然后退出。", { mode: "sentences" }, true],
  ["先保存然后退出", { width: 8 }, true],
  ["先保存。\n然后退出。", { mode: "sentences" }, false],
  ["先保存。然后退出。", { width: 80 }, false],
  ["⟦`先保存然后退出`⟧", { width: 8 }, false],
])("with no language leaves %j, and tells of a break that it withheld", (marked, layout, isWithheld) => {
  let told = false;
  expect(lay(marked, layout, { onWithheldBreak: () => (told = true) })).toBe(unmarked(marked));
  expect(told).toBe(isWithheld);
});

test.each([
  [{ mode: "sentences" }, "We left,\nand it rained. We ran.", "We left,\nand it rained.\nWe ran."],
  [{ mode: "semantic" }, "Go.\nWe ran very far away. Stop.", "Go.\nWe ran very far away.\nStop."],
  [{ mode: "sentences" }, "Ask Dr.\nLee, e.g.\nnow.", "Ask Dr.\nLee, e.g.\nnow."],
  [{ width: 5 }, "a\nbb cc dd", "a\nbb cc\ndd"],
  [{ mode: "sentences", lang: "zh" }, "先，\n保存。退出。", "先，\n保存。\n退出。"],
])("keeps the writer's breaks: %j", (layout, text, expected) => {
  expect(lay(text, { ...layout, keepBreaks: true })).toBe(expected);
});

describe("any paragraph", () => {
  const lineEndsOf = (text) => [...text.replace(/[ \t]/g, "").matchAll(/\n/g)].map(({ index }, line) => index - line);
  const settings = { seed: Number(process.env.PROPERTY_SEED ?? 4), numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) };
  const latin = `a the word, and so; Then It I. Dr. etc. end. Why? no! 1. - (so) "Go." ... . » :) é 🎉 한글 a\u00a0b
    ⟦\`x·y.\`⟧ ⟨**⟩Bold.⟨**⟩ ⟨[⟩⟪a.·B⟫⟨](u)⟩ ⟨[^1]⟩`.split(/[ \n]+/);
  const words = (pool) => fc.array(fc.constantFrom(...pool), { minLength: 1, maxLength: 30, size: "max" });
  const gaps = fc.array(fc.constantFrom(" ", "\n", "  ", " \n\t"), { minLength: 30, maxLength: 30 });
  const join = (list, between) => list.map((word, i) => (i ? between[i] : "") + word.replaceAll("·", " ")).join("");
  const layouts = fc.record({
    mode: fc.constantFrom("fill", "sentences", "semantic"),
    width: fc.constantFrom(1, 8, 25, 40, Infinity),
    lang: fc.constantFrom("auto", "de", "zh"),
    sentenceRules: fc.constantFrom("default", "flowmark"),
    clauses: fc.boolean(),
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
      for (const line of wide) expect(line.replace(/ [-»]|x y|a\. B/g, "")).not.toContain(" ");
    });
    fc.assert(property, settings);
  });

  test("with its breaks kept loses none, and changes only once", () => {
    const property = fc.property(words(latin), gaps, layouts, (list, between, layout) => {
      const marked = join(list, between).replace(/⟦.*?⟧|⟪.*?⟫|[⟨⟩]/g, "x");
      const kept = { ...layout, keepBreaks: true };
      const once = lay(marked, kept, rules);
      expect(lineEndsOf(once)).toEqual(expect.arrayContaining(lineEndsOf(marked)));
      expect(lay(once, kept, rules)).toBe(once);
    });
    fc.assert(property, settings);
  });

  test("with CJK text changes only in white space, and only once", () => {
    const pool = ["中文", "好。", "。", "あ。い", "」", "「は。」と", "好。Ok", "end.", "It", "a", "-", "𠮷"];
    pool.push(
      "最高!",
      "とても",
      "问：“好？”",
      "ッ",
      "、",
      "《好！字》",
      "（注）",
      "http://a/中文",
      "1.",
      "Ok?",
      "字．",
    );
    const property = fc.property(words(pool), gaps, layouts, (list, between, layout) => {
      const once = lay(join(list, between), layout, rules);
      expect(once.replace(/\s/g, "")).toBe(list.join(""));
      expect(lay(once, layout, rules)).toBe(once);
    });
    fc.assert(property, settings);
  });
});
