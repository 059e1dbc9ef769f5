import fs from "node:fs";
import path from "node:path";

const SPECIFIER = /(?:\bfrom|\bimport) ?\(?"([^"]+)"/g;

/** The declaration files that the package's exports lead to, and the packages that those import. */
export function publicDeclarations(root, manifest) {
  const entries = Object.values(manifest.exports).flatMap(({ types }) => (types ? [path.join(root, types)] : []));
  const files = new Set(entries.filter((file) => fs.existsSync(file)));
  const packages = new Set();
  for (const file of files) {
    const code = fs.readFileSync(file, "utf8").replace(/\/\*[^]*?\*\//g, "");
    for (const [, specifier] of code.matchAll(SPECIFIER)) {
      if (specifier.startsWith(".")) files.add(path.resolve(file, "..", specifier.replace(/\.js$/, ".d.ts")));
      else packages.add(specifier);
    }
  }
  return { files, packages };
}

/** TypeScript writes a declaration for every source file, and users can reach few of them. */
export function pruneDeclarations(root, manifest) {
  const { files } = publicDeclarations(root, manifest);
  const folder = path.join(root, "dist", "types");
  for (const name of fs.readdirSync(folder, { recursive: true })) {
    if (name.endsWith(".d.ts") && !files.has(path.join(folder, name))) fs.rmSync(path.join(folder, name));
  }
}
