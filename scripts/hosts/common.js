// What the builds for the browser and the editors share.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { noticesFor } from "../notices.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const at = (...names) => path.join(root, ...names);
export const readJson = (file) => JSON.parse(fs.readFileSync(at(file), "utf8"));
export const writeJson = (file, value) => fs.writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);
export const { version } = readJson("package.json");

/** npm hands its own flags down to scripts, so those that would leave out a package or move it are undone. */
const INSTALL =
  "npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund --no-global --no-dry-run --prefix .";

/** Output goes to stderr, since `npm pack` may be the caller, and its stdout is read. */
export function run(command, cwd) {
  const { status } = spawnSync(command, { cwd, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error(`${command} failed in ${cwd}`);
}

/** Each host has a package of its own, so that work on the formatter installs none of their tools. */
export function install(folder) {
  const modified = (file) => fs.statSync(at(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) run(INSTALL, at(folder));
}

export function emptyReleaseFolder(name) {
  const folder = at("release", name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

/** The licences of the packages in these results of esbuild. */
export function noticesOf(...results) {
  return noticesFor(
    root,
    results.map(({ metafile }) => metafile),
  );
}
