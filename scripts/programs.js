// Runs other programs for the scripts, and fetches those that Debian lacks.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const RELEASE = path.join(ROOT, "release");
export const NODE_VERSIONS = ["20", "22", "24", "26"];
export const PYTHON = process.platform === "win32" ? "python" : "python3";
/** Programs are installed here once, for all checkouts. */
export const TOOLS = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "mdfmt-dev");

export const readJson = (...names) => JSON.parse(fs.readFileSync(path.join(...names), "utf8"));

/** Returns stdout, and throws if the command fails. With `stdio: "inherit"`, it shows its output instead. */
export function run(command, args, options = {}) {
  // On Windows, npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npm";
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  const result = spawnSync(command, words, { cwd: ROOT, encoding: "utf8", maxBuffer: Infinity, shell, ...options });
  if (result.error) throw new Error(`cannot run ${command} in ${options.cwd ?? ROOT}: ${result.error.code}`);
  if (result.status === 0) return result.stdout;
  const output = `${result.stdout ?? ""}${result.stderr ?? ""}`;
  throw new Error(`${command} ${args.join(" ")} ended with ${result.signal ?? result.status}\n${output}`.trim());
}

/** The folder of a conda-forge package, such as `nodejs=24`, which micromamba installs at its first use. */
export function fromConda(spec, ...flags) {
  const prefix = path.join(TOOLS, [spec, ...flags].join("").replace(/[^\w.]+/g, "-"));
  // The history is written last, so an install that was cut short is made again.
  if (!fs.statSync(path.join(prefix, "conda-meta", "history"), { throwIfNoEntry: false })?.size) {
    console.error(`Installing ${spec} from conda-forge into ${prefix}...`);
    run("micromamba", ["create", "-qy", "-p", prefix, "--override-channels", "-c", "conda-forge", ...flags, spec]);
  }
  return prefix;
}

/** The folder of an npm package that holds a program, which may be for another platform. */
export function fromNpm(name, version) {
  const prefix = path.join(TOOLS, `${name}-${version}`.replace(/[^\w.]+/g, "-").replace(/^-/, ""));
  if (!fs.existsSync(path.join(prefix, "node_modules", ".package-lock.json"))) {
    console.error(`Installing ${name}@${version} into ${prefix}...`);
    fs.mkdirSync(prefix, { recursive: true });
    const flags = ["--force", "--ignore-scripts", "--no-audit", "--no-fund"];
    run("npm", ["install", "--prefix", prefix, ...flags, `${name}@${version}`]);
  }
  return path.join(prefix, "node_modules", name);
}

/** The program for a major version from conda-forge, for `current`, or at a path. */
export function nodeProgram(name) {
  if (name === "current") return process.execPath;
  return /^\d+$/.test(name) ? path.join(fromConda(`nodejs=${name}`), "bin", "node") : path.resolve(name);
}

export const withOnPath = (program, env = process.env) => ({
  ...env,
  PATH: `${path.dirname(program)}${path.delimiter}${env.PATH}`,
});

/** Runs a script's work, and ends with its error's message in the place of a stack trace. */
export async function asCommand(work) {
  try {
    await work();
  } catch (error) {
    console.error(`error: ${error.message}`);
    process.exitCode = 2;
  }
}
