// With PICTURE=docs/playground.png, this also takes the README's picture.
import { pathToFileURL } from "node:url";
import zlib from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { format } from "../../dist/index.js";
import { at, version } from "../../scripts/hosts/common.js";
import { sandbox } from "../cli/sandbox.js";
import { build, serve, useChromium } from "./chromium.js";

const newPage = useChromium();
beforeAll(() => build("playground"));

const fragmentOf = (state) => `#${zlib.deflateSync(JSON.stringify({ version, ...state })).toString("base64url")}`;

async function playground(fragment = "", { base, ...options } = {}) {
  const { url, requests } = await serve(at("release/playground"));
  const page = await newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  await page.goto((base ?? url) + fragment);
  const settled = async (read) => (await page.locator('main[aria-busy="false"]').waitFor(), read());
  return {
    page,
    url,
    requests,
    faults,
    input: page.getByLabel("Input", { exact: true }),
    option: (name) => page.locator(`[name="${name}"]`),
    result: () => settled(() => page.locator("#result").inputValue()),
    texts: (selector) => settled(() => page.locator(selector).allTextContents()),
  };
}

test("opens on an example, with its result, diff and pages", async () => {
  const { page, input, result, texts, faults } = await playground("", { viewport: { width: 1160, height: 680 } });
  expect(await result()).toBe(format(await input.inputValue(), { sentences: true }));
  expect(await texts("#diff del")).toContain("* Bring boots.");
  expect(await texts("#diff ins")).toContain("- Bring boots.");
  for (const frame of ["#before", "#after"]) {
    expect(await page.frameLocator(frame).locator("h1").textContent()).toBe("Field notes");
  }
  expect(await texts("#verdict")).toEqual(["the same as before"]);
  expect(faults).toEqual([]);
  if (process.env.PICTURE) await page.screenshot({ path: process.env.PICTURE });
});

test("works from the disk, and on a phone's screen", async () => {
  const base = pathToFileURL(at("release/playground/index.html")).href;
  const { page, input, result } = await playground("", { base, viewport: { width: 360, height: 700 } });
  await result();
  await input.fill("* a\n");
  expect(await result()).toBe("- a\n");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
});

test("follows the options, and names a command that does the same", async () => {
  const { page, input, option, result, texts } = await playground(fragmentOf({ text: "", options: {} }));
  const text = '+ "One" is here. Two is here too.\n\n1. a\n1. b\n\n---\n';
  await result();
  await input.fill(text);
  await option("style").selectOption("flowmark");
  expect(await option("number").isChecked()).toBe(true);
  await option("number").uncheck();
  await option("bullet").selectOption("*");
  await option("wrap").fill("12");
  await page.getByText("Typography", { exact: true }).click();
  await option("smartquotes").check();
  const expected = format(text, { style: "flowmark", number: false, bullet: "*", wrap: 12, smartquotes: true });
  expect(await result()).toBe(expected);
  expect(await texts("#verdict")).toEqual(["differs from before"]);
  const [command] = await texts("#command");
  expect(sandbox().run([], { input: text, shell: command.replace("mdfmt", '"$@"') + " -" }).stdout).toBe(expected);

  await option("wrap").fill("wide");
  expect(await result()).toBe("");
  expect(await texts("#notes .error")).toEqual([expect.stringContaining('wrap: got "wide"')]);
  await page.getByRole("button", { name: "Reset options" }).click();
  expect(await result()).toBe(format(text));
});

test("says what was kept, at its line in the input", async () => {
  const text = "<!-- toc -->\n\n## A\n\n<!-- mdfmt-off -->\n* a\n<!-- mdfmt-on -->\n";
  const { texts } = await playground(fragmentOf({ text, options: { toc: true, dialect: "gfm" } }));
  expect(await texts("#notes li")).toEqual([expect.stringMatching(/^line 5: kept as written: ./)]);
});

test("a copied link brings back the text and the options", async () => {
  const first = await playground();
  const text = "* Été 日本 😀 %20 # a. Then we left.\n";
  await first.result();
  await first.input.fill(text);
  await first.option("bullet").selectOption("+");
  await first.page.getByRole("button", { name: "Copy link" }).click();
  await first.page.getByRole("button", { name: "Copied" }).waitFor();
  const link = await first.page.evaluate("navigator.clipboard.readText()");
  await expect.poll(() => first.page.url()).toBe(link);

  const second = await playground(new URL(link).hash);
  expect(await second.result()).toBe(format(text, { sentences: true, bullet: "+" }));
  expect(await second.input.inputValue()).toBe(text);
  expect(await second.option("bullet").inputValue()).toBe("+");
});

test.each([
  ["is cut short", fragmentOf({ text: "a ".repeat(99), options: {} }).slice(0, -9), "this link is damaged"],
  ["holds no text", fragmentOf({ text: 3, options: {} }), "this link is damaged"],
  ["unpacks to too much", fragmentOf({ text: "a".repeat(3e7), options: {} }), "this link is damaged"],
  ["is of another version", fragmentOf({ text: "a\n", options: {}, version: "0.0.1" }), "made with mdfmt 0.0.1"],
  ["has an unknown option", fragmentOf({ text: "a\n", options: { bulet: "*" } }), 'unknown option "bulet"'],
  ["has a bad value", fragmentOf({ text: "a\n", options: { style: "plain" } }), 'style: got "plain"'],
  ["has an object for a value", fragmentOf({ text: "a\n", options: { style: {} } }), "this link is damaged"],
  ["is nested too deeply", fragmentOf({ text: `\n${">".repeat(200)}a`, options: {} }), "line 2: nesting"],
])("says so if a link %s", async (_, fragment, message) => {
  const { texts, faults } = await playground(fragment);
  expect(await texts("#notes li")).toEqual([expect.stringContaining(message)]);
  expect(faults).toEqual([]);
});

test("pasted text stays text: nothing in it runs, loads or leads away", async () => {
  const { page, url, input, result, texts, requests, faults } = await playground();
  const markup = `</textarea></main><script>alert(1)</script><img src="${url}a.png" onerror="alert(2)">`;
  const text = `* ${markup}\n* [away](${url}away) ![b](${url}b.png)\n\n<iframe src="${url}c"></iframe>\n`;
  await result();
  await input.fill(text);
  expect(await result()).toBe(format(text, { sentences: true }));
  expect(await texts("#diff ins")).toContain(`- ${markup}`);
  await page.frameLocator("#after").getByText("away").click();
  await page.locator('[name="wrap"]').fill(markup);
  expect(await texts("#notes li")).toEqual([expect.stringContaining("<script>alert(1)</script>")]);
  expect(await page.locator("body img, body script").count()).toBe(0);
  expect(page.context().pages()).toHaveLength(1);
  expect(requests.sort()).toEqual(["index.html", "page.js", "style.css"]);
  expect(faults).toEqual([]);
});

test("a slow document does not hold up the next", async () => {
  const text = "| a | b |\n| - | - |\n" + "| *a* | [b] |\n".repeat(50_000);
  const { page, input, result } = await playground(fragmentOf({ text, options: { parser: "remark" } }));
  await page.getByText("--parser=remark").waitFor();
  await input.evaluate((area) => ((area.value = "* a\n"), area.dispatchEvent(new Event("input"))));
  expect(await result()).toBe("- a\n");
});
