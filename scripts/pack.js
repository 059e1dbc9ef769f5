import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readJson, run } from "./programs.js";

/**
 * Packs a checkout as it was last built, and returns the tarball's path. `npm pack` itself would build it again, so
 * it is given a copy with no scripts.
 */
export function pack(checkout, destination) {
  if (!fs.existsSync(path.join(checkout, "dist", "built"))) throw new Error(`${checkout} holds no build of mdfmt`);
  const { scripts: _, ...manifest } = readJson(checkout, "package.json");
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-pack-"));
  try {
    for (const name of [...manifest.files, "README.md", "LICENSE"]) {
      const source = path.join(checkout, name);
      if (fs.existsSync(source)) fs.cpSync(source, path.join(copy, name), { recursive: true });
    }
    fs.writeFileSync(path.join(copy, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
    fs.mkdirSync(destination, { recursive: true });
    const name = run("npm", ["pack", "--silent", "--pack-destination", destination], { cwd: copy });
    return path.join(destination, name.trim());
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
}
