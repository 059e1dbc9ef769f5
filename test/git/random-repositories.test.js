import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { sandbox } from "../config/sandbox.js";

const FOLDERS = ["", "a/", "a/b/", "a/b/[c]/", "b/", "b/a/", "a-b/", "É e/"];
const FILES = FOLDERS.flatMap((folder) => ["x.md", "y z.md", "Up.md", "#!.md"].map((name) => folder + name));
const PATTERNS = [
  ...["a", "b/", "/a", "a/b", "a/*", "b/**", "**/b", "**/a/", "*", "*/", "/*", "**", "*.md", "*.MD", "A/", "a*", "É*"],
  ...["x.md", "/x.md", "x.md/", "x.md  ", "up.md", "a/**/x.md", "*/x.md", "y\\ z.md", "#!.md", "\\#!.md", "?c?"],
  ...["\\[c]", "[c]", "[!x]*.md", "[w-y].md", "[[:alpha:]].md", "a**b", "a/**b", "{a,b}", "[a", "a?b", ""],
];
const IGNORE_FILES = [...FOLDERS.map((folder) => `${folder}.gitignore`), "info/exclude", "the user's"];

const line = fc.tuple(fc.constantFrom("", "", "!"), fc.constantFrom(...PATTERNS)).map((parts) => parts.join(""));
const repositories = fc.record({
  states: fc.tuple(...FILES.map(() => fc.constantFrom("absent", "absent", "untracked", "untracked", "tracked"))),
  ignores: fc.tuple(...IGNORE_FILES.map(() => fc.oneof(fc.constant([]), fc.array(line, { maxLength: 4 })))),
  ending: fc.constantFrom("\n", "\r\n"),
  isWorktree: fc.boolean(),
  ignoresCase: fc.boolean(),
  index: fc.constantFrom("--index-version=2", "--index-version=4", "--split-index"),
  start: fc.constantFrom("", "", "a/"),
});

// Starting the command takes most of the time, so unless PROPERTY_RUNS is set, most lists come from its `discover`.
const { PROPERTY_RUNS, PROPERTY_SEED = 1 } = process.env;

test("--list-files is what git ls-files gives, in random repositories", { timeout: 0 }, () => {
  const box = sandbox();
  for (const name of Object.keys(process.env)) if (name.startsWith("GIT_")) vi.stubEnv(name, undefined);
  vi.stubEnv("HOME", box.at(".."));
  const git = (cwd, ...args) => execFileSync("git", args, { cwd: box.at(cwd), encoding: "utf8", stdio: "pipe" });
  git("", "init", "-q", "seed/main");
  git("seed/main", "-c", "user.name=a", "-c", "user.email=a@b", "commit", "-qm", "a", "--allow-empty");
  git("seed/main", "worktree", "add", "-q", "../linked");
  fs.rmSync(box.at("seed/main/.git/hooks"), { recursive: true, force: true });
  box.write("seed/linked/.git", "gitdir: ../main/.git/worktrees/linked\n");
  const counts = { runs: 0, listed: 0, ignored: 0 };

  function agree({ states, ignores, ending, isWorktree, ignoresCase, index, start }) {
    fs.rmSync(box.at("now"), { recursive: true, force: true });
    fs.cpSync(box.at("seed"), box.at("now"), { recursive: true });
    const root = isWorktree ? "now/linked/" : "now/main/";
    const present = FILES.filter((_, at) => states[at] !== "absent");
    for (const file of [...present, start]) box.write(root + file, "");
    const places = { "info/exclude": "now/main/.git/info/exclude", "the user's": "now/ignore" };
    IGNORE_FILES.forEach((name, at) => {
      if (ignores[at].length > 0) box.write(places[name] ?? root + name, ignores[at].join(ending));
    });
    fs.appendFileSync(box.at("now/main/.git/config"), `ignorecase = ${ignoresCase}\nexcludesFile = ../ignore\n`);
    git(root, "update-index", "--add", index, "--", ...FILES.filter((_, at) => states[at] === "tracked"));

    const list = (cwd) => git(cwd, "ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.md").split("\0");
    const expected = list(root).slice(0, -1).sort();
    const isCommand = PROPERTY_RUNS !== undefined || counts.runs % 50 === 0;
    const found = isCommand
      ? box.run(["--list-files"], { cwd: root }).stdout.replaceAll(path.sep, "/").split("\n").slice(0, -1)
      : box.files(["."], { cwd: root });
    expect(found).toEqual(expected);
    expect(box.files(["**/*.md"], { cwd: root })).toEqual(expected);
    const project = box.project({ cwd: root + start });
    expect(present.filter((file) => !project.isIgnored(box.at(root + file))).sort()).toEqual(expected);
    counts.runs += 1;
    counts.listed += expected.length;
    counts.ignored += present.length - expected.length;
  }
  fc.assert(fc.property(repositories, agree), { seed: Number(PROPERTY_SEED), numRuns: Number(PROPERTY_RUNS ?? 500) });
  expect(Math.min(counts.listed, counts.ignored)).toBeGreaterThan(counts.runs);
});
