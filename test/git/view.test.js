import fs from "node:fs";
import { expect, test } from "vitest";
import { BIN, isWindows, MESSY, sandbox, TIDY } from "../cli/sandbox.js";
import { repository } from "./repository.js";

const listed = (box, args = [], setup = {}) =>
  box
    .run(["--list-files", ...args], setup)
    .stdout.split("\n")
    .slice(0, -1);

test("a walk leaves submodules, clones and worktrees, and each has its own rules when it is named", () => {
  const box = repository({ "a.md": MESSY, ".gitignore": "a.md\n" });
  box.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", box.at("."), "sub");
  box.git("clone", "-q", ".", "clone");
  box.git("worktree", "add", "-q", "tree");
  for (const name of ["b.md", "sub/b.md", "sub/private.md"]) box.write(name, MESSY);
  box.write(".git/modules/sub/info/exclude", "private.md\n");
  expect(listed(box)).toEqual(["b.md"]);
  expect(listed(box, ["**/*.md", "--no-respect-gitignore"])).toEqual(["a.md", "b.md"]);
  expect(listed(box, ["sub"])).toEqual(["sub/b.md"]);
  box.write("../loose.md", MESSY);
  expect(listed(box, [], { cwd: ".." })).toEqual(["loose.md", "project/b.md"]);
});

test.each([
  ["the default file", { "../config/git/ignore": "b.md" }],
  ["a quoted name", { "../.gitconfig": '[Core] ExcludesFile = "~/my #list" ; mine\r\n', "../my #list": "b.md" }],
  [
    "an include",
    { "../.gitconfig": "[include]\npath = more\npath = .gitconfig", "../more": "[core]\nexcludesfile=~/l" },
  ],
  [
    "a folder's include",
    { "../.gitconfig": '[includeIf "gitdir:~/project/"]\npath = ~/on\n[includeIf "gitdir:x/"]\npath = off' },
  ],
  [
    "a branch's include",
    { "../.gitconfig": '[includeIf "onbranch:ma*"]\npath = on\n[includeIf "onbranch:x"]\npath = off' },
  ],
  ["the environment", {}, { GIT_CONFIG_PARAMETERS: "'core.excludesFile'='~/l'" }],
])("the user's ignore file is found through %s", (_name, files, env) => {
  const box = repository();
  const settings = { "../l": "b.md", "../on": "[core]\nexcludesfile = ~/\\\nl", "../off": "[core]\nexcludesfile = no" };
  for (const [name, text] of Object.entries({ "a.md": "", "b.md": "", ...settings, ...files })) box.write(name, text);
  expect(listed(box, [], { env })).toEqual(["a.md"]);
});

test.each([
  ["SHA-256", ["--object-format=sha256"], []],
  ["a file that is only meant to be added", [], [["add", "-fN", "out/new.md"]]],
  [
    "a split index that has changed",
    [],
    [
      ["-c", "splitIndex.maxPercentChange=100", "update-index", "--split-index"],
      ["-c", "splitIndex.maxPercentChange=100", "rm", "-q", "--cached", "out/7.md", "out/130.md"],
      ["-c", "splitIndex.maxPercentChange=100", "update-index", "--add", "--chmod=+x", "out/9.md", "out/new.md"],
    ],
  ],
  ["a compressed index with long names", [], [["update-index", "--index-version=4"]]],
])("tracked files are not ignored, with %s", (_name, init, steps) => {
  const names = [...Array.from({ length: 150 }, (_, at) => `out/${at}.md`), `out/${"0".repeat(200)}.md`];
  const box = sandbox(Object.fromEntries(names.map((name) => [name, ""])));
  for (const args of [
    ["init", ...init],
    ["add", "."],
  ])
    expect(box.git(args).status).toBe(0);
  for (const name of ["out/new.md", "out/other.md"]) box.write(name, "");
  box.write(".gitignore", "out/");
  for (const args of steps) expect(box.git(args).status).toBe(0);
  expect(listed(box)).toEqual(box.git(["ls-files"]).stdout.toString().trim().split("\n"));
});

test("a hook checks a tracked file that .gitignore lists, and mdfmt's own ignore file still holds", () => {
  const box = repository({ "a.md": MESSY, "b.md": MESSY });
  box.write(".gitignore", "*.md");
  box.write(".mdfmtignore", "b.md");
  box.write("c.md", MESSY);
  expect(box.run(["--check", "--force-exclude", "a.md", "b.md", "c.md"]).stdout).toBe("a.md\n");
  expect(box.run(["--stdin-filepath", "a.md"], { input: MESSY }).stdout).toBe(TIDY);
});

test.skipIf(isWindows)("no run starts git unless it is asked to, and then not one in the current folder", () => {
  const box = repository({ "a.md": "* a", "out/b.md": "```\n<<<<<<< a\n```\n" });
  box.write(".gitignore", "out\n");
  box.write("git", `#!/bin/sh\necho >${box.at("ran")}\n`);
  fs.chmodSync(box.at("git"), 0o755);
  for (const args of [["a.md"], ["--check", "--force-exclude", "out/b.md"], ["--check"]]) {
    expect(box.run(args, { env: { PATH: box.at(".") } }).status).toBeLessThan(2);
  }
  for (const args of [["git-diff"], ["--check", "--staged"]]) {
    expect(box.run(args, { env: { PATH: `:.:${process.env.PATH}` } }).status).toBe(0);
  }
  expect(box.list()).not.toContain("ran");
});

