import fs from "node:fs";
import { createRequire } from "node:module";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { BIN, MESSY, sandbox, TIDY } from "./sandbox.js";

const require = createRequire(import.meta.url);
const ROOT = path.resolve(BIN, "../..");

/** The package as npm installs it, which is without a code cache. */
function installedCopy(box) {
  for (const name of ["bin", "dist", "package.json"]) {
    const filter = (file) => !file.endsWith(".cache");
    fs.cpSync(path.join(ROOT, name), box.at(`mdfmt/${name}`), { recursive: true, filter });
  }
  fs.symlinkSync(path.join(ROOT, "node_modules"), box.at("node_modules"), "junction");
  const node = (args, env) =>
    spawnSync(process.execPath, args, { cwd: box.at("."), input: MESSY, encoding: "utf8", env: { ...env } });
  return { node };
}

test("the first run leaves a code cache that V8 accepts, whatever flags that run had", async () => {
  const box = sandbox();
  const { node } = installedCopy(box);
  expect(node(["mdfmt/bin/mdfmt.js"], { NODE_OPTIONS: "--max-old-space-size=300" }).stdout).toBe(TIDY);
  const cache = require(box.at("mdfmt/bin/load-bundle.js")).codeCacheOf("cli");
  await expect.poll(() => fs.existsSync(cache), { timeout: 100_000 }).toBe(true);

  const code = `const { loadBundle, loaded } = require("./mdfmt/bin/load-bundle.js");
    ["cli", "vendor/engine"].map((name) => loadBundle(name) && loaded.get(name).script.cachedDataRejected).join()`;
  expect(node(["-p", code]).stdout).toBe("false,false\n");
  box.write(
    "tell.cjs",
    `const { prototype } = require("node:vm").Script;
    const { runInThisContext } = prototype;
    prototype.runInThisContext = function () {
      prototype.runInThisContext = runInThisContext;
      console.error(this.cachedDataRejected, Object.keys(require.cache).some((file) => file.includes("load-bundle")));
      return this.runInThisContext();
    };`,
  );
  // The launcher finds and runs it by itself.
  const told = node(["--require", "./tell.cjs", "mdfmt/bin/mdfmt.js"]);
  expect(told).toMatchObject({ stdout: TIDY, stderr: "false false\n" });

  // A run of many files changes V8's flags, and then loads the parser.
  for (let count = 0; count < 50; count += 1) box.write(`many/${count}.md`, "1) Text\n");
  const afterMany = `const { loadBundle, loaded } = require("./mdfmt/bin/load-bundle.js");
    loadBundle("cli").main(["-q", "-i", "--no-cache", "many"]).then(() =>
      console.log(loaded.get("vendor/satteri").script.cachedDataRejected));`;
  expect(node(["-e", afterMany]).stdout).toBe("false\n");
  expect(node(["mdfmt/bin/mdfmt.js"], { NODE_OPTIONS: "--max-old-space-size=300" }).stdout).toBe(TIDY);
});

test("a package that cannot be written works, and starts no other process", () => {
  const box = sandbox({
    "read-only.cjs": `require("node:fs").writeFileSync = () => { throw new Error("EROFS"); };
      require("node:child_process").spawn = () => console.error("spawned");`,
  });
  const result = installedCopy(box).node(["--require", "./read-only.cjs", "mdfmt/bin/mdfmt.js"]);
  expect(result).toMatchObject({ status: 0, stdout: TIDY, stderr: "" });
});

test("a code cache that the user may not read is passed over", () => {
  const preload = `for (const name of ["openSync", "accessSync"]) {
    const real = fs[name];
    fs[name] = (file, ...rest) => {
      if (String(file).endsWith(".cache")) throw Object.assign(new Error("denied"), { code: "EACCES" });
      return real(file, ...rest);
    };
  }`;
  expect(sandbox().run([], { input: MESSY, preload })).toMatchObject({ status: 0, stdout: TIDY, stderr: "" });
});

test("a file that would exhaust the heap is an error, and the others are formatted", () => {
  const box = sandbox({ "a.md": `a|b\n-|-\n${"c|d\n".repeat(100_000)}`, "b.md": MESSY });
  const { status, stderr } = box.run(["-i"], { env: { NODE_OPTIONS: "--max-old-space-size=100" } });
  expect({ status, b: box.read("b.md") }).toEqual({ status: 2, b: TIDY });
  expect(stderr).toMatch(/^a\.md: error: .*--max-old-space-size=\d+/);
});

test("the command falls back to remark-parse where satteri has no binary", () => {
  const preload = 'process.dlopen = () => { throw new Error("no binary"); };';
  expect(sandbox().run([], { input: MESSY, preload })).toMatchObject({ status: 0, stdout: TIDY });
});

test("a run on one file loads nothing costly that it does not need", () => {
  const preload = `process.on("exit", () =>
    fs.writeSync(2, [...process.moduleLoadList, ...Object.keys(require.cache)].join("\\n")));`;
  const { stderr } = sandbox({ "a.md": MESSY }).run(["--check", "--no-cache", "a.md"], { preload });
  expect(stderr).toContain("NativeModule fs");
  expect(stderr).not.toMatch(/NativeModule (crypto|worker_threads|tty|net|child_process)$|vendor.(iconv|remark)/m);
});

test("bin/import.js loads an ES module", () => {
  const box = sandbox({ "plugin.mjs": "export default await Promise.resolve(42);" });
  const code = `require(process.argv[1])(process.argv[2]).then((module) => console.log(module.default))`;
  const args = ["-e", code, require.resolve("../../bin/import.js"), pathToFileURL(box.at("plugin.mjs")).href];
  expect(spawnSync(process.execPath, args, { encoding: "utf8", env: {} }).stdout).toBe("42\n");
});
