// Installs and builds only what is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
// With `--prepare` it always builds, since a package needs the types, and trusts any install that is there.
// With `--quick` it does without the types and the browser build, which the command does not need.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { undoLinkToClone } from "./global-git-install.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const isQuick = process.argv.includes("--quick");
const isPreparing = process.argv.includes("--prepare");
/** npm hands its own flags down to scripts, so those of `npm install --global` or `npm pack --dry-run` are undone. */
const INSTALL = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run --prefix .";

function modified(relative) {
  return fs.statSync(path.join(root, relative), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function newestIn(folder) {
  const entries = fs.readdirSync(path.join(root, folder), { recursive: true });
  return Math.max(...entries.map((entry) => modified(path.join(folder, entry))));
}

/** Output goes to stderr: stdout belongs to the formatter that runs next. */
async function run(title, command) {
  const start = Date.now();
  console.error(`${title}...`);
  const ticker = setInterval(() => console.error(`${title}, ${Math.round((Date.now() - start) / 1000)} s...`), 5000);
  const [status] = await once(spawn(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] }), "exit");
  clearInterval(ticker);
  if (status !== 0) process.exit(2);
}

if (isPreparing) undoLinkToClone(root);

const lockTime = modified("package-lock.json");
const isInstallStale = !isPreparing && modified("node_modules/.package-lock.json") < lockTime;
if (modified("node_modules/esbuild") === 0 || isInstallStale) await run("Installing the build tools", INSTALL);
const isBuildStale = modified("dist/built") < Math.max(newestIn("src"), newestIn("scripts"), lockTime);
if (isPreparing || isBuildStale || (!isQuick && modified("dist/types") === 0)) {
  await run("Building mdfmt", `node scripts/build.js${isQuick ? " --no-types" : ""}`);
}