test("--staged takes the staged files that a walk would, and a partly staged one loses nothing", () => {
  const box = repository({ "old.md": MESSY, "gone.md": "Gone\n", "moved.md": "* moved\n", ".mdfmtignore": "skip.md" });
  for (const name of ["docs/é a.md", "part.md", "skip.md", "code.py"]) box.write(name, MESSY);
  box.git("mv", "moved.md", "docs/moved.md");
  box.git("rm", "-q", "gone.md");
  box.git("add", ".");
  box.write("part.md", `${MESSY}* unstaged\n`);
  box.write("old.md", `${MESSY}* unstaged\n`);
  expect(listed(box, ["--staged"])).toEqual(["docs/moved.md", "docs/é a.md", "part.md"]);
  expect(listed(box, ["--staged"], { cwd: "docs" })).toEqual(["moved.md", "é a.md"]);
  expect(listed(box, ["--staged", "old.md", "part.md"])).toEqual(["part.md"]);
  expect(box.run(["lint", "--staged"]).stderr).toBe("No problems in 3 files\n");

  const { status, stderr } = box.run(["-i", "--staged"]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^part.md: warning: it has changes that are not staged/)]);
  expect([box.read("part.md"), box.git("show", ":part.md")]).toEqual([`${TIDY}- unstaged\n`, MESSY]);
  box.commit();
  expect(box.run(["--check", "--staged"])).toMatchObject({ status: 0, stderr: "No files to format\n" });
});

test.skipIf(isWindows)("--staged sees what git commit -a will commit, in a worktree's hook and after a cd", () => {
  const box = repository({ "docs/a.md": TIDY });
  box.git("worktree", "add", "-q", "../tree");
  box.write(".git/hooks/pre-commit", `#!/bin/sh\ncd docs && "${process.execPath}" "${BIN}" --check --staged\n`);
  fs.chmodSync(box.at(".git/hooks/pre-commit"), 0o755);
  for (const root of [".", "../tree"]) {
    box.write(`${root}/docs/a.md`, MESSY);
    expect(() => box.git("-C", root, "commit", "-am", "Messy")).toThrow("1 file would be reformatted");
  }
});

test("--changed takes what differs from where the branch began", () => {
  const box = repository({ "same.md": MESSY, "edited.md": MESSY, "theirs.md": MESSY });
  box.git("branch", "-M", "main");
  box.git("branch", "work");
  box.write("theirs.md", TIDY);
  box.commit();
  box.git("checkout", "-q", "work");
  box.write("docs/committed.md", MESSY);
  box.commit();
  for (const name of ["edited.md", "new.md"]) box.write(name, "* x\n");
  for (const args of [[], ["main"]]) {
    expect(listed(box, ["--changed", ...args])).toEqual(["docs/committed.md", "edited.md", "new.md"]);
  }
  expect(listed(box, ["--changed=HEAD"])).toEqual(["edited.md", "new.md"]);
  expect(listed(box, ["--changed", "docs"])).toEqual(["docs/committed.md"]);
  expect(listed(box, ["--changed", "HEAD", ".."], { cwd: "docs" })).toEqual(["../edited.md", "../new.md"]);
  for (const args of [["nothing"], ["--staged"], ["main", "-"]]) {
    expect(box.run(["--check", "--changed", ...args]).status).toBe(2);
  }
});

test("--staged and --changed work before the first commit, and need a repository", () => {
  const box = repository();
  for (const name of ["a.md", "b.md"]) box.write(name, MESSY);
  box.git("add", "a.md");
  expect([listed(box, ["--staged"]), listed(box, ["--changed"])]).toEqual([["a.md"], ["a.md", "b.md"]]);
  expect(sandbox().run(["--check", "--staged"]).stderr).toContain("not a git repository");
});

test.runIf(process.platform === "linux")("a name that is not UTF-8 is named, and does not fail the walk", () => {
  const box = sandbox({ "a.md": MESSY, "\uFFFD.md": MESSY });
  const latin1 = (name) => Buffer.from(box.at(name), "latin1");
  fs.mkdirSync(latin1("dé"));
  for (const name of ["café.md", "café.png", "dé/a.md"]) fs.writeFileSync(latin1(name), MESSY);
  const warning = "warning: skipped: mdfmt cannot open a name that is not valid UTF-8; rename it";
  expect(box.run(["-i"])).toMatchObject({
    status: 0,
    stderr: `caf\uFFFD.md: ${warning}\nd\uFFFD: ${warning}\n2 files reformatted, 2 files skipped\n`,
  });
  expect(box.run(["--check", "*.md"]).stderr).toContain(warning);
  expect(box.run(["--check"], { shell: '"$@" caf*.md' }).stderr).toContain("error: mdfmt cannot open a name");
});
