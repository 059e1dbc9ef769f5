import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, it } from "vitest";

const ON_DEMAND = /^src\/(?:editing|plugins|document(?!\/edits\/load))\/|mdast-util-to-markdown|remark-stringify/;

it.each(["src/cli/main.ts", "src/vendor/engine.ts"])("bundles no editing, plugins or HTML with %s", async (entry) => {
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
  expect(Object.keys(metafile.inputs).filter((file) => ON_DEMAND.test(file))).toEqual([]);
});
