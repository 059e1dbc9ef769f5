import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { at, version } from "../../scripts/hosts/common.js";
import { sandbox } from "../cli/sandbox.js";

const SETTINGS = {
  "editor.formatOnSave": true,
  "files.autoSave": "off",
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.untrustedFiles": "open",
  // Keeps the editor quiet, and off the network.
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "editor.minimap.enabled": false,
  "editor.cursorBlinking": "solid",
  "workbench.reduceMotion": "on",
  "git.enabled": false,
  "telemetry.telemetryLevel": "off",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

function logsIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => /(exthost|mdfmt)\.log$/.test(name));
  return names.map((name) => fs.readFileSync(path.join(folder, name), "utf8")).join("");
}

/** Starts code-server, from the PATH, with a new profile and the built extension, and opens a project in `page`. */
export async function codeServer(page, files, { settings, hasTrustPrompt = false, workspace } = {}) {
  const box = sandbox({ ...files, "../data/User/settings.json": JSON.stringify({ ...SETTINGS, ...settings }) });
  // conda-forge's launcher takes the first Node on the PATH, and needs the one beside it.
  const beside = path.dirname(execFileSync("which", ["code-server"], { encoding: "utf8" }));
  const env = { PATH: beside + path.delimiter + process.env.PATH, HOME: box.at(".."), EXTENSIONS_GALLERY: "{}" };
  const profile = ["--user-data-dir", box.at("../data"), "--extensions-dir", box.at("../extensions")];
  execFileSync("code-server", [...profile, "--install-extension", at("release", `mdfmt-${version}.vsix`)], { env });

  const flags = ["--auth=none", "--bind-addr=127.0.0.1:0", "--disable-telemetry", "--disable-update-check"];
  if (!hasTrustPrompt) flags.push("--disable-workspace-trust");
  const server = spawn("code-server", [...profile, ...flags], { env, detached: true });
  const exited = once(server, "exit");
  onTestFinished(async ({ task }) => {
    if (task.result.state === "fail") console.error(log, logsIn(box.at("../data/logs")));
    await page.close();
    process.kill(-server.pid, "SIGKILL");
    await exited;
  });
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (data) => (log += data));
  const address = () => /listening on (http:\S+)/.exec(log)?.[1];
  await expect.poll(address).toBeDefined();

  const query = new URLSearchParams(workspace ? { workspace: box.at(workspace) } : { folder: box.at(".") });
  await page.goto(`${address()}?${query}`);
  // VS Code sets up format on save when it is idle, which on a busy machine is long after it shows the project.
  const isSetUp = () => performance.getEntriesByName("code/didCreateWorkbenchContributions/3").length > 0;
  await page.waitForFunction(isSetUp, null, { polling: 500, timeout: 300_000 });

  const { keyboard } = page;
  const picker = page.locator(".quick-input-widget");
  async function pick(typed, label) {
    await keyboard.press("F1");
    await picker.locator("input").fill(typed);
    await picker.getByText(label, { exact: true }).first().click();
  }
  const status = page.locator('[id="mdfmt.mdfmt.status"]');
  return {
    ...box,
    keyboard,
    picker,
    status,
    command: (title) => pick(`>${title}`, title),
    async open(name) {
      await pick(box.at(name), name.split("/").at(-1));
      await page.locator(`.monaco-editor.focused[data-uri$="${box.at(name)}"]`).waitFor();
    },
    expectStatus: (text) => expect.poll(async () => (await status.allInnerTexts()).join().trim()).toBe(text),
    expectTooltip: (text) => expect.poll(() => status.getAttribute("aria-label")).toContain(text),
    expectFile: (name, text) => expect.poll(() => box.read(name)).toBe(text),
  };
}
