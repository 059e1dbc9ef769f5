/** For a built-in module, this skips the steps of `require`, each of which Node would have to compile first. */
const requireQuickly = (name) => process.getBuiltinModule?.(name) ?? require(name);

const { isAscii } = requireQuickly("node:buffer");
const fs = requireQuickly("node:fs");
const path = requireQuickly("node:path");
const vm = requireQuickly("node:vm");

const dist = path.join(__dirname, "..", "dist");
const loaded = new Map();

const OPENING = "(function (module, exports, require, __filename, __dirname) {";
const CLOSING = "\n})";
/** Where a code cache has its hash of V8's flags. */
const FLAGS_IN_HEADER = [12, 16];
let scratch = Buffer.alloc(0);

/** Two builds of one version of Node may refuse each other's code, so the program's path counts too. */
function nameOfThisNode() {
  let hash = 0;
  for (const character of process.execPath) hash = (hash * 31 + character.codePointAt(0)) >>> 0;
  return `${process.versions.v8}-${process.arch}-${hash.toString(36)}`;
}

const thisNode = nameOfThisNode();

/** V8 refuses a cache that was made under other flags, and a run may change them: see src/run/tune-engine.ts. */
function nameOfFlags() {
  return new vm.Script("").createCachedData().toString("hex", ...FLAGS_IN_HEADER);
}

/** See code-cache.js. A thread loads `cli` before any flag is changed. mdfmt.js makes the same name for that. */
function codeCacheOf(name) {
  const flags = name.startsWith("vendor/") ? `-${nameOfFlags()}` : "";
  return path.join(dist, `${name}${flags}-${thisNode}.cache`);
}

/** Reads a file into memory that the next call reuses, since fresh memory costs more than the reading does. */
function borrow(file, opening = "", closing = "") {
  const descriptor = fs.openSync(file, "r");
  try {
    const end = opening.length + fs.fstatSync(descriptor).size;
    if (scratch.length < end + closing.length) scratch = Buffer.allocUnsafeSlow(2 * end + closing.length);
    let at = scratch.write(opening);
    for (let count = 1; count > 0 && at < end; at += count)
      count = fs.readSync(descriptor, scratch, at, end - at, null);
    return scratch.subarray(0, at + scratch.write(closing, at));
  } finally {
    fs.closeSync(descriptor);
  }
}

function compile(name, cacheFile) {
  const file = path.join(dist, `${name}.cjs`);
  const bytes = borrow(file, OPENING, CLOSING);
  const source = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const script = new vm.Script(source, { filename: file, cachedData: cacheFile && borrow(cacheFile) });
  const bundle = { exports: {} };
  // A bundle requires only packages and absolute paths, which resolve alike from here.
  script.runInThisContext()(bundle, bundle.exports, requireQuickly, file, path.dirname(file));
  return { exports: bundle.exports, script };
}

/** Another user may have made it, for their eyes alone. */
function isReadable(file) {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

function load(name) {
  if (module.exports.isWarmingUp) return compile(name);
  const cacheFile = codeCacheOf(name);
  if (isReadable(cacheFile)) return compile(name, cacheFile);
  if (name === "cli") require("./code-cache.js").prepareCodeCache();
  return { exports: require(path.join(dist, `${name}.cjs`)) };
}

/** The exports of `dist/<name>.cjs`. */
function loadBundle(name) {
  if (!loaded.has(name)) loaded.set(name, load(name));
  return loaded.get(name).exports;
}

module.exports = { codeCacheOf, isWarmingUp: false, loadBundle, loaded };
