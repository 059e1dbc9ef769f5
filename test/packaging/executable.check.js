// What only the executable and its wheel could get wrong. The command's own tests run on it too.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { TARGETS, THIS_TARGET } from "../../packaging/targets.js";
import { PYTHON, readJson, RELEASE, ROOT, run } from "../../scripts/programs.js";
import { BIN, MESSY, sandbox, TIDY } from "../cli/sandbox.js";

const { version } = readJson(ROOT, "package.json");
const CORPUS = path.join(ROOT, "../shared/corpus");

test("the native parser is inside", () => {
  const preload = `process.on("exit", () => console.error(fs.readFileSync("/proc/self/maps", "utf8")));`;
  const { stdout, stderr } = sandbox().run([], { input: MESSY, preload });
  expect(stdout).toBe(TIDY);
  if (process.platform === "linux") expect(stderr).toMatch(/\.node$/m);
  expect(stderr).not.toContain("node_modules");
});

test("with nowhere to unpack the parser, it falls back to remark-parse", () => {
  const env = { TMPDIR: "/dev/null/none", BUN_TMPDIR: "/dev/null/none" };
  expect(sandbox().run([], { input: MESSY, env })).toMatchObject({ status: 0, stdout: TIDY });
});

test("a project's files for Bun have no say", () => {
  const box = sandbox({
    "a.md": MESSY,
    "bunfig.toml": 'preload = ["./mark.js"]\n',
    ".env": "MDFMT_TRUST=1\n",
    ".mdfmt.toml": 'plugins = ["./mark.js"]\n',
    "mark.js": 'require("node:fs").writeFileSync("ran", "");',
  });
  expect(box.run(["a.md"]).stderr).toContain("--trust");
  expect(box.list()).not.toContain("ran");
});

test("a plugin from npm loads, with the packages that it imports", () => {
  const box = sandbox({ "a.md": "# Contents\n\n# One\n" });
  fs.symlinkSync(path.join(ROOT, "node_modules"), box.at("node_modules"));
  expect(box.run(["--plugin", "remark-toc", "a.md"]).stdout).toContain("- [One](#one)");
});

test("emphasis that would crash the parser is an error of its file", () => {
  const box = sandbox({ "deep.md": `${"*a ".repeat(60_000)}b${" a*".repeat(60_000)}\n`, "fine.md": MESSY });
  box.write("flat.md", `${"*a* ".repeat(20_000)}b\n`);
  const { status, stderr } = box.run(["-i"]);
  expect({ status, fine: box.read("fine.md") }).toEqual({ status: 2, fine: TIDY });
  expect(stderr).toMatch(/^deep\.md:.*error: .*nest.*\n.*1 file failed\n$/);
});

test.each([[[]], [["--sentences"]], [["--width", "60", "--smartquotes"]]])(
  "with %j it gives Node's output",
  (flags) => {
    const args = ["--diff", "--no-cache", "--no-config", "--jobs", "2", ...flags];
    const box = sandbox();
    fs.cpSync(fs.existsSync(CORPUS) ? CORPUS : path.join(ROOT, "fixtures"), box.at("."), { recursive: true });
    const expected = spawnSync(process.execPath, [BIN, ...args], { cwd: box.at("."), maxBuffer: Infinity });
    const { bytes, stderr } = box.run(args);
    expect(stderr).toBe(expected.stderr.toString());
    expect(bytes.length).toBeGreaterThan(0);
    expect(bytes.equals(expected.stdout)).toBe(true);
  },
);

test("the archive holds a program that runs, with its man page and completions", () => {
  const { at, list } = sandbox();
  run("tar", ["-xzf", path.join(RELEASE, `mdfmt-${version}-${THIS_TARGET}.tar.gz`)], { cwd: at(".") });
  expect(list()).toEqual(["LICENSE", "NOTICES.txt", "completions", "mdfmt", "mdfmt.1"]);
  expect(run(at("mdfmt"), ["--version"], { env: {} })).toBe(`mdfmt ${version}\n`);
});

test("pip installs the wheel as mdfmt and python -m mdfmt, and removes it again", () => {
  const { at } = sandbox();
  const wheel = path.join(RELEASE, `mdfmt-${version}-py3-none-${TARGETS[THIS_TARGET].wheel}.whl`);
  const python = at("venv/bin/python");
  const options = { input: MESSY, cwd: at("."), env: { PATH: at("venv/bin"), HOME: at(".") } };
  run(PYTHON, ["-m", "venv", at("venv")]);
  run(python, ["-m", "pip", "install", "--no-index", wheel]);
  expect(run("mdfmt", [], options)).toBe(TIDY);
  expect(run(python, ["-m", "mdfmt"], options)).toBe(TIDY);
  expect(spawnSync(python, ["-m", "mdfmt", "--check", "-"], options).status).toBe(1);
  run(python, ["-m", "pip", "uninstall", "--yes", "mdfmt"]);
  expect(fs.existsSync(at("venv/bin/mdfmt"))).toBe(false);

  run(python, ["-m", "pip", "install", "--no-index", "--target", at("vendored"), wheel]);
  expect(run(python, ["-m", "mdfmt"], { ...options, cwd: at("vendored") })).toBe(TIDY);
});
