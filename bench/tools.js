// The commands that are timed. Each checks the current folder, and exits with `foundStatus` if a file would change.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL(".", import.meta.url));
const installed = (...names) => path.join(here, "node_modules", ...names);
const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function mdfmt({ label, bin, env }, ...flags) {
  const args = ["--check", ...flags];
  return { label: `\`${label} ${args.join(" ")}\``, bin, env, args, foundStatus: 1 };
}

/** Install scripts run, as they do for users: dprint's puts its native program in the place of a Node launcher. */
function installPeers() {
  if (modified(installed(".package-lock.json")) >= modified(path.join(here, "package-lock.json"))) return;
  const { status } = spawnSync("npm ci --no-audit --no-fund", { cwd: here, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error("could not install the other formatters");
}

function peer(name, args, foundStatus = 1) {
  installPeers();
  const { version } = JSON.parse(fs.readFileSync(installed(name, "package.json"), "utf8"));
  return { label: `\`${name} ${args.join(" ")}\` ${version}`, bin: installed(".bin", name), args, foundStatus };
}

export const oxfmt = () => peer("oxfmt", ["--list-different"]);

export const prettier = () => peer("prettier", ["--list-different"]);

export function dprint(workspace) {
  // dprint looks upward for its config, so one file serves every input folder.
  const config = { plugins: [installed("@dprint", "markdown", "plugin.wasm")] };
  fs.writeFileSync(path.join(workspace.root, "dprint.json"), JSON.stringify(config));
  return peer("dprint", ["check", "--incremental=false"], 20);
}
