// Bundles the formatter's own source for a place without Node, with the stand-ins of browser/.
import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import zlib from "node:zlib";
import { build } from "esbuild";
import { at, install, readJson, root } from "./common.js";

const WASM_PACKAGE = "browser/node_modules/@bruits/satteri-wasm32-wasi";
/** The import `env.memory`, with the flags of a shared memory that has a maximum. */
const SHARED_MEMORY = Buffer.from("\x03env\x06memory\x02\x03", "latin1");
const UNSHARED_WITH_MAXIMUM = 1;

/** Browsers give shared memory only to pages with special headers. The parser starts no thread, so it needs none. */
function parserModule() {
  const [native, portable] = ["node_modules/satteri", WASM_PACKAGE].map((name) => readJson(`${name}/package.json`));
  if (native.version !== portable.version) {
    throw new Error(`browser/package.json must name version ${native.version} of ${portable.name}`);
  }
  const wasm = fs.readFileSync(at(WASM_PACKAGE, "satteri_napi.wasm32-wasi.wasm"));
  const start = wasm.indexOf(SHARED_MEMORY);
  if (start === -1) throw new Error(`${portable.name} no longer imports a shared memory`);
  const flags = start + SHARED_MEMORY.length - 1;
  wasm[flags] = UNSHARED_WITH_MAXIMUM;
  // The minimum follows, seven bits to a byte.
  let leastPages = 0;
  for (let index = 0; index === 0 || wasm[flags + index] & 0x80; index += 1) {
    leastPages |= (wasm[flags + index + 1] & 0x7f) << (7 * index);
  }
  return `export const leastPages = ${leastPages};
    export const deflated = Buffer.from("${zlib.deflateRawSync(wasm, { level: 9 }).toString("base64")}", "base64");`;
}

/** The functions that satteri expects of its binary. */
function bindingModule() {
  const list = /export \{(.*?)\}/s.exec(fs.readFileSync(at("node_modules/satteri/dist/binding.browser.js"), "utf8"))[1];
  const functions = list.match(/\w+/g).map((name) => `export const ${name} = /* @__PURE__ */ bind("${name}");`);
  return `import { parserFunction as bind } from "./wasm-parser.ts"; ${functions.join("\n")}`;
}

const wasmParser = {
  name: "wasm-parser",
  setup(bundler) {
    const modules = { "#binding": bindingModule, "mdfmt:parser.wasm": parserModule };
    bundler.onResolve({ filter: /^(#binding|mdfmt:parser\.wasm)$/ }, ({ path }) => ({ path, namespace: "parser" }));
    bundler.onLoad({ filter: /./, namespace: "parser" }, ({ path }) => ({
      contents: modules[path](),
      resolveDir: at("browser"),
    }));
  },
};

/** Large, and reached only by reading a file or converting HTML. */
const LEFT_OUT = ["iconv", "from-html"];

/** A vendor bundle becomes part of this one, if any code that is used asks for it, and still runs at its first use. */
const vendorsInside = {
  name: "vendors-inside",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!path.startsWith(at("src"))) return undefined;
      const contents = fs
        .readFileSync(path, "utf8")
        .replace(/\bloadVendor(?:<[^;]*?>)?\(\s*"([\w-]+)",?\s*\)/g, (call, name) =>
          LEFT_OUT.includes(name) ? call : `require(${JSON.stringify(at("src/vendor", `${name}.ts`))})`,
        );
      return { contents, loader: "ts" };
    });
  },
};

const withoutNode = {
  name: "without-node",
  setup(bundler) {
    const standIns = {
      buffer: at("browser/node/buffer.ts"),
      "node:buffer": at("browser/node/buffer.ts"),
      "node:path": at("browser/node_modules/pathe/dist/index.mjs"),
      // Its build for browsers uses the DOM, which a worker lacks.
      "decode-named-character-reference": createRequire(import.meta.url).resolve("decode-named-character-reference"),
      "mdfmt/browser": at("browser/index.ts"),
    };
    bundler.onResolve({ filter: /\/package-files\.js$/ }, () => ({ path: at("browser/node/package-files.ts") }));
    bundler.onResolve({ filter: /^[^./]/ }, ({ path }) => {
      if (Object.hasOwn(standIns, path)) return { path: standIns[path] };
      return isBuiltin(path) ? { path, namespace: "absent" } : undefined;
    });
    // Only what reads or writes files imports the others, and nothing in a page leads there.
    bundler.onLoad({ filter: /./, namespace: "absent" }, () => ({ contents: "module.exports = {};" }));
  },
};

/** Takes esbuild's options, and gives its result. */
export function bundleForBrowser(options) {
  install("browser");
  return build({
    absWorkingDir: root,
    bundle: true,
    platform: "browser",
    target: "es2022",
    minify: true,
    metafile: true,
    logLevel: "warning",
    inject: [at("browser/node/globals.ts")],
    plugins: [wasmParser, vendorsInside, withoutNode],
    ...options,
    define: { "import.meta.url": '"file:///"', ...options.define },
  });
}
