// Bundles the command, the library and the on-demand packages into dist/.
// `--no-types` skips the declarations and the browser build.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import {
  commanderWithoutChildProcess,
  cosmiconfigWithoutLoaders,
  LAZY_CODECS,
  lazyEntities,
  plainTemplates,
  satteriWithoutModule,
  sharedBuiltIns,
  thisFileFromCommonJs,
} from "./bundler-plugins.js";
import { pruneDeclarations } from "./declarations.js";
import { noticesFor } from "./notices.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = path.join(root, "dist");
const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));

/** All else is bundled. These are satteri's native binaries, and a loader of cosmiconfig's that is never used. */
const EXTERNAL = ["@bruits/*", "*.node", "./satteri_napi.*", "./webcontainer-fallback.cjs", "typescript"];

const common = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  external: EXTERNAL,
  mainFields: ["module", "main"],
  // Less to ship, and to read at each start. Names stay, for stack traces and profiles.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  logLevel: "warning",
  metafile: true,
};

const commonJs = {
  ...common,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  define: { "import.meta.url": "bundleUrl" },
  banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
};

/**
 * Node decodes an ASCII file several times faster, into half the memory, and bin/mdfmt.js counts on one. esbuild does
 * not escape regular expressions, raw templates or comments. The raw templates are all patterns, so in each of these an
 * escape means the same.
 */
function makeAscii(file) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const source = fs.readFileSync(file, "utf8");
  fs.writeFileSync(
    file,
    source.replace(/\\\\|\\?([\u0080-\uffff])/g, (match, unit) => (unit ? escape(unit) : match)),
  );
}

/** Names this build in the cache's keys, so that no other build's answers are believed. */
function hashOfBundles() {
  const bundles = fs.readdirSync(dist, { recursive: true }).filter((file) => /\.c?js$/.test(file));
  const hash = createHash("sha256").update(JSON.stringify(manifest.optionalDependencies));
  for (const file of bundles.sort()) hash.update(fs.readFileSync(path.join(dist, file)));
  return hash.digest("hex");
}

/** Without the code cache the command only starts more slowly, so a failure here does not fail the build. */
function makeCodeCache() {
  const { status, stderr } = spawnSync(process.execPath, [path.join(root, "bin/warm-up.js")], { timeout: 60_000 });
  if (status !== 0) console.warn(`No code cache was made:\n${stderr}`);
}

const command = {
  ...commonJs,
  // Turns `import()` into `require` (see bin/import.js).
  supported: { "dynamic-import": false },
  plugins: [
    commanderWithoutChildProcess,
    cosmiconfigWithoutLoaders,
    lazyEntities,
    sharedBuiltIns,
    thisFileFromCommonJs,
    plainTemplates,
  ],
  banner: { js: '"use strict";' },
};

const vendor = path.join(dist, "vendor");
/** The bundles that usual runs of the command load, which are built for a quick start. */
const COMMAND_BUNDLES = [
  "config-files",
  "engine",
  "prose-rules",
  "rare-blocks",
  "renderers",
  "root-command",
  "subcommands",
];
const vendorEntries = fs
  .readdirSync(path.join(root, "src/vendor"))
  .filter((file) => ![...COMMAND_BUNDLES, "satteri"].includes(path.parse(file).name))
  .map((file) => `src/vendor/${file}`);

fs.rmSync(dist, { recursive: true, force: true });
const results = await Promise.all([
  build({ ...command, entryPoints: { cli: "src/cli/main.ts" }, outdir: dist }),
  build({ ...command, entryPoints: COMMAND_BUNDLES.map((name) => `src/vendor/${name}.ts`), outdir: vendor }),
  build({
    ...command,
    entryPoints: ["src/vendor/satteri.ts"],
    outdir: vendor,
    plugins: [satteriWithoutModule],
    banner: { js: commonJs.banner.js + LAZY_CODECS },
  }),
  build({ ...commonJs, entryPoints: vendorEntries, outdir: vendor, plugins: [cosmiconfigWithoutLoaders] }),
  build({
    ...common,
    format: "esm",
    entryPoints: ["src/index.ts"],
    outdir: dist,
    banner: {
      js: 'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);',
    },
  }),
]);
for (const name of ["cli", ...[...COMMAND_BUNDLES, "satteri"].map((bundle) => `vendor/${bundle}`)])
  makeAscii(path.join(dist, `${name}.cjs`));
fs.writeFileSync(
  path.join(dist, "NOTICES.txt"),
  noticesFor(
    root,
    results.map(({ metafile }) => metafile),
  ),
);

if (!process.argv.includes("--no-types")) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--emitDeclarationOnly", "--noCheck"], { cwd: root, stdio: "inherit" });
  await import("./hosts/build-browser.js");
  pruneDeclarations(root, manifest);
}
fs.writeFileSync(path.join(dist, "built"), `${manifest.version}+${hashOfBundles()}`);
makeCodeCache();
