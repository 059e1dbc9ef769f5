import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, foldTypography, typographyEdits } from "../../src/prose/typography.js";
import { proseOf, unmarked } from "./marked.js";

const ALL = { smartquotes: true, ellipses: true, dashes: true, symbols: true };
const FLOWMARK = { ...ALL, typographyRules: "flowmark" };

function typeset(marked, typography = ALL) {
  const prose = proseOf(marked);
  return applyEdits(prose.text, typographyEdits(prose, typography));
}

test.each([
  [
    `"She told me 'it's fine' and left," said the cooks' helper.`,
    "“She told me ‘it’s fine’ and left,” said the cooks’ helper.",
  ],
  [`"'Hi,' he said, 'go'"`, "“‘Hi,’ he said, ‘go’”"],
  [`The "tall" shelf is 6'2" high and 30" wide.`, `The “tall” shelf is 6'2" high and 30" wide.`],
  [`"Route 66" and "the 30" shelf"`, `“Route 66” and “the 30" shelf”`],
  ["the '90s, rock 'n' roll, 'tis the class of '99", "the ’90s, rock ’n’ roll, ’tis the class of ’99"],
  ["'the cooks' helper' and l'été", "‘the cooks’ helper’ and l’été"],
  ["⟨[⟩⟪the tool⟫⟨](t)⟩'s, ⟦`grep`⟧'s and ⟨**⟩we⟨**⟩'re", "[the tool](t)’s, `grep`’s and **we**’re"],
  [`"⟨*⟩a⟨*⟩" ⟨*⟩"b"⟨*⟩ "⟦\`"c"\`⟧" ⟦<b>⟧"d"⟦</b>⟧`, '“*a*” *“b”* “`"c"`” <b>“d”</b>'],
  [`“half" ("a"), "b"--"c" "...d" "e..."`, "“half” (“a”), “b”–“c” “…d” “e…”"],
  [`"섹션"을 파일("테마")을 "Note"s`, "“섹션”을 파일(“테마”)을 “Note”s"],
  [`他说"你好"了`, "他说“你好”了"],
  [`"src/it's/a.md" and/or "--check"`, "“src/it's/a.md” and/or “--check”"],
  ["Hmm... so...what ...", "Hmm… so…what …"],
  ["1--2, a -- b, c---d", "1–2, a – b, c—d"],
  ["(c) 2020 Acme(R) Go(tm), 1/2 or (3/4), 1 1/4.", "© 2020 Acme® Go™, ½ or (¾), 1 ¼."],
])("%s", (marked, expected) => {
  expect(typeset(marked)).toBe(expected);
});

test.each([
  `https://example.com/who's--in...now "www.example.com/a" o'neil@example.com`,
  `"⟦https://example.com⟧" ⟦https://example.com⟧...`,
  `a 'b lifetime, key="value", f("x"), \\"a\\", '' and "" or "open`,
  "--check (--fix) -s/--semantic, run -- --flag, a --> b, i--; ---- a__b--c",
  "go test ./... or f(...) or 0...9 or ....",
  "1/2/2020, 11/2, 1/25, 3/1/2, a/1/2, 1/2.5",
  "(a) one (b) two (c) three",
  "f(c), g(r), 501(c), option (c)",
])("leaves %s", (marked) => {
  expect(typeset(marked)).toBe(unmarked(marked));
});

test("makes only the changes that were asked for", () => {
  expect(typeset(`"a"... -- (c)`, { ...ALL, smartquotes: false, dashes: false })).toBe(`"a"… -- ©`);
});

test.each([
  [`"a 'b' c" ("d") it's James' rock'n'roll`, `“a 'b' c” ("d") it’s James’ rock'n'roll`],
  ["a...b (...) c...", "a … b (...) c …"],
])("flowmark's rules: %s", (marked, expected) => {
  expect(typeset(marked, FLOWMARK)).toBe(expected);
});

const NESTED = `"a 'b' c" d's`;
test.each([
  ["de", NESTED, "„a ‚b‘ c“ d’s"],
  ["de-CH", NESTED, "«a ‹b› c» d’s"],
  ["FR_ca", NESTED, "«\u00a0a “b” c\u00a0» d’s"],
  ["pl", NESTED, "„a «b» c” d’s"],
  ["ru", NESTED, "«a „b“ c» d’s"],
  ["sv", NESTED, "”a ’b’ c” d’s"],
  ["nn", NESTED, "«a ‘b’ c» d’s"],
  ["pt-BR", NESTED, "“a ‘b’ c” d’s"],
  ["pt-PT", NESTED, "«a “b” c» d’s"],
  ["deu", NESTED, "„a ‚b‘ c“ d’s"],
  ["tlh", NESTED, "“a ‘b’ c” d’s"],
  ["ja", `彼は"本'猫'だ"と言う`, "彼は「本『猫』だ」と言う"],
  ["zh-TW", `他說"好"了`, "他說「好」了"],
  ["zh-Hans-HK", `他说"好"了`, "他说“好”了"],
  ["ru", `"а "б" в" и «г "д" е»`, "«а „б“ в» и «г „д“ е»"],
  ["de", `„halb" und 30" und "⟦\`"x"\`⟧"`, '„halb“ und 30" und „`"x"`“'],
  ["de", `»so« und "so"`, "»so« und „so“"],
  ["fr", `l'"été" et qu'il dit « oui "non" »`, "l’«\u00a0été\u00a0» et qu’il dit « oui “non” »"],
  ["fr", `⟨*⟩"a"⟨*⟩ "⟨*⟩b⟨*⟩"`, "*«\u00a0a\u00a0»* «\u00a0*b*\u00a0»"],
  ["nl", `'s ochtends is 't 'mooi'`, "’s ochtends is ’t ‘mooi’"],
])("quotes in %s: %s", (lang, marked, expected) => {
  expect(typeset(marked, { ...ALL, lang })).toBe(expected);
});

const IN_LANGUAGES = ["de", "fr", "ru", "sv", "ja"].map((lang) => ({ ...ALL, lang }));
test.each([ALL, FLOWMARK, ...IN_LANGUAGES])(
  "edits any text once, outside spans, and within what folding hides: %j",
  (typography) => {
    const pieces = [
      ..."\"\"''  \n(),.-/s1a“’„«»",
      "word",
      "It",
      "...",
      "--",
      "---",
      "(c)",
      "(R)",
      "(tm)",
      "1/2",
      "⟦`'`⟧",
      "⟨*⟩",
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: "max" });
    const property = fc.property(texts, (list) => {
      const prose = proseOf(list.join(""));
      const edits = typographyEdits(prose, typography);
      const text = applyEdits(prose.text, edits);
      const again = proseOf(text.replaceAll("`'`", "⟦`'`⟧").replaceAll("*", "⟨*⟩"));
      expect(again.spans).toHaveLength(prose.spans.length);
      expect(foldTypography(text, typography)).toBe(foldTypography(prose.text, typography));
      expect(typographyEdits(again, typography)).toEqual([]);
    });
    fc.assert(property, { seed: 4, numRuns: 1500 });
  },
);
