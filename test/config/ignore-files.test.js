import { expect, test, vi } from "vitest";
import { sandbox } from "./sandbox.js";

test.each([".gitignore", ".mdfmtignore", ".flowmarkignore"])("nested %s files stack, from any folder", (name) => {
  const box = sandbox(
    { ".git/": "", [name]: "/docs/gen.md\n*.tmp.md\n/a.md\nout/", [`docs/${name}`]: "!keep.tmp.md\r\n!out/\r\n/b.md" },
    ["a.md", "b.md", "out/a.md"],
    ["a", "b", "gen", "x.tmp", "keep.tmp", "out/a", "out/x.tmp"].map((stem) => `docs/${stem}.md`),
  );
  const inDocs = ["a.md", "keep.tmp.md", "out/a.md"];
  expect(box.files()).toEqual(["b.md", ...inDocs.map((file) => `docs/${file}`)]);
  expect(box.files(["."], { cwd: "docs" })).toEqual(inDocs);
});

test("ignore files end at the repository's root, and include its own exclude file", () => {
  const box = sandbox({ "../.gitignore": "*.md", ".git/info/exclude": "b.md" }, ["a.md", "b.md"]);
  expect(box.files()).toEqual(["a.md"]);
});

test("a nested repository has its own", () => {
  const box = sandbox({ ".git/": "", ".gitignore": "a.md", "sub/.git": "gitdir: x" }, ["a.md", "sub/a.md"]);
  expect(box.files([".", "sub"])).toEqual(["sub/a.md"]);
});

test("outside a repository they count up to the home folder", () => {
  const box = sandbox({ ".gitignore": "*", "notes/.gitignore": "b.md" }, ["notes/x/a.md", "notes/x/b.md"]);
  vi.stubEnv("HOME", box.at());
  expect(box.files(["."], { cwd: "notes/x" })).toEqual(["a.md"]);
});

test("mdfmt's own file beats .gitignore and the default list; .gitignore beats neither", () => {
  const box = sandbox({ ".gitignore": "a.md\n!b.md\n!dist/", ".mdfmtignore": "!a.md\nb.md\n!build/" });
  for (const file of ["a.md", "b.md", "build/c.md", "dist/c.md"]) box.write(file, "");
  expect(box.files()).toEqual(["a.md", "build/c.md"]);
});

test("--no-respect-gitignore leaves the other ignore files in force", () => {
  const box = sandbox({ ".gitignore": "a.md", ".mdfmtignore": "b.md" }, ["a.md", "b.md"]);
  expect(box.files(["."], { respectGitignore: false })).toEqual(["a.md"]);
});

test("a name for stdin need not exist, nor be one that walks take", () => {
  const project = sandbox({ ".mdfmtignore": "drafts/" }, ["sub/"]).project({ cwd: "sub" });
  const names = ["../drafts/new.md", "node_modules/x/a.md", "new.md", "notes.txt"];
  expect(names.map((name) => project.isIgnored(name))).toEqual([true, true, false, false]);
});
