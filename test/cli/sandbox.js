import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { commandLine } from "../command-line.js";

export { BIN } from "../command-line.js";
export const MESSY = "Title\n=====\n\n* item\n";
export const TIDY = "# Title\n\n- item\n";
export const isWindows = process.platform === "win32";
/** Root may write any file, so this preload makes the command an ordinary user just before it asks whether it may. */
export const AS_ORDINARY_USER = `const { accessSync } = fs;
  fs.accessSync = (file, mode) => {
    if (mode === fs.constants.W_OK && process.getuid?.() === 0) process.setuid(65534);
    accessSync(file, mode);
  };`;

/** A project folder with these files, and its own cache and user config, which lasts for the current test. */
export function sandbox(files = {}) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-test-")));
  // A package that was installed here may still be making its code cache.
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const root = path.join(home, "project");
  fs.mkdirSync(root);
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_CACHE_HOME: `${home}/cache`,
    XDG_CONFIG_HOME: `${home}/config`,
  };
  const at = (name) => path.resolve(root, name);

  function write(name, content) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  }

  /** `preload` is code that each thread runs first, with `fs` at hand, to make the system misbehave. */
  function run(args, { input = "", cwd = ".", preload, shell, env: extra } = {}) {
    if (preload) write("../preload.cjs", `const fs = require("node:fs");\n${preload}`);
    const node = commandLine(args, preload && at("../preload.cjs"), extra?.PATH).flat();
    const [command, ...rest] = shell ? ["sh", "-c", shell, "sh", ...node] : node;
    const limits = { maxBuffer: 1 << 28, timeout: 100_000 };
    const result = spawnSync(command, rest, { cwd: at(cwd), input, env: { ...env, ...extra }, ...limits });
    const { status, signal, stdout: bytes } = result;
    return { status, signal, bytes, stdout: bytes.toString(), stderr: result.stderr.toString() };
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    at,
    write,
    run,
    start: (args) => spawn(...commandLine(args), { cwd: root, env }),
    git: (args, { input, cwd = "." } = {}) => spawnSync("git", args, { cwd: at(cwd), input, env }),
    read: (name) => fs.readFileSync(at(name), "utf8"),
    bytes: (name) => fs.readFileSync(at(name)),
    list: () => fs.readdirSync(root).sort(),
  };
}
