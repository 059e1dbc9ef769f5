import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { BIN, MESSY, sandbox } from "../cli/sandbox.js";
import { EXECUTABLE } from "../command-line.js";

const ON_DEMAND = [
  /^src\/(?:editing|plugins|document(?!\/edits\/load))\//,
  /notebook|json-source|format-path|mdast-util-to-markdown|remark-stringify|rehype|parse5/,
  /prose\/(?:break-lines|sentences|typography)\.ts|renderers\/(?:kramdown|python-markdown)|line-based/,
];

const LISTS_BUNDLES = `const { loaded } = require(${JSON.stringify(path.join(BIN, "../load-bundle.js"))});
  process.on("exit", () => fs.writeSync(2, [...loaded.keys()].join()));`;

it.each(["src/cli/main.ts", "src/vendor/engine.ts"])("bundles nothing that loads on demand with %s", async (entry) => {
  const { metafile } = await build({
    absWorkingDir: fileURLToPath(new URL("../..", import.meta.url)),
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    format: "esm",
    external: ["typescript"],
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((file) => ON_DEMAND.some((pattern) => pattern.test(file)))).toEqual([]);
});

it.skipIf(EXECUTABLE)("loads commander and the parsers of config files only where they are needed", () => {
  const box = sandbox({ "a.md": MESSY, "b/.mdfmt.toml": "wrap = 80\n", "b/b.md": MESSY });
  const loadedBy = (...args) =>
    box.run(["-q", ...args], { preload: LISTS_BUNDLES }).stderr.match(/root-command|config-files/g);
  expect(loadedBy("--check", "--no-cache", "--width", "80", "--", "a.md")).toBeNull();
  expect(loadedBy("-sc", "a.md")).toEqual(["root-command"]);
  expect(loadedBy("b/b.md")).toEqual(["config-files"]);
});

it.skipIf(EXECUTABLE)("loads the prose rules, the renderers and the other formats only where they are needed", () => {
  const box = sandbox({ "a.md": MESSY, "b.md": "a. Kept\n", "a.rst": "One. Two.\n" });
  const loadedBy = (...args) =>
    box.run(args, { preload: LISTS_BUNDLES }).stderr.match(/prose-rules|renderers|other-formats/g);
  expect([loadedBy("a.md"), loadedBy("--dialect", "mkdocs", "b.md")]).toEqual([null, null]);
  expect(loadedBy("--dialect", "mkdocs", "a.md")).toEqual(["renderers"]);
  expect(loadedBy("a.rst")).toEqual(["other-formats"]);
  expect(loadedBy("--sentences", "a.rst")).toEqual(["other-formats", "prose-rules"]);
});

it.skipIf(EXECUTABLE)("loads the converters only for their own formats", () => {
  const box = sandbox({ "a.md": MESSY, "a.html": "<p>a", "a.ipynb": '{"cells": []}' });
  const preload = `const { readFileSync } = fs;
    fs.readFileSync = (file, ...rest) => (fs.writeSync(2, file + "\\n"), readFileSync(file, ...rest));`;
  const loadedBy = (...args) => [
    ...new Set(box.run(args, { preload }).stderr.match(/(?<=vendor.)(?:from-html|html|notebook|format-path|edits)/g)),
  ];
  expect(loadedBy("a.md")).toEqual([]);
  expect(loadedBy("a.ipynb")).toEqual(["notebook"]);
  expect(loadedBy("--format", "html", "a.html")).toContain("from-html");
});
