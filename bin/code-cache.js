// V8's compiled code for the bundles saves a third of a short run, but fits only the Node that made it. So the package
// ships none, and the first run on each Node leaves warm-up.js to make it, beside the bundles, as Python does its own.
const fs = require("node:fs");
const path = require("node:path");
const { codeCacheOf } = require("./load-bundle.js");

const dist = path.join(__dirname, "..", "dist");
const RETRY_MILLISECONDS = 3_600_000;

/** Of many runs at once, only the first gets the job. Nor does any get it where the package cannot be written. */
function claimWarmUp() {
  const claim = codeCacheOf("claim");
  try {
    if (fs.statSync(claim, { throwIfNoEntry: false })?.mtimeMs < Date.now() - RETRY_MILLISECONDS) fs.rmSync(claim);
    fs.writeFileSync(claim, "", { flag: "wx" });
    return true;
  } catch {
    return false;
  }
}

function startWarmUp() {
  // V8's flags would make a cache that plain runs refuse.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(NODE|MDFMT)_/.test(name)));
  const options = { cwd: path.parse(dist).root, env, detached: true, stdio: "ignore", windowsHide: true };
  try {
    require("node:child_process").spawn(process.execPath, [path.join(__dirname, "warm-up.js")], options);
  } catch {
    // It only costs time.
  }
}

/** The warm-up starts as this run ends, so that it neither slows the run nor is waited for. */
function prepareCodeCache() {
  if (claimWarmUp()) process.once("exit", startWarmUp);
  // From version 22, Node can keep a lesser cache itself, in the temporary folder.
  else require("node:module").enableCompileCache?.();
}

module.exports = { prepareCodeCache };
