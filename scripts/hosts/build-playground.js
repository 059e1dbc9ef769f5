// Builds release/playground, a static site that also works when it is opened from the disk.
import fs from "node:fs";
import path from "node:path";
import { bundleForBrowser } from "./browser-bundle.js";
import { at, emptyReleaseFolder, noticesOf, version } from "./common.js";

const folder = emptyReleaseFolder("playground");
const worker = await bundleForBrowser({ entryPoints: ["playground/src/worker.ts"], write: false });
const page = await bundleForBrowser({
  entryPoints: ["playground/src/page.ts"],
  outdir: folder,
  define: { VERSION: JSON.stringify(version), WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) },
});
for (const name of ["index.html", "style.css"]) fs.copyFileSync(at("playground", name), path.join(folder, name));
fs.writeFileSync(path.join(folder, "NOTICES.txt"), noticesOf(worker, page));
