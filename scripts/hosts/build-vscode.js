// Builds release/mdfmt-VERSION.vsix. It holds the command, with the parser as WebAssembly, so one file serves every
// platform.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import { bundleForBrowser } from "./browser-bundle.js";
import { at, emptyReleaseFolder, install, noticesOf, readJson, root, version, writeJson } from "./common.js";

install("editors/vscode");
const folder = emptyReleaseFolder("vscode");
const inside = (name) => path.join(folder, name);

/** Code caches fit only the Node that made them, and the server uses neither library. */
const isForServer = (file) => !/\.cache$|^(types|browser|index\.js)$/.test(path.relative(at("dist"), file));
fs.cpSync(at("bin"), inside("server/bin"), { recursive: true });
fs.cpSync(at("dist"), inside("server/dist"), { recursive: true, filter: isForServer });
writeJson(inside("server/package.json"), { name: "mdfmt", version, type: "module" });

const results = await Promise.all([
  bundleForBrowser({
    entryPoints: ["src/vendor/satteri.ts"],
    format: "cjs",
    outfile: inside("server/dist/vendor/satteri.cjs"),
  }),
  build({
    absWorkingDir: root,
    entryPoints: ["editors/vscode/src/extension.ts"],
    outfile: inside("extension.cjs"),
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    minify: true,
    metafile: true,
  }),
]);
fs.writeFileSync(inside("NOTICES.txt"), noticesOf(...results));
fs.copyFileSync(at("LICENSE"), inside("LICENSE"));
fs.copyFileSync(at("editors/vscode/README.md"), inside("README.md"));
const unpublished = { private: undefined, devDependencies: undefined };
const files = ["extension.cjs", "server", "LICENSE", "NOTICES.txt"];
const { repository } = readJson("package.json");
writeJson(inside("package.json"), {
  ...readJson("editors/vscode/package.json"),
  ...unpublished,
  version,
  repository,
  files,
});

const { createVSIX } = createRequire(at("editors/vscode/package.json"))("@vscode/vsce");
const packagePath = at("release", `mdfmt-${version}.vsix`);
await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
fs.rmSync(folder, { recursive: true });
