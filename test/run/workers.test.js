import fs from "node:fs";
import { expect, test } from "vitest";
import { resolveOptions } from "../../src/options/resolve.ts";
import { processFile, toolsFor } from "../../src/run/process-file.ts";
import { withSmallestLast } from "../../src/run/survey.ts";
import { sandbox } from "../cli/sandbox.js";

const CODE = `\`\`\`\n${"a line of code\n".repeat(4000)}\`\`\`\n`;
const NAMES = Array.from({ length: 30 }, (_, index) => `${10 + index}.md`);
const corpus = (bullet) => Object.fromEntries(NAMES.map((name) => [name, `${bullet} ${name}\n\n${CODE}`]));

/** Holds the main thread on its first file until a worker has opened one too, and runs `code` in that worker. */
const onceWorkerOpens = (code = "") => `
  const { isMainThread } = require("node:worker_threads");
  const { openSync } = fs;
  fs.openSync = (file, ...rest) => {
    if (!/\\d\\.md$/.test(file)) return openSync(file, ...rest);
    if (!isMainThread) { fs.mkdirSync("../opened", { recursive: true }); ${code} }
    while (!fs.existsSync("../opened")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    return openSync(file, ...rest);
  };`;

test.each([
  ["a patch", ["--diff"]],
  ["a report", ["--check", "--output-format", "json"]],
  ["printed text", NAMES],
])("%s is the same with any jobs", (_, args) => {
  const box = sandbox({ ...corpus("*"), "15.md": "\0", "25.md": "fine\n", "35.md": Buffer.from([0xff]) });
  const { bytes: _bytes, ...alone } = box.run([...args, "--no-cache", "--jobs", "1"]);
  expect(box.run([...args, "--no-cache", "--jobs", "3"], { preload: onceWorkerOpens() })).toMatchObject(alone);
  expect(alone.stderr).toMatch(/^15\.md.*\n35\.md.*\n27 files/);
});

test("the files that workers format are written", () => {
  const box = sandbox(corpus("*"));
  expect(box.run(["-i", "--no-cache", "--jobs", "2"], { preload: onceWorkerOpens() }).status).toBe(0);
  expect(box.list().map(box.read)).toEqual(Object.values(corpus("-")));
});

test("a worker that dies fails its file, not the run", () => {
  const box = sandbox(corpus("*"));
  const { status, stderr } = box.run(["-i", "--no-cache", "--jobs", "2"], {
    preload: onceWorkerOpens("process.exit(1)"),
  });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^\d+\.md: error: the thread formatting it died\n29 files reformatted, 1 file failed\n$/);
});

test("nor does it hang the run, though another worker has output that nobody waited for", () => {
  const preload = `const { threadId } = require("node:worker_threads");
    const until = (name) => { while (!fs.existsSync(name)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10); };
    if (threadId === 2) console.log("a".repeat(100_000)), console.log("b");
    const { openSync } = fs;
    fs.openSync = (file, ...rest) => {
      if (/\\d\\.md$/.test(file) && threadId === 1) fs.mkdirSync("../died"), process.exit(1);
      if (/\\d\\.md$/.test(file)) until("../died");
      return openSync(file, ...rest);
    };`;
  const { status, stderr } = sandbox(corpus("*")).run(["-i", "--no-cache", "--jobs", "3"], { preload });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("29 files reformatted, 1 file") });
});

test("what a plugin prints on a worker is passed on", () => {
  const plugin = `import { isMainThread } from "node:worker_threads";
    if (!isMainThread) console.error("from a worker");
    export default () => () => {};`;
  const box = sandbox({ ...corpus("-"), "talk.mjs": plugin });
  const result = box.run(["--check", "--jobs", "2", "--plugin", "./talk.mjs"], { preload: onceWorkerOpens() });
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining("from a worker\n") });
});

test("a worker that cannot start costs nothing", () => {
  const preload = 'if (!require("node:worker_threads").isMainThread) throw new Error("no start");';
  const result = sandbox(corpus("-")).run(["--check", "--jobs", "2"], { preload });
  expect(result).toMatchObject({ status: 0, stderr: "30 files already formatted\n" });
});

