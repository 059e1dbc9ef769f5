import { expect, test } from "vitest";
import { repository } from "../git/repository.js";
import { MESSY, sandbox, TIDY } from "./sandbox.js";

const NAME = "##[error]x.md";

test("no name or message is a command to a CI runner", () => {
  const box = sandbox({ [NAME]: `${MESSY}\n[a](##vso[x].md)\n`, "##[group]y.md": "\0" });
  const formats = ["json", "sarif", "github"].map((format) => ["--check", "--output-format", format]);
  for (const args of [["--check", "--verbose"], ["--list-files"], ["lint"], ...formats]) {
    const { stdout, stderr } = box.run(args);
    expect(stdout).toContain("x.md");
    expect(stdout + stderr).not.toMatch(/##(vso)?\[/);
  }
  expect(JSON.parse(box.run(formats[0]).stdout)[0].file).toBe(NAME);
});

test("a patch still applies, and GitHub's runner is told to read no commands in it", () => {
  const box = repository({ [NAME]: MESSY, "b.md": "::error::b\n\n* a\n", "c.md": "* ##[error]c\n" });
  const env = { GITHUB_ACTIONS: "true" };
  const unpaused = (args) => box.run(args, { env }).stdout.replace(/^::stop-commands::(.+)\n[^]*?^::\1::\n/gm, "");
  expect(unpaused(["--diff"])).toMatch(/^--- "a\/##\\133error\]x.md"\n(?![^]*(::|##\[))/);
  box.write("../patch", box.run(["--diff"], { env }).stdout);
  box.git("apply", "../patch");
  expect([box.read(NAME), box.read("b.md"), box.run(["--check"]).status]).toEqual([TIDY, "::error::b\n\n- a\n", 0]);
  expect(unpaused(["git-diff"])).not.toMatch(/::|##\[/);
});
