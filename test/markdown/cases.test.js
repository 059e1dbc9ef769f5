import fs from "node:fs";
import { Command } from "commander";
import { describe, expect, it } from "vitest";
import { givenFlags } from "../../src/cli/arguments.ts";
import { argumentsOf } from "../../src/cli/command.ts";
import { addFlags } from "../../src/cli/flags.ts";
import { FORMAT_OPTIONS } from "../../src/options/formatting.ts";
import { formatted } from "./formatted.js";

const BY_EXTENSION = {
  mdx: { dialect: "mdx" },
  qmd: { dialect: "pandoc" },
  txt: { format: "plaintext" },
  org: { format: "org" },
  tex: { format: "latex" },
  rst: { format: "rst" },
};
const folder = new URL("../../fixtures/cases/", import.meta.url);

function optionsOf({ args, ext }) {
  const command = addFlags(new Command(), FORMAT_OPTIONS).parse(args, { from: "user" });
  return { ...BY_EXTENSION[ext], ...givenFlags(argumentsOf(command), FORMAT_OPTIONS) };
}

describe.each(fs.readdirSync(folder).filter((name) => name.endsWith(".jsonl")))("%s", (name) => {
  const cases = fs
    .readFileSync(new URL(name, folder), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

  describe.each(["satteri", "remark"])("with %s", (parser) => {
    it.each(cases)("$id", (item) => {
      const text = formatted(item.input, { ...optionsOf(item), parser });
      if (item.expect !== undefined) expect(text).toBe(item.expect);
      for (const wanted of item.keep ?? []) expect(text).toContain(wanted);
      for (const unwanted of item.absent ?? []) expect(text).not.toContain(unwanted);
    });
  });
});
