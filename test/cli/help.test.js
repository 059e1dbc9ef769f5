import { expect, test } from "vitest";
import { MESSY, sandbox, TIDY } from "./sandbox.js";

test("-h fits one screen, with ten flags and three examples that work", () => {
  const { run } = sandbox({ "a.md": MESSY, "docs/b.md": MESSY });
  const { status, stdout } = run(["-h"]);
  const lines = stdout.split("\n");
  expect(status).toBe(0);
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(lines.filter((line) => line.startsWith("  -"))).toHaveLength(10);
  const examples = stdout.match(/(?<=^ {2}mdfmt ).*?(?= {2})/gm);
  expect(examples.map((example) => run(example.split(" ")).status)).toEqual([0, 0, 0]);
});

test("a command's -h is its whole help", () => {
  const { run } = sandbox();
  expect(run(["lint", "-h"]).stdout).toContain("--disable");
});

test.each([["completions", "bash"], ["completions", "zsh"], ["completions", "fish"], ["--man"]])(
  "output %# names the flags of every command, and runs none of them",
  (...args) => {
    const { run, list } = sandbox();
    const { status, stdout, stderr } = run(args);
    expect({ status, stderr, files: list() }).toEqual({ status: 0, stderr: "", files: [] });
    for (const flag of ["smartquotes", "dry-run", "raw-html", "stdio"])
      expect(stdout.replaceAll("\\-", "-")).toContain(flag);
  },
);

test("an unknown shell is an error that names the known ones", () => {
  const { status, stderr } = sandbox().run(["completions", "csh"]);
  expect(status).toBe(2);
  expect(stderr).toContain("bash, zsh, fish");
});

test("a folder named completions is still formatted", () => {
  const { run, read } = sandbox({ "completions/a.md": MESSY });
  expect(run(["completions", "bash"]).stdout).toContain("complete -F");
  expect(run(["completions", "-i"]).status).toBe(0);
  expect(read("completions/a.md")).toBe(TIDY);
});
