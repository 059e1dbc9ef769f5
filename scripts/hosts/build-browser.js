// Builds `mdfmt/browser` into dist/browser/: one module that fetches nothing, with its types and notices.
import fs from "node:fs";
import { bundleForBrowser } from "./browser-bundle.js";
import { at, noticesOf } from "./common.js";

const result = await bundleForBrowser({ entryPoints: ["browser/index.ts"], format: "esm", outdir: "dist/browser" });
const types = fs.readFileSync(at("browser/index.ts"), "utf8").replaceAll('"../src/', '"../types/');
fs.writeFileSync(at("dist/browser/index.d.ts"), types);
fs.writeFileSync(at("dist/browser/NOTICES.txt"), noticesOf(result));
