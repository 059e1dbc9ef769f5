import { describe, expect, it } from "vitest";
import { format } from "../../src/index.ts";
import { nestingProbeOf } from "../../src/markdown/parse/nesting.ts";

const NESTS = {
  quotes: (depth) => `${"> ".repeat(depth)}a\n`,
  "lists on one line": (depth) => `${"- ".repeat(depth)}a\n`,
  "indented lists": (depth) =>
    Array.from({ length: Math.min(depth, 150) }, (_, level) => `${"  ".repeat(level)}- a\n`).join(""),
  emphasis: (depth) => `${"*a ".repeat(depth)}b${" a*".repeat(depth)}\n`,
};

describe.each(Object.entries(NESTS))("nested %s", (_, nest) => {
  it.each(["satteri", "remark"])("work up to 100 levels with %s", (parser) => {
    expect(format(nest(100), { parser })).toBe(nest(100));
    expect(() => format(nest(101), { parser })).toThrow("nesting is deeper than the limit of 100 levels");
  });

  it("are refused far past that", () => {
    expect(() => format(nest(100_000))).toThrow(
      expect.objectContaining({ name: "MdfmtError", line: expect.any(Number) }),
    );
  });
});

it.each([
  ["one run", `${"*".repeat(1e6)}a${"*".repeat(1e6)}`],
  ["images", `${"*![".repeat(2e5)}b${"](c)*".repeat(2e5)}`],
  ["mixed markers", `${"_a *a ~~a ".repeat(1e5)}b${" a~~ a* a_".repeat(1e5)}`],
])("refuses emphasis of %s that would overflow the native stack", (_, text) => {
  expect(() => format(`a\n\n${text}\n`)).toThrow(expect.objectContaining({ name: "MdfmtError", line: 3 }));
});

it("cuts short any line with too many markers, however its footnotes are spaced", () => {
  for (let gap = 0; gap < 500; gap += 1) {
    const before = "a".repeat(gap);
    for (const mark of [">", "- ", "1. "]) {
      const markers = `[^a]: ${mark.repeat(gap)}`.repeat(Math.ceil(102 / (gap + 1)) + 1);
      expect(nestingProbeOf(`${before}\n${markers}b\n`)).toMatch(/ x\n$/);
      expect(nestingProbeOf(`${before}\n${mark.repeat(101 + gap)}b\n`)).toBe(`${before}\n${mark.repeat(101)} x\n`);
    }
  }
});

it("takes a huge paragraph of emphasis that is not nested", () => {
  const text = `${"*a* **b _c_** *d ".repeat(10_000)}e\n`;
  expect(format(text)).toBe(text);
});

it("does not take markers in code, or a long rule, for nesting", () => {
  const code = `\`\`\`\n${">".repeat(5000)}\n\`\`\`\n`;
  expect(format(`${code}\n${"- ".repeat(200)}\n`)).toBe(`${code}\n---\n`);
});

it("does not pad every row to the width of a huge cell", () => {
  const table = `| ${"a".repeat(100_000)} |\n| --- |\n${"| b |\n".repeat(1000)}`;
  expect(format(table)).toBe(table);
});
