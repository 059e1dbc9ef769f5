// Puts a built executable into an archive and a wheel.
import fs from "node:fs";
import path from "node:path";
import { PYTHON, readJson, RELEASE, ROOT, run } from "../scripts/programs.js";
import { BUN_VERSION, executablePath } from "./compile.js";
import { targetNamed } from "./targets.js";

const BUN_NOTICE = `This program holds Bun ${BUN_VERSION} (MIT), which links JavaScriptCore (LGPL-2) and other libraries.
Their licences and sources, and the way to link Bun again, are in
https://github.com/oven-sh/bun/blob/bun-v${BUN_VERSION}/LICENSE.md`;

const GENERATED = {
  "mdfmt.1": ["--man"],
  "completions/mdfmt.bash": ["completions", "bash"],
  "completions/_mdfmt": ["completions", "zsh"],
  "completions/mdfmt.fish": ["completions", "fish"],
};

function addCompanions(folder) {
  fs.copyFileSync(path.join(ROOT, "LICENSE"), path.join(folder, "LICENSE"));
  const notices = fs.readFileSync(path.join(ROOT, "dist", "NOTICES.txt"), "utf8");
  fs.writeFileSync(path.join(folder, "NOTICES.txt"), `${BUN_NOTICE}\n\n${notices}`);
  fs.mkdirSync(path.join(folder, "completions"), { recursive: true });
  for (const [name, args] of Object.entries(GENERATED)) {
    fs.writeFileSync(path.join(folder, name), run(process.execPath, ["bin/mdfmt.js", ...args]));
  }
}

/** Makes a `.zip` or `.tar.gz` in `release/` of these files and folders, which keep their own names. */
export function archive(name, folder, entries = fs.readdirSync(folder)) {
  const file = path.join(RELEASE, name);
  if (name.endsWith(".zip")) run(PYTHON, ["-m", "zipfile", "-c", file, ...entries], { cwd: folder });
  else run("tar", ["-czf", file, ...entries], { cwd: folder });
  return file;
}

export function wrapExecutable(target) {
  const folder = path.dirname(executablePath(target));
  addCompanions(folder);
  const { version } = readJson(ROOT, "package.json");
  const wheelArgs = [executablePath(target), targetNamed(target).wheel, RELEASE, path.join(folder, "NOTICES.txt")];
  return {
    archive: archive(`mdfmt-${version}-${target}.${target.startsWith("win32") ? "zip" : "tar.gz"}`, folder),
    wheel: run(PYTHON, ["packaging/wheel/build.py", ...wheelArgs]).trim(),
  };
}
