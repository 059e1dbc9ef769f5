import { createHash } from "node:crypto";
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { CacheTable, TABLE_SIZE } from "../../src/files/cache-table.ts";
import { MESSY, sandbox, TIDY } from "../cli/sandbox.js";

const CACHE_FILE = "../cache/mdfmt/formatted.bin";
const isCached = (box, ...args) => box.run(["--check", "--verbose", ...args]).stderr.includes("(cached)");

test("a formatted file is known the second time, unless the cache is off", () => {
  const box = sandbox({ "a.md": TIDY });
  expect([isCached(box, "--no-cache"), fs.existsSync(box.at("../cache"))]).toEqual([false, false]);
  expect([isCached(box), isCached(box), isCached(box, "--no-cache")]).toEqual([false, true, false]);
  expect(box.run(["a.md"]).stdout).toBe(TIDY);
});

test("config can turn the cache off, and --incremental back on, but config cannot move it", () => {
  const box = sandbox({ "a.md": TIDY, ".mdfmt.toml": "cache = false\n" });
  expect([isCached(box, "--incremental"), isCached(box, "--incremental"), isCached(box)]).toEqual([false, true, false]);
  box.write(".mdfmt.toml", 'cache-dir = "here"\n');
  expect([box.run(["--check"]).status, box.list()]).toEqual([2, [".mdfmt.toml", "a.md"]]);
});

test.each([["--check"], ["--diff"], ["--auto", "--check"]])("a failing %s fails again", (...args) => {
  const box = sandbox({ "a.md": MESSY, "ok.md": TIDY });
  box.run(["a.md"]);
  expect([box.run(args).status, box.run(args).status]).toEqual([1, 1]);
});

test("a failed write does not mark the file as formatted", () => {
  const box = sandbox({ "a.md": MESSY, "a.md.orig/in-the-way": "" });
  expect(["-i", "-i", "--check"].map((action) => box.run([action, "--backup"]).status)).toEqual([2, 2, 1]);
});

test("an edit that keeps size and mtime is seen", () => {
  const box = sandbox();
  const statuses = [TIDY, TIDY.replace("-", "*")].map((text) => {
    box.write("a.md", text);
    fs.utimesSync(box.at("a.md"), 1000, 1000);
    return box.run(["--check"]).status;
  });
  expect(statuses).toEqual([0, 1]);
});

test("a file that is as it was is not even read, once its times can tell", async () => {
  const box = sandbox({ "a.md": TIDY, "b.md": "a. Kept\n" });
  fs.utimesSync(box.at("a.md"), 1000, 1000);
  const preload = `const { openSync } = fs;
    fs.openSync = (file, ...rest) => (/\\.md$/.test(file) && fs.writeSync(1, "read "), openSync(file, ...rest));`;
  const check = (...args) => box.run(["--check", "--jobs", "1", ...args], { preload });
  await setTimeout(2100);
  const first = check();
  expect(first.stderr).toContain("1 block kept");
  expect(check()).toMatchObject({ status: 0, stdout: "", stderr: first.stderr });
  expect(check("--end-of-line", "crlf").status).toBe(1);
  expect(check("--files-max-size", "2").status).toBe(2);
  expect(check("--verbose").stderr).toContain("b.md:1:1: note: kept as written");

  box.write("a.md", TIDY.replace("-", "*"));
  fs.utimesSync(box.at("a.md"), 1000, 1000);
  await setTimeout(2100);
  expect(check().status).toBe(1);
});

test("a file has no stamp while it could change within one tick of its clock", () => {
  const stats = { dev: 1, ino: 2, size: 3, mtimeMs: 4, ctimeMs: 5 };
  const stampOf = (changes) => new CacheTable("build").stampOf({}, { ...stats, ...changes });
  expect([stampOf({ ctimeMs: Date.now() }), stampOf({ ino: 0 })]).toEqual([undefined, undefined]);
  const stamps = [{}, ...Object.keys(stats).map((name) => ({ [name]: 9 }))].map((changes) => stampOf(changes).join());
  expect(new Set(stamps).size).toBe(6);
});

test("a change of flag, config or dialect is seen", () => {
  const box = sandbox({ "a.md": TIDY });
  box.run(["--check"]);
  expect(box.run(["--check", "--end-of-line", "crlf"]).status).toBe(1);
  box.write("mkdocs.yml", "site_name: x\n");
  expect(isCached(box)).toBe(false);
  box.write(".mdfmt.toml", 'end-of-line = "crlf"\n');
  expect(box.run(["--check"]).status).toBe(1);
});

