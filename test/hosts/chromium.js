import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { root } from "../../scripts/hosts/common.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export function build(artifact) {
  execFileSync("npm", ["run", `build:${artifact}`], { cwd: root, stdio: "pipe" });
}

/** Starts Chromium, from the PATH or `CHROMIUM`, for the file's tests. Gives a function that opens a page for one. */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());
  return async (options) => {
    const context = await browser.newContext(options);
    context.setDefaultTimeout(60_000);
    onTestFinished(() => context.close());
    return context.newPage();
  };
}

/** Serves a folder, and `files` before it, with no special header, for the current test. */
export async function serve(folder, files = {}) {
  const requests = [];
  const server = http.createServer((request, response) => {
    const name = new URL(request.url, "http://localhost").pathname.slice(1) || "index.html";
    requests.push(name);
    const file = path.join(folder, name);
    const body = files[name] ?? (fs.existsSync(file) ? fs.readFileSync(file) : undefined);
    response.writeHead(body === undefined ? 404 : 200, { "content-type": TYPES[path.extname(name)] ?? "text/plain" });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, requests };
}
