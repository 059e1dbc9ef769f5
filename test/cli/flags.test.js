import fs from "node:fs";
import { Command } from "commander";
import { expect, test } from "vitest";
import { givenFlags } from "../../src/cli/arguments.ts";
import { argumentsOf } from "../../src/cli/command.ts";
import { addFlags } from "../../src/cli/flags.ts";
import { SUBCOMMANDS } from "../../src/cli/subcommands.ts";
import { FORMAT_OPTIONS } from "../../src/options/formatting.ts";
import { PROJECT_OPTIONS } from "../../src/options/project.ts";
import { RUN_OPTIONS } from "../../src/options/running.ts";
import { kebabCase } from "../../src/options/validate.ts";
import { MESSY, sandbox, TIDY } from "./sandbox.js";

function given(...args) {
  const command = addFlags(new Command(), FORMAT_OPTIONS).parse(args, { from: "user" });
  return givenFlags(argumentsOf(command), FORMAT_OPTIONS);
}

test("only the flags that were typed are given, default values among them", () => {
  expect(given()).toEqual({});
  expect(given("--wrap", "keep", "--validate", "-sc")).toEqual({
    wrap: "keep",
    validate: true,
    semantic: true,
    cleanups: true,
  });
});

test("the last of a switch and its negation wins", () => {
  expect(given("--number", "--no-number", "--no-semantic", "-s")).toEqual({ number: false, semantic: true });
});

test("lists add up, and their negation empties them", () => {
  expect(given("--abbreviations", "a,b", "--abbreviations=c").abbreviations).toEqual(["a", "b", "c"]);
  expect(given("--abbreviations", "a", "--no-abbreviations").abbreviations).toEqual([]);
});

test("--help shows every declared option and subcommand", () => {
  const { status, stdout } = sandbox().run(["--help"]);
  expect(status).toBe(0);
  for (const [name, { configOnly }] of Object.entries({ ...FORMAT_OPTIONS, ...PROJECT_OPTIONS, ...RUN_OPTIONS })) {
    if (configOnly) continue;
    expect(stdout).toMatch(new RegExp(`--(no-)?${kebabCase(name)}\\b`));
  }
  for (const { name } of SUBCOMMANDS) expect(stdout).toContain(`\n  ${name} `);
  expect(stdout).toMatch(/\nActions:\n[^]*\nLine breaks:\n[^]*\nExamples:\n/);
});

test.each(["-V", "--version"])("%s prints the version", (flag) => {
  const { version } = JSON.parse(fs.readFileSync(new URL("../../package.json", import.meta.url)));
  expect(sandbox().run([flag])).toMatchObject({ status: 0, stdout: `mdfmt ${version}\n` });
});

test("a flag beats config even with its default value", () => {
  const box = sandbox({ ".mdfmt.toml": 'end-of-line = "crlf"\n', "a.md": TIDY });
  expect(box.run(["--check"]).status).toBe(1);
  expect(box.run(["--check", "--end-of-line", "keep"]).status).toBe(0);
  expect(box.run(["--check", "--no-config"]).status).toBe(0);
});

test("explicit flags beat what --auto and -p imply", () => {
  const box = sandbox({ "a.md": MESSY });
  const settings = (...args) => box.run([...args, "--show-config", "a.md"]).stdout;
  for (const key of ["semantic", "cleanups", "smartquotes", "ellipses"]) {
    expect(settings("--auto")).toContain(`${key} = true`);
    expect(settings(`--no-${key}`, "--auto")).toContain(`${key} = false`);
  }
  expect(settings("--auto", "--sentences")).toContain("semantic = false");
  expect(settings("--auto", "--wrap", "keep")).toContain("semantic = false");
  expect(settings("-p")).toContain('format = "plaintext"');
  expect(settings("-f", "org", "-p")).toContain('format = "org"');
  expect(box.run(["--auto", "--no-in-place", "a.md"]).stdout).toBe(TIDY);
  expect(box.read("a.md")).toBe(MESSY);
  box.run(["--auto"]);
  expect(box.read("a.md")).toBe(TIDY);
});

test("colour is off in a pipe unless asked for", () => {
  const box = sandbox({ "a.md": MESSY });
  expect(JSON.stringify(box.run(["--diff", "a.md", "typo.md"]))).not.toContain("\\u001b");
  expect(box.run(["--diff", "--color"]).stdout).toContain("\x1B[32m+- item\x1B[39m");
});

test.each([
  [["init", "x"], "but got 1; see mdfmt init --help\n"],
  [["check"], "no such file or folder (did you mean mdfmt --check?)\n"],
  [["wacth"], "no such file or folder (did you mean mdfmt watch?)\n"],
  [["-q", "lint"], "no such file or folder (a command goes first, as in mdfmt lint [options])\n"],
  [["docs"], "no such file or folder\n"],
  [["watch", "--range", "1:2"], "so mdfmt watch does not take it\n"],
])("the error for %j says what to type", (args, ending) => {
  expect(sandbox().run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(ending) });
});
