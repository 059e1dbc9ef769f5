// Changes to bundled packages that shorten the command's start.
import fs from "node:fs";
import path from "node:path";

/** Commander loads child_process, and with it the network stack, for a kind of subcommand that mdfmt does not have. */
export const commanderWithoutChildProcess = {
  name: "commander-without-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes(`${path.sep}commander${path.sep}`) ? { path: "child_process", namespace: "empty" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** cosmiconfig's own loaders run JavaScript and load crypto. mdfmt gives it a loader for data, and uses no other. */
export const cosmiconfigWithoutLoaders = {
  name: "cosmiconfig-without-loaders",
  setup(bundler) {
    bundler.onLoad({ filter: /cosmiconfig[\\/]dist[\\/]loaders\.js$/ }, () => ({ contents: "module.exports = {};" }));
  },
};

/** esbuild copies every property of a built-in module for each file that imports it. These get one shared binding. */
export const sharedBuiltIns = {
  name: "shared-built-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(fs|path|process)$/ }, ({ path: name, kind }) =>
      kind === "import-statement" ? { path: name, namespace: "built-in" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "built-in" }, async ({ path: name }) => {
      const keys = Object.keys(await import(name)).filter((key) => key !== "default");
      const named = keys.map((key) => `export const ${key} = /* @__PURE__ */ (() => builtIn.${key})();`);
      return { contents: `const builtIn = require("${name}"); export default builtIn; ${named.join("\n")}` };
    });
  },
};

/** A table of 2,000 entities takes milliseconds to build, and few runs look one up. */
export const lazyEntities = {
  name: "lazy-entities",
  setup(bundler) {
    bundler.onLoad({ filter: /decode-named-character-reference[\\/]index\.js$/ }, async () => {
      const { characterEntities } = await import("character-entities");
      const contents = `let entities;
        export function decodeNamedCharacterReference(name) {
          entities ??= JSON.parse(${JSON.stringify(JSON.stringify(characterEntities))});
          return Object.hasOwn(entities, name) && entities[name];
        }`;
      return { contents };
    });
  },
};

/** See src/this-file.ts. Loading `node:module` would bring in the loader of ES modules. */
export const thisFileFromCommonJs = {
  name: "this-file-from-commonjs",
  setup(bundler) {
    const contents = "export const thisFile = __filename, requireHere = (name) => require(name);";
    bundler.onLoad({ filter: /src[\\/]this-file\.ts$/ }, () => ({ contents }));
  },
};

/** The same saving for satteri's loader. Only in the executable is its binary found by a relative path. */
export const satteriWithoutModule = {
  name: "satteri-without-module",
  setup(bundler) {
    const contents = `export const createRequire = (url) =>
      "bun" in process.versions ? require("node:module").createRequire(url) : (name) => require(name);`;
    bundler.onResolve({ filter: /^module$/ }, () => ({ path: "module", namespace: "own-require" }));
    bundler.onLoad({ filter: /./, namespace: "own-require" }, () => ({ contents }));
  },
};

/** satteri makes these as it loads, for the plain trees that few runs ask for. On Node 26 the first takes milliseconds. */
export const LAZY_CODECS = `const [TextDecoder, TextEncoder] = ["TextDecoder", "TextEncoder"].map((name) =>
  function (...settings) {
    let codec;
    for (const method of ["decode", "encode", "encodeInto"])
      this[method] = (...input) => (codec ??= new globalThis[name](...settings))[method](...input);
  });`;

const RAW_TEMPLATE = /\b(?:String\.)?raw`((?:[^`\\$]|\\.|\$(?!\{)|\$\{[^`{}]*\})*)`/g;

/**
 * The syntax tables hold hundreds of raw templates, each of which would make two arrays and a call at every start.
 * This works on the text of a file, so it would also take the word `raw` before a backtick in a string for a tag.
 */
export const plainTemplates = {
  name: "plain-templates",
  setup(bundler) {
    const escaped = (piece) => (piece[0] === "$" ? piece : piece.replace(/[\\`$]/g, "\\$&"));
    const plain = (_, body) => `\`${body.replace(/\\.|\$\{[^}]*\}/g, escaped)}\``;
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      contents: fs.readFileSync(file, "utf8").replace(RAW_TEMPLATE, plain),
      loader: "ts",
    }));
  },
};
