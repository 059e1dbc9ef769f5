import { describe, expect, it } from "vitest";
import { CONTAINERS, lineRuleOf } from "../../src/markdown/syntax/containers.ts";
import { byFirstCharacter } from "../../src/markdown/syntax/first-characters.ts";
import { IGNORE_COMMENTS, LINE_SYNTAX } from "../../src/markdown/syntax/line-table.ts";
import { SYNTAX_EXAMPLES } from "./syntax-examples.js";

const CHARACTERS = "ab1 ({|";

describe("the first character of a pattern", () => {
  it.each([
    [/ab|1/, "a1"],
    [/a*?b?1|\(/, "ab1("],
    [/a{0,2}b{1,2}1/, "ab"],
    [/(?:a|)(b)/, "ab"],
    [/^(?!b)(?<=1)\b[(|]/, "(|"],
    [/a(b|[)])|\x7b/, "a{"],
    [/(?=a).*/, "a"],
    [/(?=a?)1/, "a1"],
    [/\s|\d+/, "1 "],
    [/a?|b/, CHARACTERS],
    [/./, CHARACTERS],
  ])("%s is one of %j", (pattern, expected) => {
    const rowsFor = byFirstCharacter([pattern], ({ source }) => source);
    expect([...CHARACTERS].filter((character) => rowsFor(character).length > 0).join("")).toBe(expected);
  });

  it("hides no row of the tables, and spares most", () => {
    const rules = [...IGNORE_COMMENTS, ...LINE_SYNTAX, ...CONTAINERS.map(lineRuleOf)];
    const rulesFor = byFirstCharacter(rules, ({ pattern }) => pattern.source);
    const text = SYNTAX_EXAMPLES.join("\n\n");
    for (const rule of rules) {
      expect(rule.pattern.source, rule.name).not.toMatch(/\(\?<\w|\\[1-9kcp]/);
      for (const { index } of text.matchAll(new RegExp(rule.pattern.source, "gm")))
        expect(rulesFor(text[index]), rule.name).toContain(rule);
    }
    expect(rulesFor("*").length).toBeLessThan(rules.length / 10);
  });
});
