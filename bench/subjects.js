// A subject is one mdfmt to time: a label, a program, and a cache of its own.
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { pack } from "../scripts/pack.js";
import { run } from "../scripts/programs.js";

const MOST_WARM_UP_MILLISECONDS = 60_000;

export function subjectOf(workspace, label, bin) {
  return { label, bin, env: { MDFMT_CACHE_DIR: fs.mkdtempSync(path.join(workspace.root, "cache-")) } };
}

/** Packs a checkout and installs it in a project, as a user would. */
export function install(workspace, label, checkout) {
  const project = fs.mkdtempSync(path.join(workspace.root, "install-"));
  const flags = ["--prefix", project, "--prefer-offline", "--no-audit", "--no-fund"];
  run("npm", ["install", ...flags, pack(checkout, project)], { cwd: project });
  const folder = path.join(project, "node_modules", "mdfmt");
  return { ...subjectOf(workspace, label, path.join(folder, "bin", "mdfmt.js")), dist: path.join(folder, "dist") };
}

const cachesOf = ({ dist }, name) =>
  fs.readdirSync(dist).filter((file) => file.startsWith(`${name}-`) && /-\w+\.cache$/.test(file));

/** A first run on a Node leaves a process behind to make the code cache. Nothing may be timed until that is done. */
export async function codeCacheMade(subject) {
  const isPending = (claim) => !cachesOf(subject, "cli").includes(claim.replace("claim", "cli"));
  for (const start = Date.now(); cachesOf(subject, "claim").some(isPending); await setTimeout(50)) {
    if (Date.now() - start > MOST_WARM_UP_MILLISECONDS) throw new Error(`${subject.label} made no code cache`);
  }
}

/** Leaves the package as it was before its first run. */
export function forgetFirstRun(subject) {
  for (const claim of cachesOf(subject, "claim")) {
    const made = fs.readdirSync(subject.dist, { recursive: true }).filter((file) => file.endsWith(claim.slice(5)));
    for (const file of made) fs.rmSync(path.join(subject.dist, file));
  }
}
