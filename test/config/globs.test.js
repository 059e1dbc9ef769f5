import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { globMatcher } from "../../src/config/patterns.ts";
import { isWindows, MESSY, sandbox as commandBox } from "../cli/sandbox.js";
import { sandbox } from "./sandbox.js";

test.each([
  ["a/**/b", ["a/b", "a/x/y/b"], ["ab", "a/xb"]],
  ["a**b", ["ab", "axxb"], ["a/b"]],
  ["{a,b{c,d*}}.md", ["a.md", "bc.md", "bdd.md"], ["b.md"]],
  ["{docs/**,x}", ["docs/a/b", "x"], ["docs"]],
  ["v{8..12}{a..c}", ["v8a", "v12c"], ["v7a", "v13a", "v08a", "v8d"]],
  ["[id].md", ["[id].md", "i.md"], ["id.md"]],
  ["[!a-c][[:digit:]][]]", ["d1]"], ["b1]", "/1]", "dx]"]],
  ["(a|b)/{c}/[d/{e,\\*", ["(a|b)/{c}/[d/{e,*"], ["a/c/d/e"]],
])("the glob %s", (glob, fitting, others) => {
  expect([...fitting, ...others].filter(globMatcher([glob]))).toEqual(fitting);
});

const STARS = `${"*a".repeat(25)}*b*`;
const FOLDERS = `${"**/a/".repeat(15)}**/b*`;

test.each([
  [
    ".editorconfig",
    `[${STARS}]\ncharset = x\n[${"{a,a,}".repeat(40)}b*]\ncharset = x\n[${"{".repeat(4000)}]\ncharset = x`,
  ],
  [".editorconfig", `[${"{a,".repeat(1000)}${"}".repeat(1000)}]\ncharset = x\n[${"[[:a:]".repeat(600)}*]\ncharset = x`],
  [".gitignore", `${STARS}\n${FOLDERS}`],
  [".mdfmtignore", `${STARS}\n${FOLDERS}`],
  [".mdfmt.toml", `exclude = ["${FOLDERS}"]\n[[overrides]]\nfiles = ["${STARS}"]\nencoding = "x"`],
  [".mdformat.toml", `exclude = ["**/${STARS}"]`],
  [".snapperrc.toml", `ignore = ["${STARS}"]`],
])("no pattern in %s hangs a run", (name, text) => {
  const file = `${"a/".repeat(50)}${"a".repeat(80)}.md`;
  expect(commandBox({ [name]: text, [file]: MESSY }).run(["--check"])).toMatchObject({
    status: 1,
    stdout: `${file}\n`,
  });
});

test.skipIf(isWindows)("no settings file that is a pipe or a device hangs a run", () => {
  const box = commandBox({ "a.md": MESSY });
  execFileSync("mkfifo", [".editorconfig", ".gitignore", "mkdocs.yml", "package.json", "pipe"].map(box.at));
  expect(box.run(["--check"]).status).toBe(1);
  for (const flag of ["--config", "--ignore-path"]) {
    expect(box.run(["--check", flag, "pipe"]).stderr).toContain("pipe: error: cannot read: it is a pipe that nothing");
  }
  const shell = `echo 'bullet = "+"' | "$@"`;
  expect(box.run(["a.md", "--config", "/dev/stdin"], { shell }).stdout).toContain("+ item");
  for (const target of ["pipe", "/dev/zero"]) {
    fs.rmSync(box.at(".mdfmt.toml"), { force: true });
    fs.symlinkSync(target, box.at(".mdfmt.toml"));
    expect(box.run(["a.md"]).stderr).toBe(".mdfmt.toml: error: cannot read: it is not a regular file\n");
  }
});

test("ignore-path adds ignore files, each from its own folder", () => {
  const files = ["a.md", "b.md", "c.md", "docs/a.md", "docs/b.md"];
  const box = sandbox(files, { one: "b.md\nc.md", "docs/two": "/a.md\n!b.md", ".gitignore": "c.md" });
  expect(box.files(["."], { ignorePath: ["one"] })).toEqual(["a.md", "docs/a.md"]);
  expect(box.files(["."], { ignorePath: ["docs/two"] })).toEqual(["a.md", "b.md", "docs/b.md"]);
  box.write(".mdfmt.toml", 'ignore-path = ["one"]');
  expect(box.files(["."], { cwd: "docs" })).toEqual(["a.md"]);
  expect(box.files(["."], { cwd: "docs", ignorePath: ["two"] })).toEqual(["b.md"]);
  expect(box.files(["."], { cwd: "docs", ignorePath: [] })).toEqual(["a.md", "b.md"]);
  expect(box.run(["lint", "--ignore-path", "gone"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("gone: error: cannot read this ignore file: no such file or folder"),
  });
});