test("nor are the files lost that the main thread put off for its sake", () => {
  const preload = 'if (!require("node:worker_threads").isMainThread) throw new Error("no start");';
  const doubtful = Array.from({ length: 30 }, (_, index) => [`doubt-${index}.md`, "Text\n\n1) a\n"]);
  const box = sandbox({ ...corpus("-"), ...Object.fromEntries(doubtful) });
  const { stderr } = box.run(["--check", "--jobs", "2", "--perf-stats"], { preload });
  expect(stderr).toMatch(/^30 files would be reformatted, 30 files already formatted\n.* 2 threads/);
});

test("workers start only for enough work that the cache does not answer", () => {
  const box = sandbox(corpus("-"));
  const counts = (...args) =>
    /\d+ from the cache, \d+ thread/.exec(box.run(["--check", "--perf-stats", "--jobs", "2", ...args]).stderr)[0];
  expect(counts("--no-cache", "10.md", "11.md")).toBe("0 from the cache, 1 thread");
  expect(counts()).toBe("0 from the cache, 2 thread");
  box.write("10.md", "new\n");
  expect(counts()).toBe("29 from the cache, 1 thread");
});

test("a run that is long enough to turn V8's optimiser back on gives the same answers", () => {
  const long = (bullet, index) => `${bullet} ${index}\n\n${Array(5).fill(CODE).join("\n")}`;
  const box = sandbox(Object.fromEntries(NAMES.map((name, index) => [name, long(index % 29 ? "-" : "*", index)])));
  expect(box.run(["--check", "--no-cache", "--jobs", "1"])).toMatchObject({ status: 1, stdout: "10.md\n39.md\n" });
});

test("the last files are taken from large to small, and none is lost", () => {
  const sizes = Array.from({ length: 120 }, (_, index) => (index * 37) % 120);
  const box = sandbox(Object.fromEntries(sizes.map((size) => [`${size}.md`, "a".repeat(size)])));
  const tasks = sizes.map((size) => ({ size, source: box.at(`${size}.md`), isRegularFile: true }));
  const expected = [...sizes.slice(0, 20), ...sizes.slice(20).sort((a, b) => b - a)];
  expect(withSmallestLast(tasks).map(({ size }) => size)).toEqual(expected);
});

test("a worker that comes late to an easy run leaves what the skim cannot settle to the main thread", () => {
  const easy = Array.from({ length: 30 }, (_, index) => [`0${10 + index}-.md`, `Easy ${index}\n\n${CODE}`]);
  const hard = NAMES.slice(0, 8).map((name, index) => [name, index % 2 ? "1) a\n" : "a. Kept\n"]);
  const box = sandbox(Object.fromEntries([...easy, ...hard]));
  // The largest files go first. The worker starts once the main thread has come to a hard one, and takes the others.
  const preload = `const isMain = require("node:worker_threads").isMainThread;
    const until = (name) => { while (!fs.existsSync(name)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10); };
    if (!isMain) until("../came");
    const { openSync } = fs;
    fs.openSync = (file, ...rest) => {
      if (/\\d\\.md$/.test(file)) fs.mkdirSync(isMain ? "../came" : "../opened", { recursive: true }), until("../opened");
      if (!isMain && /engine/.test(file)) process.exit(1);
      return openSync(file, ...rest);
    };`;
  const { bytes: _bytes, ...alone } = box.run(["--check", "--no-cache", "--jobs", "1"]);
  expect(alone.stderr).toContain("4 files would be reformatted, 34 files already formatted, 4 blocks kept");
  expect(box.run(["--check", "--no-cache", "--jobs", "2"], { preload })).toMatchObject(alone);
});

test("such a worker does not read what could not be read again", () => {
  const task = { path: "pipe.md", source: "no/such/pipe.md", isRegularFile: false, settings: { options: {} } };
  expect(processFile(task, { action: "check" }, { handsBack: true })).toMatchObject({ isHandedBack: true });
});

test("what a worker's skim has left counts only while the file is the same", async () => {
  const box = sandbox({ "a.md": "A\n\n1) b\n" });
  const task = { path: "a.md", source: box.at("a.md"), isRegularFile: true };
  task.settings = { options: resolveOptions(), filesMaxSize: 0 };
  const plan = { action: "check" };
  const tools = await toolsFor([task], plan);
  const { doubt } = processFile(task, plan, { ...tools, handsBack: true });
  const withoutSkim = { changesText: () => expect.unreachable() };
  expect(processFile(task, plan, withoutSkim, structuredClone(doubt)).status).toBe("changed");
  fs.writeFileSync(task.source, "A\n\n1. b\n");
  expect(processFile(task, plan, tools, doubt).status).toBe("unchanged");
});
