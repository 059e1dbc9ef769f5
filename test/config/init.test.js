import fs from "node:fs";
import { expect, test } from "vitest";
import { format } from "../../src/index.ts";
import { sandbox } from "./sandbox.js";

const SENTENCES = [
  "It is short.",
  "This sentence goes on for a while, and is of middling length.",
  "So is this one, more or less.",
];
const PROSE = `${Array(6).fill(SENTENCES.join(" ")).join(" ")}\n`;

test.each([
  [{ sentences: true }, { sentences: true, wrap: "keep" }],
  [{ wrap: 72 }, { sentences: false, wrap: 72 }],
  [{ wrap: 100 }, { wrap: 100 }],
  [{ wrap: "no" }, { wrap: "no" }],
  [{ wrap: 31 }, { sentences: false, wrap: "keep" }],
])("finds the mode of text formatted with %j", (style, expected) => {
  const box = sandbox({ "a.md": format(PROSE, style) });
  expect(box.run(["init"]).stdout).toContain("0 of 1 file would change");
  expect(box.options("a.md")).toMatchObject(expected);
});

test("takes the commonest bullet, counts as --check does, and prints the snippets", () => {
  const box = sandbox({
    "a.md": "* a\n* b\n* c\n",
    "b.md": "- a\n",
    "own/.mdfmt.toml": "",
    "own/a.md": "- a\n".repeat(9),
    "node_modules/a.md": "+ a\n".repeat(9),
    "../xdg/mdfmt/config.toml": 'bullet = "+"',
  });
  const { status, stdout } = box.run(["init"]);
  expect([status, box.read("b.md")]).toEqual([0, "- a\n"]);
  expect(box.options("a.md")).toMatchObject({ bullet: "*", wrap: "keep", sentences: false });
  for (const part of ["1 of 3 files would change", "repos:", "mdfmt --check", "filter.mdfmt.clean"]) {
    expect(stdout).toContain(part);
  }
  expect(box.run(["--check"]).stdout).toBe("b.md\n");
});

test("--dry-run prints the config that init writes", () => {
  const box = sandbox({ "a.md": "+ a\n" });
  const { stdout } = box.run(["init", "--dry-run"]);
  expect(fs.readdirSync(box.at())).toEqual(["a.md"]);
  box.run(["init"]);
  expect(stdout).toContain(box.read(".flowmarkrc.toml"));
});

test.each([".flowmarkrc.toml", ".mdformat.toml"])("leaves %s in force", (name) => {
  const box = sandbox({ [name]: "wrap = 50" });
  expect(box.run(["init"]).stdout).toContain(`${name} already holds the settings`);
  expect([fs.readdirSync(box.at()), box.read(name)]).toEqual([[name], "wrap = 50"]);
});

test("gives an empty folder the defaults", () => {
  const box = sandbox();
  expect(box.run(["init"]).status).toBe(0);
  expect(box.options("a.md")).toEqual(box.options("a.md", { config: false }));
});

test("reports a file that it cannot read, and goes by the rest", () => {
  const box = sandbox({ "a.md": "* a\n", "bad.md": Buffer.from([0x61, 0xe9, 0x0a]) });
  expect(box.run(["init"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/^bad\.md:1/) });
  expect(box.options("a.md").bullet).toBe("*");
});

test("counts files, so one long changelog outvotes nothing", () => {
  const box = sandbox({ "a.md": "- a\n", "b.md": "- b\n", "CHANGELOG.md": "* fixed\n".repeat(500) });
  const { stdout } = box.run(["init"]);
  expect(box.options("a.md").bullet).toBe("-");
  expect(stdout).toContain("With no config, 1 file would change");
  expect(stdout).toContain("1 of 3 files would change");
});

test.each(["prettier", "dprint", "mdformat", "flowmark"])("finds the style %s with no config to go by", (style) => {
  const page = "1. a\n\n2. b\n3. c\n\n***\n\n|a|b|\n|-|-|\n\n    code\n\nTitle\n---\n";
  const box = sandbox({ "a.md": format(page, { style }) });
  expect(box.run(["init"]).stdout).toContain("0 of 1 file would change");
  expect(box.options("a.md").style).toBe(style);
});

test("finds a width that few use", () => {
  const box = sandbox({ "a.md": format(PROSE, { wrap: 67 }) });
  box.run(["init"]);
  expect(box.options("a.md").wrap).toBeGreaterThan(63);
  expect(box.run(["--check"]).status).toBe(0);
});

test("departs from a style only where the files do", () => {
  const page = "-   a\n    -   b\n\nc\\\nd\n\n___\n";
  const box = sandbox({ ".prettierrc": "{}", "a.md": page, "b.md": "Text\n" });
  expect(box.run(["init"]).stdout).toContain("0 of 2 files would change");
  expect(box.options("a.md")).toMatchObject({ listIndent: "keep", thematicBreak: "keep", bullet: "-", emphasis: "_" });
});
