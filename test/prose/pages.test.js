import { describe, expect, test } from "vitest";
import { sandbox } from "../cli/sandbox.js";
import { formatted } from "../markdown/formatted.js";

describe("--keep-breaks", () => {
  test.each([
    ["We left,\nand it rained. We ran.\n", "We left,\nand it rained.\nWe ran.\n"],
    ["> - We left,\n>   then ran. So.\n", "> - We left,\n>   then ran.\n>   So.\n"],
    ["See [the\nmap](m) and `a\nb`. Go.\n", "See [the\nmap](m) and `a\nb`.\nGo.\n"],
    ["It is five\n    - or so.\nGo on. Stop.\n", "It is five\n    - or so.\nGo on.\nStop.\n"],
    ["A path ends in \\ \nhere. Go.\n", "A path ends in \\ \nhere.\nGo.\n"],
    ["One. Two\\\nthree,\nfour. Five.\n", "One.\nTwo\\\nthree,\nfour.\nFive.\n"],
  ])("%j", (source, expected) => {
    expect(formatted(source, { sentences: true, keepBreaks: true })).toBe(expected);
  });

  test.each(["plaintext", "org", "latex", "rst"])("in %s", (format) => {
    const options = { format, semantic: true, keepBreaks: true };
    expect(formatted("We left,\nand it rained all the day. We ran.\n", options)).toBe(
      "We left,\nand it rained all the day.\nWe ran.\n",
    );
  });
});

test("--clauses needs no other flag, and an edit to one clause changes one line", () => {
  const sentence = (word) =>
    `- We packed the ${word} tent and the stove, drove north for two whole days, and slept beside the lake. Good.\n`;
  const lines = "  drove north for two whole days,\n  and slept beside the lake.\n  Good.\n";
  for (const word of ["old", "very large and heavy"]) {
    expect(formatted(sentence(word), { clauses: true, width: 60 })).toBe(
      `- We packed the ${word} tent and the stove,\n${lines}`,
    );
  }
  expect(formatted(sentence("old"), { clauses: true })).toContain("days,\n  and slept");
});

describe.each(["gfm", "mkdocs", "jekyll", "mdx"])("Chinese and Japanese under %s", (dialect) => {
  test.each([
    [
      { lang: "zh-CN", sentences: true },
      "他问：“谁？”没有人。**好。**\n对。\n",
      "他问：“谁？”\n没有人。\n**好。**\n对。\n",
    ],
    [{ lang: "zh", sentences: true, smartquotes: true }, '他说"好。"然后走了。\n', "他说“好。”\n然后走了。\n"],
    [{ lang: "ja", width: 8, smartquotes: true }, '彼は"abcd"と言う。\n', "彼は\n「abcd」\nと言う。\n"],
    [{ lang: "ja", wrap: "no" }, "買う。\n3番線で\n待つ。\n", "買う。3番線で待つ。\n"],
    [{ sentences: true }, "保存。退出。\nThen go。 Next\n", "保存。退出。\nThen go。\nNext\n"],
  ])("%j", (options, source, expected) => {
    expect(formatted(source, { ...options, dialect })).toBe(expected);
  });
});

test("plain text takes breaks in Chinese with no flag, and other markup does not", () => {
  expect(formatted("保存。退出。\n", { sentences: true, format: "plaintext" })).toBe("保存。\n退出。\n");
  expect(formatted("保存。退出。\n", { sentences: true, format: "rst" })).toBe("保存。退出。\n");
});

test("French quotes have no spaces in a heading, whose anchor they would change", () => {
  expect(formatted('# Le "mot"\n\nLe "mot".\n', { smartquotes: true, lang: "fr" })).toBe(
    "# Le «mot»\n\nLe «\u00a0mot\u00a0».\n",
  );
});

test("a VitePress heading gets no marks that its anchor would keep", () => {
  const options = { smartquotes: true, dialect: "vitepress" };
  expect(formatted('# "a"\n\n"a"\n', { ...options, lang: "de" })).toBe('# "a"\n\n„a“\n');
  expect(formatted('# "a"\n', options)).toBe("# “a”\n");
});

describe("a page's own language", () => {
  test.each([
    ["---\nlang: de\n---", "„a“"],
    ["---\ntitle: x\nlanguage: 'pl_PL' # so\n---", "„a”"],
    ['+++\nlang = "ru"\n+++', "«a»"],
    ['{\n  "lang": "ja"\n}', "「a」"],
    ["---\nlang: js\nlanguage: de\n---", "„a“"],
    ["---\nlanguage: rust\ncode:\n  lang: de\n---", "“a”"],
  ])("%j", (frontMatter, expected) => {
    expect(formatted(`${frontMatter}\n\n"a"\n`, { smartquotes: true })).toBe(`${frontMatter}\n\n${expected}\n`);
  });

  test("in Org", () => {
    expect(formatted("#+LANGUAGE: zh\n\n好。是。\n", { sentences: true, format: "org" })).toContain("好。\n是。");
  });

  test("beats the config, and yields to the flag", () => {
    const config = 'smartquotes = true\nlang = "ru"\n';
    const box = sandbox({ ".mdfmt.toml": config, "de.md": '---\nlang: de\n---\n\n"a"\n', "other.md": '"a"\n' });
    expect(box.run(["de.md"]).stdout).toContain("„a“");
    expect(box.run(["other.md"]).stdout).toBe("«a»\n");
    expect(box.run(["--lang", "PL", "de.md"]).stdout).toContain("„a”");
  });
});

test("says once which flag allows breaks in Chinese, and not into an editor's filter", () => {
  const text = "保存。退出。\n";
  const box = sandbox({ "a.md": text, "b.md": text, "c.md": "保存。\n退出。\n" });
  const { status, stderr } = box.run(["--sentences", "--check"]);
  expect(status).toBe(0);
  expect(stderr.match(/.*--lang zh.*/g)).toEqual([expect.stringMatching(/^a\.md: note: /)]);
  expect(box.run(["--sentences", "--no-cache", "c.md"]).stderr).toBe("");
  expect(box.run(["--sentences", "--lang", "zh", "a.md"])).toMatchObject({ stdout: "保存。\n退出。\n", stderr: "" });
  expect(box.run(["--sentences"], { input: text })).toMatchObject({ stdout: text, stderr: "" });
});