test("a project keeps its entries when it moves", () => {
  const box = sandbox({ "old/a.md": TIDY, "old/.mdfmt.toml": "number = true\n" });
  box.run(["--check"]);
  fs.renameSync(box.at("old"), box.at("new"));
  expect(isCached(box)).toBe(true);
});

test("a plugin is run on a file that is cached without it", () => {
  const plugin = "export default () => (tree) => { tree.children[0].depth = 2; };";
  const box = sandbox({ "a.md": TIDY, "b.md": TIDY, "demote.mjs": plugin });
  expect([box.run(["--check"]).status, box.run(["--check", "--plugin", "./demote.mjs"]).status]).toEqual([0, 1]);
});

test("runs at once with different options each get their own answer", async () => {
  const box = sandbox({ "lf.md": "a\n", "crlf.md": "a\r\n" });
  const listed = (ending) =>
    box
      .start(["--check", "--end-of-line", ending])
      .stdout.toArray()
      .then((parts) => parts.join(""));
  for (let round = 0; round < 2; round += 1) {
    const lists = await Promise.all(["lf", "crlf", "lf", "crlf"].map(listed));
    expect(lists).toEqual(["crlf.md\n", "lf.md\n", "crlf.md\n", "lf.md\n"]);
  }
});

test.each([0, 100, TABLE_SIZE])("a cache of %i bytes of junk only costs time", (size) => {
  const box = sandbox({ "a.md": MESSY, "ok.md": TIDY, [CACHE_FILE]: Buffer.alloc(size, "junk") });
  expect(box.run(["--check", "-q"])).toMatchObject({ status: 1, stdout: "a.md\n", stderr: "" });
  expect(isCached(box)).toBe(true);
});

const UNWRITABLE = ["ok.md/cache", ...(process.platform === "linux" ? ["/proc/no/cache"] : [])];

test.each(UNWRITABLE)("a cache in %s, which cannot be written, only costs time", (folder) => {
  const box = sandbox({ "ok.md": TIDY });
  expect(box.run(["--check", "-q", "--cache-dir", folder])).toMatchObject({ status: 0, stderr: "" });
});

test("--show-cache counts entries, and --clear-cache deletes only its own file", () => {
  const box = sandbox({ "a.md": TIDY, "b.md": "b\n" });
  const run = (flag) => box.run([flag, "--cache-dir", "."]);
  run("--check");
  expect(run("--show-cache").stdout).toContain(`${box.at("formatted.bin")}\nEntries: 2\n`);
  expect([run("--clear-cache").status, run("--clear-cache").status, box.list()]).toEqual([0, 0, ["a.md", "b.md"]]);
  expect(run("--show-cache").stdout).toContain("Entries: 0\n");
});

test.each(["--show-cache", "--clear-cache"])("%s does not swallow an action", (flag) => {
  expect(sandbox({ "a.md": MESSY }).run([flag, "--check"]).status).toBe(1);
});

test("another build has other keys", () => {
  const keyIn = (build) => new CacheTable(build).keyOf({}, Buffer.from(TIDY));
  expect(keyIn("1")).toEqual(keyIn("1"));
  expect(keyIn("1")).not.toEqual(keyIn("2"));
});

test("the keys of contents are read only when they are asked for, or before the table is saved or shared", () => {
  const offsets = [];
  const fill = (part, offset) => offsets.push(offset) && part.fill(7);
  const table = new CacheTable("build", undefined, fill);
  expect(offsets).toEqual([TABLE_SIZE / 2]);
  expect(Buffer.from(table.wholeMemory()).equals(Buffer.alloc(TABLE_SIZE, 7))).toBe(true);
  expect(table.contents.get(Buffer.alloc(14, 7))).toBe(0x0707);
  expect(offsets).toEqual([TABLE_SIZE / 2, 0]);
});

test("a full table drops its oldest keys and keeps its newest", () => {
  const table = new CacheTable("build").contents;
  const keys = Array.from({ length: 200_000 }, (_, index) =>
    createHash("md5").update(String(index)).digest().subarray(0, 14),
  );
  for (const key of keys) table.add(key);
  expect(keys.slice(0, 1000).some((key) => table.get(key) === 0)).toBe(false);
  expect(keys.slice(-10_000).every((key) => table.get(key) === 0)).toBe(true);
});
