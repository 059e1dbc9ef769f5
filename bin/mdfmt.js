#!/usr/bin/env node
// This folder is CommonJS, because Node's ES module loader would add milliseconds to every start. Even requiring
// load-bundle.js takes a twentieth of a short run, so this file repeats what that one does with a code cache.
const requireQuickly = (name) => process.getBuiltinModule?.(name) ?? require(name);

const fs = requireQuickly("node:fs");
const path = requireQuickly("node:path");
const vm = requireQuickly("node:vm");

const dist = path.join(__dirname, "..", "dist");
const OPENING = "(function (module, exports, require, __filename, __dirname) {";
const CLOSING = "\n})";

/** Gives the offset past what it has read. */
function readInto(buffer, at, descriptor) {
  for (let count = 1; count > 0; at += count) count = fs.readSync(descriptor, buffer, at, buffer.length - at, null);
  fs.closeSync(descriptor);
  return at;
}

function openCodeCache() {
  let hash = 0;
  for (const character of process.execPath) hash = (hash * 31 + character.codePointAt(0)) >>> 0;
  try {
    return fs.openSync(path.join(dist, `cli-${process.versions.v8}-${process.arch}-${hash.toString(36)}.cache`), "r");
  } catch {
    return undefined;
  }
}

function loadCommand() {
  const cache = openCodeCache();
  if (cache === undefined) return require("./load-bundle.js").loadBundle("cli");
  const filename = path.join(dist, "cli.cjs");
  const file = fs.openSync(filename, "r");
  const sourceSize = OPENING.length + fs.fstatSync(file).size + CLOSING.length;
  const scratch = Buffer.allocUnsafeSlow(Math.max(sourceSize, fs.fstatSync(cache).size));
  scratch.write(CLOSING, readInto(scratch, scratch.write(OPENING), file));
  // The build leaves only ASCII in the bundle.
  const source = scratch.toString("latin1", 0, sourceSize);
  const script = new vm.Script(source, { filename, cachedData: scratch.subarray(0, readInto(scratch, 0, cache)) });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, bundle.exports, requireQuickly, filename, dist);
  return bundle.exports;
}

// Leaving at once saves the time that Node takes to free its heaps.
loadCommand()
  .main(process.argv.slice(2))
  .then((isDone) => isDone && process.exit());
