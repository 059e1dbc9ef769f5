// The .vsix in real code-server, driven through Chromium.
import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { at } from "../../scripts/hosts/common.js";
import { MESSY, TIDY } from "../cli/sandbox.js";
import { build, useChromium } from "./chromium.js";
import { codeServer } from "./code-server.js";

const newPage = useChromium();
beforeAll(() => build("vscode"));

/** Installs this build in a project, under a version that tells it from the extension's. */
function installIn(box, folder) {
  const place = box.at(`${folder}/node_modules/mdfmt`);
  for (const name of ["bin", "dist"]) fs.cpSync(at(name), `${place}/${name}`, { recursive: true });
  fs.writeFileSync(`${place}/package.json`, '{ "name": "mdfmt", "version": "9.9.9", "type": "module" }');
}

test("formats on save, by command and by selection, and says what it keeps, with no other install", async () => {
  const page = await newPage();
  const code = await codeServer(page, {
    ".flowmarkrc.toml": "sentences = true\n",
    ".mdfmtignore": "ignored.md\n",
    "new.md": "",
    "parts.md": "* a\n\nOne\n===\n\nTwo\n---\n",
    "crlf.md": MESSY.replaceAll("\n", "\r\n"),
    "ignored.md": MESSY,
    "site/mkdocs.yml": "site_name: a\n",
    "site/docs/kept.md": "# A\n\n<!-- mdfmt-off -->\n* as  written\n<!-- mdfmt-on -->\n",
  });
  const { keyboard } = code;

  await code.open("new.md");
  await code.expectTooltip("Using the extension's mdfmt");
  await keyboard.type("Title\n=====\n* It rained all night. We left.");
  await page.locator(".squiggly-info").first().waitFor();
  await keyboard.press("Control+s");
  await code.expectFile("new.md", "# Title\n\n- It rained all night.\n  We left.\n");
  await page.locator(".squiggly-info").first().waitFor({ state: "detached" });

  await code.open("parts.md");
  await keyboard.press("Shift+End");
  await code.command("Format Selection");
  await expect.poll(() => page.locator(".view-lines").first().innerText()).toMatch(/-\sa/);
  await code.command("File: Save without Formatting");
  await code.expectFile("parts.md", "- a\n\nOne\n===\n\nTwo\n---\n");

  await keyboard.press("Control+Home");
  for (const key of ["ArrowDown", "ArrowDown"]) await keyboard.press(key);
  // VS Code drops the request if its own, for the light bulb, comes just after.
  const fix = page.getByText("Format this heading");
  const isOffered = async () => (await fix.isVisible()) || keyboard.press("Control+.");
  await expect.poll(isOffered, { interval: 3000 }).toBe(true);
  await keyboard.press("Enter");
  await expect.poll(() => page.locator(".view-lines").first().innerText()).toMatch(/#\sOne/);
  await code.command("File: Save without Formatting");
  await code.expectFile("parts.md", "- a\n\n# One\n\nTwo\n---\n");

  await code.open("crlf.md");
  await code.command("Format Document");
  await expect.poll(() => page.locator(".view-lines").first().innerText()).toMatch(/#\sTitle/);
  await code.command("File: Save without Formatting");
  await code.expectFile("crlf.md", TIDY.replaceAll("\n", "\r\n"));

  await code.open("site/docs/kept.md");
  await code.expectStatus("mdfmt: mkdocs, 1 kept");
  await code.status.click();
  await code.picker.getByText("Line 3").click();
  await code.command("Show or Focus Hover");
  await page.locator(".monaco-hover").getByText("Kept as written by mdfmt").waitFor();

  await code.open("ignored.md");
  await code.expectStatus("mdfmt: ignored");
  await keyboard.type("A ");
  await keyboard.press("Control+s");
  await code.expectFile("ignored.md", `A ${MESSY}`);
});

test("breaks lines while typing, if the editor is set to", async () => {
  const page = await newPage();
  const settings = { "editor.formatOnType": true, "editor.formatOnSave": false, "mdfmt.args": ["--sentences"] };
  const code = await codeServer(page, { "a.md": "" }, { settings });
  await code.open("a.md");
  await code.expectTooltip("Using");
  await code.keyboard.type("- Ask Dr. Lee about the birds. ");
  await expect.poll(() => page.locator(".view-line").count()).toBe(2);
  await code.keyboard.type("She knows.");
  await code.keyboard.press("Control+s");
  await code.expectFile("a.md", "- Ask Dr. Lee about the birds.\n  She knows.");
});

test("runs the project's mdfmt and plugins only once the workspace is trusted", async () => {
  const page = await newPage();
  const plugin = (mark) => `import fs from "node:fs";
    fs.writeFileSync(new URL("${mark}", import.meta.url), "");
    export default () => (tree) => void (tree.children[0].depth = 2);`;
  const code = await codeServer(
    page,
    {
      "plain.md": MESSY,
      ".vscode/settings.json": '{ "mdfmt.args": ["--trust", "--bullet=+"] }',
      "site/page.md": MESSY,
      "site/.flowmarkrc.toml": 'plugins = ["./plugin.mjs"]\n',
      "site/plugin.mjs": plugin("ran"),
      "../other/loose.md": MESSY,
      "../other/.flowmarkrc.toml": 'plugins = ["./plugin.mjs"]\n',
      "../other/plugin.mjs": plugin("ran"),
    },
    { hasTrustPrompt: true },
  );
  installIn(code, ".");
  installIn(code, "../other");

  await code.open("plain.md");
  await code.expectTooltip("Restricted Mode");
  await code.expectTooltip("Using the extension's mdfmt");
  await code.keyboard.press("Control+s");
  await code.expectFile("plain.md", TIDY);
  await code.open("site/page.md");
  await code.expectTooltip("this config names plugins");
  expect(fs.existsSync(code.at("site/ran"))).toBe(false);

  await code.command("Workspaces: Manage Workspace Trust");
  await page
    .getByRole("button", { name: /^Trust/ })
    .first()
    .click();
  await page.getByText("You trust this folder").waitFor();
  await code.keyboard.press("Escape");
  await code.open("site/page.md");
  await code.expectTooltip("Using the project's mdfmt, version 9.9.9");
  await code.keyboard.press("Control+s");
  await code.expectFile("site/page.md", "## Title\n\n+ item\n");

  await code.open("../other/loose.md");
  await code.expectTooltip("Using the extension's mdfmt");
  await code.expectTooltip("this config names plugins");
  expect(fs.existsSync(code.at("../other/ran"))).toBe(false);
});

test("serves each folder of a workspace by its own mdfmt and settings", async () => {
  const page = await newPage();
  const files = {
    "all.code-workspace": JSON.stringify({ folders: [{ path: "one" }, { path: "two" }, { path: "three" }] }),
    "one/docs/a.md": MESSY,
    "two/b.md": MESSY,
    "two/.flowmarkrc.toml": 'bullet = "+"\n',
    "three/c.md": MESSY,
    "three/.vscode/settings.json": '{ "mdfmt.path": "tools/missing" }',
  };
  const code = await codeServer(page, files, { workspace: "all.code-workspace" });
  installIn(code, "one");

  await code.open("three/c.md");
  await code.expectTooltip("mdfmt is not running");
  await code.open("one/docs/a.md");
  await code.expectTooltip("Using the project's mdfmt");
  await code.keyboard.press("Control+s");
  await code.expectFile("one/docs/a.md", TIDY);
  await code.open("two/b.md");
  await code.expectTooltip("Using the extension's mdfmt");
  await code.keyboard.press("Control+s");
  await code.expectFile("two/b.md", TIDY.replace("-", "+"));

  installIn(code, "two");
  await code.command("mdfmt: Restart");
  await code.expectTooltip("Using the project's mdfmt");
});
