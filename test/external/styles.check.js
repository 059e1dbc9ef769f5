import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { format } from "../../dist/index.js";

const folder = fileURLToPath(new URL("../../../shared/conformance", import.meta.url));

function optionsOf(args) {
  const flags = [...args.join(" ").matchAll(/--(\w+)(?: (\w+))?/g)];
  return Object.fromEntries(flags.map(([, name, value = true]) => [name, /^\d/.test(value) ? Number(value) : value]));
}

function casesOf(tool) {
  const lines = fs.readFileSync(`${folder}/${tool}.jsonl`, "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line)).map((item) => ({ ...item, options: optionsOf(item.args) }));
}

describe.skipIf(!fs.existsSync(folder))("the presets", () => {
  it("give mdformat's output, but for the differences that docs/switching.md lists", () => {
    const differing = casesOf("mdformat").filter((item) => format(item.input, item.options) !== item.expect);
    expect(differing.map(({ id }) => id)).toEqual(["default_style-34", "cm-79", "cm-625", "cm-626", "cm-642"]);
  });

  it("leave flowmark's output as it is, but for the space after a bare `>`", () => {
    for (const item of casesOf("flowmark"))
      expect(format(item.expect, item.options), item.id).toBe(item.expect.replace(/^> $/gm, ">"));
  });

  it("give at least 98% of flowmark's lines", () => {
    const found = casesOf("flowmark").flatMap((item) => {
      const lines = new Set(format(item.input, item.options).split("\n"));
      return item.expect.split("\n").flatMap((line) => (line === "" ? [] : [lines.has(line)]));
    });
    expect(found.filter(Boolean).length / found.length).toBeGreaterThan(0.98);
  });
});
