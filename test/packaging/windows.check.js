// Runs the package on Node's Windows build, and the Windows executable, under Wine. It needs Debian's wine and wine64.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { executablePath } from "../../packaging/compile.js";
import { pack } from "../../scripts/pack.js";
import { fromConda, ROOT, run } from "../../scripts/programs.js";
import { MESSY, sandbox, TIDY } from "../cli/sandbox.js";

const home = fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-wine-"));
const env = {
  PATH: process.env.PATH,
  HOME: home,
  LANG: "C.UTF-8",
  WINEPREFIX: path.join(home, "wine"),
  WINEDEBUG: "-all",
  // Wine would offer to download these two.
  WINEDLLOVERRIDES: "mscoree,mshtml=",
};
const onWindows = (file) => `Z:${file.replaceAll("/", "\\")}`;
const crlf = (text) => text.replaceAll("\n", "\r\n");
const NODE = path.join(fromConda("nodejs=20", "--platform", "win-64"), "node.exe");
const PACKAGED = [NODE, onWindows(path.join(home, "node_modules/mdfmt/bin/mdfmt.js"))];

/** Node for Windows cannot use a Unix pipe, so stdio goes through files. */
function wine(words, { cwd = home, input = "" } = {}) {
  const files = ["stdin", "stdout", "stderr"].map((name) => path.join(home, name));
  fs.writeFileSync(files[0], input);
  const stdio = files.map((file, index) => fs.openSync(file, index === 0 ? "r" : "w"));
  const { status, error } = spawnSync("wine", words, { cwd, env, stdio, timeout: 300_000 });
  stdio.forEach((descriptor) => fs.closeSync(descriptor));
  if (error) throw error;
  return { status, stdout: fs.readFileSync(files[1], "utf8"), stderr: fs.readFileSync(files[2], "utf8") };
}

beforeAll(() => {
  run("npm", ["install", "--prefix", home, "--os", "win32", "--cpu", "x64", "--no-audit", pack(ROOT, home)]);
  fs.mkdirSync(env.WINEPREFIX);
  // A server that stays saves each command Wine's start.
  run("wineserver", ["--persistent=600"], { env, stdio: "ignore" });
  wine(["winecfg", "-v", "win10"]);
});

afterAll(() => {
  spawnSync("wineserver", ["--kill"], { env });
  spawnSync("wineserver", ["--wait"], { env });
  fs.rmSync(home, { recursive: true, force: true });
});

function project(command, files) {
  const box = sandbox(files);
  return { ...box, run: (args, input) => wine([...command, ...args], { cwd: box.at("."), input }) };
}

describe.each([
  ["the package", PACKAGED],
  ["the executable", [executablePath("win32-x64")]],
])("%s", (_name, command) => {
  test("a rewrite keeps CRLF and a BOM, replaces the file by a rename, and leaves nothing behind", () => {
    const box = project(command, { "a.md": `\uFEFF${crlf(MESSY)}`, "café 日本.md": MESSY });
    const before = fs.statSync(box.at("a.md")).ino;
    expect(box.run(["-i"])).toMatchObject({ status: 0, stderr: "2 files reformatted\n" });
    expect(box.list().map(box.read)).toEqual([`\uFEFF${crlf(TIDY)}`, TIDY]);
    expect(fs.statSync(box.at("a.md")).ino).not.toBe(before);
    expect(box.run(["--check"]).status).toBe(0);
    expect(box.run(["--check", "--verbose"]).stderr).toContain("cache");
  });

  test("--backup keeps the old bytes, over an older backup", () => {
    const box = project(command, { "a.md": MESSY, "a.md.orig": "old" });
    expect(box.run(["-i", "--backup"]).status).toBe(0);
    expect(box.list().map(box.read)).toEqual([TIDY, MESSY]);
  });

  test("a read-only file is an error, and is kept", () => {
    const box = project(command, { "a.md": MESSY });
    fs.chmodSync(box.at("a.md"), 0o444);
    expect(box.run(["-i"]).status).toBe(2);
    expect(box.list().map(box.read)).toEqual([MESSY]);
  });

  test("paths may have a drive, either slash, or a glob", () => {
    const box = project(command, { "docs/sub/a.md": MESSY });
    const paths = ["docs\\sub\\a.md", "docs/sub/a.md", "docs\\**\\*.md", "docs/**/*.md"];
    for (const given of [...paths, onWindows(box.at("docs/sub/a.md")), onWindows(box.at("docs/sub/*.md"))]) {
      expect(box.run([given]), given).toMatchObject({ status: 0, stdout: TIDY });
    }
    expect(box.run(["--check", ".\\docs\\", "docs/sub/a.md"]).stdout).toMatch(/^\S*docs.sub.a\.md\n$/);
  });

  test("ignore files and overrides apply, with CRLF in them", () => {
    const box = project(command, {
      ".git/HEAD": "",
      ".gitignore": crlf("/docs/made/\n"),
      ".mdfmt.toml": crlf('[[overrides]]\nfiles = ["docs/**/*.md"]\nbullet = "+"\n'),
      "docs/sub/a.md": "* a\n",
      "docs/made/b.md": "* b\n",
    });
    expect(box.run(["-i"]).status).toBe(0);
    expect([box.read("docs/sub/a.md"), box.read("docs/made/b.md")]).toEqual(["+ a\n", "* b\n"]);
    expect(box.run(["--stdin-filepath", "docs\\new.md"], crlf("* c\n")).stdout).toBe(crlf("+ c\n"));
  });

  test("git applies a patch, and an annotation names its file with slashes", () => {
    const box = project(command, { "docs/a.md": crlf(MESSY) });
    expect(box.run(["--check", "--output-format", "github"]).stdout).toContain("file=docs/a.md,");
    expect(box.git(["apply"], { input: box.run(["--diff"]).stdout }).status).toBe(0);
    expect(box.read("docs/a.md")).toBe(crlf(TIDY));
  });

  test("threads, a plugin and lint work", () => {
    const page = `* a\n\n${"Some words.\n".repeat(25_000)}`;
    const box = project(command, { "a.md": page, "b.md": page, "c.md": page, "d/e.md": "[a](../a.md) [x](x.md)\n" });
    expect(box.run(["-i", "--jobs", "2", "--perf-stats"]).stderr).toMatch(/^3 files reformatted[^]*2 threads/);
    box.write("plugin.mjs", "export default () => (tree) => void tree.children.pop();");
    expect(box.run(["--plugin", ".\\plugin.mjs", "-"], "a\n\nb\n").stdout).toBe("a\n");
    expect(box.run(["lint", "d"]).stdout).toMatch(/^d.e\.md:1:14: .*\n$/);
  });

  test("emphasis that would crash the parser is an error of its file", () => {
    const box = project(command, { "deep.md": `${"*a ".repeat(60_000)}b${" a*".repeat(60_000)}\n`, "fine.md": MESSY });
    expect(box.run(["-i"]).status).toBe(2);
    expect(box.read("fine.md")).toBe(TIDY);
  });
});

test("the package loads the native parser", () => {
  const script =
    "require('./node_modules/mdfmt/bin/load-bundle.js').loadBundle('vendor/satteri').markdownToMdast('a').type";
  expect(wine([NODE, "-p", script]).stdout).toBe("root\n");
});
