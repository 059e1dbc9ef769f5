// Builds release/obsidian, the folder that goes into a vault's plugins.
import fs from "node:fs";
import path from "node:path";
import { bundleForBrowser } from "./browser-bundle.js";
import { emptyReleaseFolder, noticesOf, readJson, version, writeJson } from "./common.js";

const folder = emptyReleaseFolder("obsidian");
const result = await bundleForBrowser({
  entryPoints: ["editors/obsidian/src/main.ts"],
  outdir: folder,
  format: "cjs",
  external: ["obsidian"],
});
writeJson(path.join(folder, "manifest.json"), { ...readJson("editors/obsidian/manifest.json"), version });
fs.writeFileSync(path.join(folder, "NOTICES.txt"), noticesOf(result));
