import fs from "node:fs";
import { expect, test } from "vitest";
import { configSchema } from "../../src/config/schema.ts";
import { sandbox } from "./sandbox.js";

const read = (name) => fs.readFileSync(new URL(`../../${name}`, import.meta.url), "utf8");

test("schema.json is current; if not, run `npm run schema`", () => {
  expect(JSON.parse(read("schema.json"))).toEqual(configSchema());
});

test("the schema has the keys of a config, and no flag of a single run", () => {
  const { properties } = configSchema();
  expect(properties["list-spacing"]).toMatchObject({
    enum: ["uniform", "preserve", "loose", "tight"],
    default: "uniform",
  });
  expect(properties).toHaveProperty("jobs");
  expect(properties).not.toHaveProperty("in-place");
  expect(properties.overrides.items.properties).not.toHaveProperty("exclude");
});

test("the example loads, and holds the defaults apart from its overrides", () => {
  const box = sandbox({ ".flowmarkrc.toml": read(".flowmarkrc.example.toml") });
  const { options, filesMaxSize } = box.project({ config: false }).settingsFor("a.md");
  expect(box.project().settingsFor("a.md")).toMatchObject({ options, filesMaxSize, configOrigin: "project" });
  expect(["docs/a.md", "docs/reference/a.md"].map((file) => box.options(file).sentences)).toEqual([true, false]);
});

test("the example's commented keys load too", () => {
  const box = sandbox({ ".flowmarkrc.toml": read(".flowmarkrc.example.toml").replace(/^# (?=[\w-]+ = )/gm, "") });
  expect(box.project({ trust: true }).settingsFor("a.md")).toMatchObject({
    encoding: "windows-1252",
    options: { ...box.project({ config: false }).settingsFor("a.md").options, strong: "keep", tableWidth: 80 },
  });
});

test("the example shows every key but other tools' spellings", () => {
  const example = read(".flowmarkrc.example.toml");
  const missing = Object.keys(configSchema().properties).filter(
    (key) => !new RegExp(`^(# )?(${key} = |\\[\\[${key})`, "m").test(example),
  );
  expect(missing.sort()).toEqual(["$schema", "extensions", "max-width", "width"]);
});
