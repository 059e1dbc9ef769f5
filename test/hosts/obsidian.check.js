// The built plugin on real CodeMirror. Obsidian itself cannot be installed for a test.
import fs from "node:fs";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { format } from "../../dist/index.js";
import { at, install } from "../../scripts/hosts/common.js";
import { build, useChromium } from "./chromium.js";

const NOTE = `* 😀 See [[Bird list|birds]] and ![[map.png]]. It rained all night. ^note-1
* b

Title
===
> [!tip] Boots
> Bring ==boots==. %% not   shown %%

|a|b|
|-|-|
|日本|x|
`;

const newPage = useChromium();
let harness;
beforeAll(() => {
  build("obsidian");
  install("editors/obsidian");
  const nodePaths = [at("editors/obsidian/node_modules")];
  const entryPoints = [at("test/hosts/obsidian-page.js")];
  harness = buildSync({ entryPoints, nodePaths, bundle: true, write: false }).outputFiles[0].text;
});

async function obsidian({ text = NOTE, cursor = 0, settings = null, isStrict = true, saveKey = "checkCallback" } = {}) {
  const page = await newPage();
  await page.addScriptTag({ content: harness });
  const source = fs.readFileSync(at("release/obsidian/main.js"), "utf8");
  await page.evaluate((setup) => globalThis.startObsidian(setup), {
    source,
    text,
    cursor,
    settings,
    isStrict,
    saveKey,
  });
  return {
    page,
    after: (...names) => page.evaluate(`${names.map((name) => `actions.${name}();`).join("")} actions.look()`),
  };
}

test("the command formats the note, and one undo takes it back", async () => {
  const { after } = await obsidian({ settings: { sentences: true, options: '{ "bullet": "+" }' } });
  const { text, notices } = await after("format");
  expect(text).toBe(format(NOTE, { sentences: true, bullet: "+" }));
  expect(text).toContain("+ 😀 See [[Bird list|birds]] and ![[map.png]].\n  It rained all night. ^note-1\n");
  expect(notices).toEqual([]);
  expect((await after("format")).notices).toEqual(["This note is formatted already."]);
  expect((await after("undo")).text).toBe(NOTE);
});

test("the cursor stays in its word", async () => {
  const { page, after } = await obsidian({ cursor: NOTE.indexOf("ing ==") });
  await after("format");
  await page.keyboard.type("X");
  await expect.poll(async () => (await after()).text).toBe(format(NOTE).replace("Bring", "BrXing"));
});

test.each(["checkCallback", "callback"])("formats before a save through %s, until it is unloaded", async (saveKey) => {
  const { after } = await obsidian({ saveKey, settings: { formatOnSave: true } });
  if (saveKey === "checkCallback") expect((await after("askIfCanSave")).text).toBe(NOTE);
  expect((await after("save", "undo", "unload", "save")).saved).toEqual([format(NOTE), NOTE]);
});

test("does not format on save unless asked", async () => {
  expect((await (await obsidian()).after("save")).saved).toEqual([NOTE]);
});

test.each([
  ["Strict line breaks", { isStrict: false, settings: { sentences: true } }],
  ["Strict line breaks", { isStrict: false, settings: { options: '{ "clauses": true }' } }],
  ["the options are not JSON", { settings: { options: "{ bullet" } }],
  ['did you mean "bullet"', { settings: { options: '{ "bulet": "*" }' } }],
  ["line 1: nesting is deeper", { text: `${">".repeat(200)} a` }],
])("says %s, and saves the note as it was", async (message, setup) => {
  const { after } = await obsidian({ ...setup, settings: { ...setup.settings, formatOnSave: true } });
  expect(await after("save")).toMatchObject({
    saved: [setup.text ?? NOTE],
    notices: [expect.stringContaining(message)],
  });
});
