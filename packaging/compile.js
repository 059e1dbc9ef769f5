// Compiles the built bundles, Bun and the native parser into one program, whose files are laid out as the package's.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fromNpm, readJson, RELEASE, ROOT, run } from "../scripts/programs.js";
import { programName, targetNamed, THIS_TARGET } from "./targets.js";

export const BUN_VERSION = "1.5.0";
/** What the command reads as it runs. */
const ASSETS = ["package.json", "README.md", "docs", "skills", "dist/built"];

const FLAGS = [
  "--compile",
  "--bytecode",
  // Bun would otherwise obey these files in the folder that is being formatted, and run what they name.
  "--no-compile-autoload-dotenv",
  "--no-compile-autoload-bunfig",
  // Plugins import packages.
  "--compile-autoload-package-json",
];

function bunFor(target) {
  return path.join(fromNpm(`@oven/bun-${targetNamed(target).bun}`, BUN_VERSION), "bin", programName("bun", target));
}

function stageCode(stage) {
  const bundles = fs.readdirSync(path.join(ROOT, "dist"), { recursive: true }).filter((name) => name.endsWith(".cjs"));
  for (const name of bundles) fs.cpSync(path.join(ROOT, "dist", name), path.join(stage, "dist", name));
  for (const folder of ["bin", "packaging/executable"]) {
    fs.cpSync(path.join(ROOT, folder), path.join(stage, "bin"), { recursive: true });
  }
  const loadedByPath = ["bin/worker.js", "bin/load-bundle.js", "bin/import.js"];
  return ["bin/main.js", ...loadedByPath, ...bundles.map((name) => `dist/${name}`)];
}

function stageAssets(folder, target) {
  for (const name of ASSETS) fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  const { satteri } = targetNamed(target);
  const [name, binary] = [`@bruits/satteri-${satteri}`, `satteri_napi.${satteri}.node`];
  const source = fromNpm(name, readJson(ROOT, "package.json").optionalDependencies[name]);
  // satteri looks beside its own code first.
  fs.cpSync(path.join(source, binary), path.join(folder, "dist", binary));
  return fs.readdirSync(folder).map((name) => `--asset=${path.join(folder, name)}`);
}

export const executablePath = (target = THIS_TARGET) =>
  path.join(RELEASE, "executables", target, programName("mdfmt", target));

export function buildExecutable(target = THIS_TARGET) {
  const stage = fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-executable-"));
  try {
    const inside = target.startsWith("win32") ? "B:\\~BUN\\root\\dist\\cli.js" : "/$bunfs/root/dist/cli.js";
    const args = [
      ...FLAGS,
      `--target=bun-${targetNamed(target).bun}`,
      `--compile-executable-path=${bunFor(target)}`,
      `--define=__filename=${JSON.stringify(inside)}`,
      `--outfile=${executablePath(target)}`,
      "--root=.",
      ...stageAssets(path.join(stage, "assets"), target),
      ...stageCode(stage),
    ];
    run(bunFor(THIS_TARGET), ["build", ...args], { cwd: stage });
    return executablePath(target);
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}
