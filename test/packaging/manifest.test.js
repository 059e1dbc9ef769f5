import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { publicDeclarations } from "../../scripts/declarations.js";
import { readJson, ROOT } from "../../scripts/programs.js";

const manifest = readJson(ROOT, "package.json");

test("the native binaries are those of the bundled satteri", () => {
  expect(manifest.optionalDependencies).toEqual(
    readJson(ROOT, "node_modules/satteri/package.json").optionalDependencies,
  );
});

test.skipIf(!fs.existsSync(path.join(ROOT, manifest.types)))("users install only what the declarations import", () => {
  const { packages } = publicDeclarations(ROOT, manifest);
  const installed = Object.keys(manifest.dependencies).map((name) => name.replace("@types/", ""));
  expect([...packages].filter((name) => !installed.includes(name))).toEqual([]);
  // The packages of types alone are small, and users' own code imports them too.
  const needless = Object.keys(manifest.dependencies).filter(
    (name) => !name.startsWith("@types/") && !packages.has(name),
  );
  expect(needless, "these are bundled, so they belong in devDependencies").toEqual([]);
});

test("no page has people run a package named mdfmt that npx would fetch", () => {
  const pages = ["docs", "skills"].flatMap((folder) =>
    fs.readdirSync(path.join(ROOT, folder), { recursive: true }).map((name) => path.join(folder, name)),
  );
  const fetches = (page) =>
    /\b(npx( -y| --yes)?|bunx|uvx|dlx) mdfmt\b/.test(fs.readFileSync(path.join(ROOT, page), "utf8"));
  expect(["README.md", ...pages].filter((page) => page.endsWith(".md") && fetches(page))).toEqual([]);
});
