// Runs the package on Node's Windows build, and the Windows executable, under Wine.
// It needs Debian's wine, wine64 and binutils-mingw-w64-x86-64.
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
const EXECUTABLE = path.join(home, "mdfmt.exe");
const PACKAGED = [NODE, onWindows(path.join(home, "node_modules/mdfmt/bin/mdfmt.js"))];

/** Node for Windows cannot use a Unix pipe, so output goes through files. */
function wine(words, cwd = home) {
  const files = ["stdout", "stderr"].map((name) => path.join(home, name));
  const descriptors = files.map((file) => fs.openSync(file, "w"));
  const { status, error } = spawnSync("wine", words, { cwd, env, stdio: ["ignore", ...descriptors], timeout: 300_000 });
  descriptors.forEach((descriptor) => fs.closeSync(descriptor));
  if (error) throw error;
  return { status, stdout: fs.readFileSync(files[0], "utf8"), stderr: fs.readFileSync(files[1], "utf8") };
}

/** Another Windows program starts the command, so that it gets Windows's own pipes. */
function wineWithInput([program, ...args], cwd, input) {
  const call = JSON.stringify([onWindows(program), args, { input, encoding: "utf8" }]);
  fs.writeFileSync(
    path.join(home, "pipe.cjs"),
    `console.log(JSON.stringify(require("child_process").spawnSync(...${call})))`,
  );
  return JSON.parse(wine([NODE, onWindows(path.join(home, "pipe.cjs"))], cwd).stdout);
}

/** Wine 8 lacks two functions of Windows 10. Neither has to do with files. */
function fillGapsInWine() {
  // Rust and Bun ask this library for random bytes, which an older one gives too.
  fs.writeFileSync(path.join(home, "random.def"), "EXPORTS\nProcessPrng = advapi32.SystemFunction036\n");
  const library = path.join(env.WINEPREFIX, "drive_c/windows/system32/bcryptprimitives.dll");
  run("x86_64-w64-mingw32-as", ["-o", "empty.o", "/dev/null"], { cwd: home });
  run("x86_64-w64-mingw32-ld", ["--shared", "--entry=0", "-o", library, "random.def", "empty.o"], { cwd: home });

  // Bun hints that memory is free. In a copy, that call goes to one with the same arguments, which changes nothing.
  const program = fs.readFileSync(executablePath("win32-x64"));
  const at = program.indexOf("DiscardVirtualMemory\0");
  if (at !== -1) program.write("IsBadReadPtr\0", at);
  fs.writeFileSync(EXECUTABLE, program);
}

beforeAll(() => {
  run("npm", ["install", "--prefix", home, "--os", "win32", "--cpu", "x64", "--no-audit", pack(ROOT, home)]);
  fs.mkdirSync(env.WINEPREFIX);
  // A server that stays saves each command Wine's start.
  run("wineserver", ["--persistent=600"], { env, stdio: "ignore" });
  wine(["winecfg", "-v", "win10"]);
  fillGapsInWine();
});

afterAll(() => {
  spawnSync("wineserver", ["--kill"], { env });
  spawnSync("wineserver", ["--wait"], { env });
  fs.rmSync(home, { recursive: true, force: true });
});

function project(command, files) {
  const box = sandbox(files);
  return { ...box, run: (args, input) => (input ? wineWithInput : wine)([...command, ...args], box.at("."), input) };
}

describe.each([
  ["the package", PACKAGED],
  ["the executable", [EXECUTABLE]],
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
    const page = `* a\n\n${"Some words.\n\n".repeat(25_000)}End.\n`;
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
