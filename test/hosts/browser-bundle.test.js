// The bundle in a context with none of Node's globals. browser.check.js runs it in Chromium.
import fs from "node:fs";
import vm from "node:vm";
import { beforeAll, expect, test } from "vitest";
import * as node from "../../dist/index.js";
import { bundleForBrowser } from "../../scripts/hosts/browser-bundle.js";
import { answerOf, OPTION_SETS, OTHER_FORMATS } from "./samples.js";

const MESSY = fs.readFileSync(new URL("../../fixtures/messy.md", import.meta.url), "utf8");
let script, browser;

function load(settings) {
  const context = vm.createContext({ TextDecoder, TextEncoder, URL, crypto, performance, setTimeout }, settings);
  script.runInContext(context);
  return context.mdfmt;
}

beforeAll(async () => {
  const { outputFiles } = await bundleForBrowser({
    entryPoints: ["browser/index.ts"],
    globalName: "mdfmt",
    write: false,
  });
  script = new vm.Script(outputFiles[0].text);
  browser = load();
});

test.each(OPTION_SETS)("formats as Node does with %j", (options) => {
  const text = `${MESSY}\n<!-- toc -->\n\n"Été" &copy; 日本 [b] [a]\n\n[b]: /b\n[a]: /a\n`;
  expect(browser.format(text, options)).toBe(node.format(text, options));
  expect(browser.check(text, options)).toBe(false);
});

test.each(OTHER_FORMATS)("formats %j as Node does", (text, options) => {
  expect(browser.format(text, options)).toBe(node.format(text, options));
  expect(browser.format(text, options)).not.toBe(text);
});

test("says what it kept as Node does", () => {
  const text = "* a\n\n<!-- mdfmt-off -->\n* b\n";
  expect(browser.formatDetailed(text)).toEqual(node.formatDetailed(text));
  expect(browser.formatDetailed(text).kept).toHaveLength(1);
});

test("throws Node's errors", () => {
  for (const args of [[3], ["a", { bulet: "*" }], [`${">".repeat(200)} a`]]) {
    expect(() => browser.format(...args)).toThrow(browser.MdfmtError);
    expect(answerOf(browser.format, ...args)).toBe(answerOf(node.format, ...args));
  }
});

test("goes on after a document that crashes the parser", () => {
  const text = `${"*a ".repeat(100_000)}b${" a*".repeat(100_000)}`;
  expect(() => browser.format(text)).toThrow(/nest.* deep/);
  expect(browser.format("* a\n")).toBe("- a\n");
});

test("formats where WebAssembly is forbidden", () => {
  expect(load({ codeGeneration: { strings: false, wasm: false } }).format(MESSY)).toBe(node.format(MESSY));
});
