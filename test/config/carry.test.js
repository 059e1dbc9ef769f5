import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

const json = JSON.stringify;
/** Few settings would change it, so what a config says is not overruled. */
const PAGES = ["a.md", "docs/b.md", "docs/api/c.md"];
const PLUGINS = ["https://plugins.dprint.dev/markdown-0.20.0.wasm"];

function init(files, pages = PAGES) {
  const box = sandbox(pages, files);
  const { status, stdout, stderr } = box.run(["init"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return { ...box, stdout };
}

describe("carries the settings of", () => {
  const wrapped = { style: "prettier", wrap: 70 };
  test.each([
    [".prettierrc", "proseWrap: always\nprintWidth: 70\n", wrapped],
    [".prettierrc", '// note\n{ "proseWrap": "always", "printWidth": 70, }', wrapped],
    [".prettierrc.json5", "{ proseWrap: 'always', printWidth: 70 }", wrapped],
    [".prettierrc.toml", 'proseWrap = "always"\nprintWidth = 70', wrapped],
    ["package.json", json({ prettier: { proseWrap: "always", printWidth: 70 } }), wrapped],
    ["package.json", json({ devDependencies: { prettier: "^3" } }), { style: "prettier", wrap: "keep" }],
    [".prettierrc.yml", "tabWidth: 4\nendOfLine: auto", { listIndent: 4, endOfLine: "keep" }],
    [".prettierrc.json", json({ proseWrap: "never", printWidth: 90 }), { wrap: "no", tables: "fit", tableWidth: 90 }],
    [".oxfmtrc.json", json({ proseWrap: "always" }), { style: "prettier", wrap: 100 }],
    [
      "dprint.jsonc",
      json({ lineWidth: 90, markdown: { textWrap: "always", emphasisKind: "asterisks" }, plugins: PLUGINS }),
      { style: "dprint", wrap: 90, emphasis: "*" },
    ],
    [
      ".dprint.json",
      json({ markdown: { "list.unorderedMarker": "asterisks", hardBreakKind: "doubleSpace" }, plugins: PLUGINS }),
      { wrap: "keep", bullet: "*", hardBreaks: "spaces" },
    ],
    ["deno.json", "{}", { style: "dprint", wrap: 80 }],
    ["deno.jsonc", json({ fmt: { options: { proseWrap: "preserve" } } }), { style: "dprint", wrap: "keep" }],
    [
      ".markdownlint.yaml",
      "ul-style: { style: plus }\nMD007: { indent: 4 }\nMD022: { lines_above: 2 }\nMD049: { style: underscore }",
      { bullet: "+", listIndent: 4, linesAboveHeadings: 2, linesBelowHeadings: 1, emphasis: "_", tables: "keep" },
    ],
    [
      ".markdownlint-cli2.jsonc",
      json({ config: { default: false, "hr-style": { style: "***" } } }),
      { thematicBreak: "***", bullet: "keep", numbering: "keep", listIndent: "keep", linesAboveHeadings: "keep" },
    ],
    [
      ".rumdl.toml",
      '[global]\ndisable = ["MD029"]\nline-length = 90\n[MD013]\nreflow = true\nreflow-mode = "normalize"',
      { wrap: 90, numbering: "keep" },
    ],
    ["pyproject.toml", '[tool.rumdl.MD004]\nstyle = "asterisk"', { bullet: "*" }],
  ])("%s: %s", (name, text, expected) => {
    const box = init({ [name]: text });
    expect(box.options("a.md")).toMatchObject(expected);
    expect(box.stdout).toContain(`read ${name}.`);
  });

  test(".editorconfig, as Prettier reads it", () => {
    const box = init({
      ".prettierrc": "proseWrap: always",
      ".editorconfig": "[*]\nindent_size = 4\n[*.md]\nmax_line_length = 66",
    });
    expect(box.options("a.md")).toMatchObject({ wrap: 66, listIndent: 4 });
  });

  test("a file that the config extends", () => {
    const base = json({ extends: "../dprint.json", markdown: { textWrap: "never" }, plugins: PLUGINS });
    const box = init({ "dprint.json": json({ extends: "tools/base.json" }), "tools/base.json": base });
    expect(box.options("a.md")).toMatchObject({ style: "dprint", wrap: "no" });
  });

  test("overrides, and the packages of a monorepo", () => {
    const overrides = [
      { files: "*.ts", options: { tabWidth: 8 } },
      { files: "*.md", options: { proseWrap: "always" } },
      { files: ["docs/**"], excludeFiles: "docs/api/**", options: { printWidth: 60 } },
    ];
    const box = init({ ".prettierrc": json({ overrides }), "lib/.prettierrc": "tabWidth: 4", "lib/d.md": "Text\n" });
    expect([...PAGES, "lib/d.md"].map((file) => box.options(file).wrap)).toEqual([80, 60, 80, "keep"]);
    expect(["a.md", "lib/d.md"].map((file) => box.options(file).listIndent)).toEqual(["marker", 4]);
    expect(box.read(".flowmarkrc.toml")).not.toContain("*.ts");
  });
});

test.each([
  [{ ".prettierignore": "# built\ndocs/*\n!docs/api\n" }, ["a.md", "docs/api/c.md"]],
  [{ ".oxfmtrc.jsonc": json({ ignorePatterns: ["{b,c}.md"] }) }, ["a.md"]],
  [{ "dprint.json": json({ includes: ["docs/**/*.{md,ts}"], excludes: ["**/api"], plugins: PLUGINS }) }, ["docs/b.md"]],
  [{ "deno.json": json({ exclude: ["api"], fmt: { exclude: ["./a.md"] } }) }, ["docs/api/c.md", "docs/b.md"]],
  [{ "deno.json": json({ fmt: { include: ["docs/api/", "a.md"] } }), "x.mdx": "" }, ["a.md", "docs/api/c.md"]],
  [{ ".markdownlintignore": "api/" }, ["a.md", "docs/b.md"]],
  [{ ".markdownlint-cli2.yaml": 'globs: ["**/*.md", "#a.md"]\nignores: ["docs/api"]' }, ["docs/b.md"]],
  [{ "rumdl.toml": '[global]\nexclude = ["api", "a.md"]' }, ["docs/b.md"]],
])("carries the ignore list of %j", (files, taken) => {
  const box = init(files);
  for (const name of Object.keys(files)) fs.rmSync(box.at(name));
  expect(box.files()).toEqual(taken);
  expect(box.files(PAGES)).toEqual(PAGES.filter((file) => taken.includes(file)).sort());
});

test("carries nothing from a tool that does not format Markdown", () => {
  const box = init({ ".prettierrc": "{}", ".prettierignore": "*.md", "dprint.json": json({ plugins: ["json.wasm"] }) });
  expect(box.stdout).toContain("it skips all Markdown");
  expect([box.files().length, box.options("a.md").style]).toEqual([3, "default"]);
});

test("never runs a config, and says what it could not carry", () => {
  const box = init({ "prettier.config.cjs": 'require("fs").writeFileSync("ran", "");', ".markdownlint.json": "{ no" });
  expect(fs.existsSync(box.at("ran"))).toBe(false);
  expect(box.stdout).toContain("Not carried: prettier.config.cjs is a program");
  expect(box.stdout).toContain("Not carried: .markdownlint.json could not be read");
});

test("passes over values of the wrong type", () => {
  const box = init({ ".prettierrc": json({ proseWrap: "constructor", tabWidth: -1, overrides: [1, { files: 2 }] }) });
  expect(box.options("a.md")).toMatchObject({ style: "prettier", wrap: "keep", listIndent: "marker" });
});

test("drops a config that the files do not follow", () => {
  const box = init({ "deno.json": "{}", "a.md": `${"word ".repeat(40)}end\n\nOne\nTwo\n` });
  expect(box.options("a.md").wrap).toBe("keep");
  expect(box.stdout).toContain("0 of 3 files would change");
});
