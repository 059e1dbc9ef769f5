import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { MEMORY_PROBE, summarise } from "../measure.js";
import { duration, ratio, section, size } from "../tables.js";

const SIZES = [100_000, 1_000_000];
const MOST_RUNS = 3;
const TIMEOUT_SECONDS = 120;

const OPENING = "Title\n=====\n\n<!-- toc -->\n\n";
/** What comes first, and the nth of what is then repeated. */
const SHAPES = {
  prose: [
    "",
    (n) => `## Part ${n}\n\n${"A sentence with *stress*, `code` and a [link](#title). One more.\n\n".repeat(9)}`,
  ],
  "tiny cells": ["|a|b|c|d|\n|-|-|-|-|\n", () => "|a|b|c|d|\n"],
  "tight list": ["", () => "* An item\n"],
  admonitions: ["", () => "!!! note\n\n    Outer.\n\n    !!! tip\n\n        Inner.\n\n"],
};

const rpc = (id, method, params) => JSON.stringify({ jsonrpc: "2.0", id, method, params });
const ANSWER = /"id":2[,}]/;
const CLIENT = { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "bench", version: "1" } };

function askLsp(text) {
  const textDocument = { uri: "untitled:page", languageId: "markdown", version: 1, text };
  const messages = [
    rpc(1, "initialize", CLIENT),
    rpc(undefined, "textDocument/didOpen", { textDocument }),
    rpc(2, "textDocument/formatting", { textDocument: { uri: textDocument.uri }, options: {} }),
  ];
  return messages.map((message) => `Content-Length: ${Buffer.byteLength(message)}\r\n\r\n${message}`).join("");
}

function askMcp(text) {
  const call = { name: "format_text", arguments: { text, path: "page.md" } };
  return `${rpc(1, "initialize", CLIENT)}\n${rpc(2, "tools/call", call)}\n`;
}

/** A server gets `input`, and is stopped once it prints `done`. The watcher's page is saved once it prints `ready`. */
const COMMANDS = {
  "-i": { args: "-i --no-cache page.md" },
  "--diff": { args: "--diff --no-cache page.md" },
  "--toc": { args: "--toc --no-cache page.md" },
  lint: { args: "lint page.md" },
  html: { args: "html page.md" },
  outline: { args: "outline page.md" },
  section: { args: "section add page.md Title.New" },
  ast: { args: "ast page.md" },
  sdiff: { args: "sdiff old.md page.md" },
  "git-diff": { args: "git-diff HEAD page.md" },
  init: { args: "init --dry-run" },
  watch: { args: "watch page.md", ready: /Watching/, done: /reformatted|error/ },
  lsp: { args: "lsp", input: askLsp, done: ANSWER },
  mcp: { args: "mcp", input: askMcp, done: ANSWER },
};

/** A repository whose page differs from the committed one, and from old.md, at both ends. */
function repositoryOf(workspace, [first, unit], bytes) {
  let body = first;
  for (let n = 0; body.length < bytes; n += 1) body += unit(n);
  const folder = workspace.folderOf([
    ["page.md", `Old.\n\n${body}\nOld.\n`],
    ["old.md", `Old.\n\n${body}\nOld.\n`],
    [".mdfmtignore", "old.md\n"],
  ]).path;
  for (const args of ["init", "add .", "-c user.name=bench -c user.email=bench@example.com commit -m old"]) {
    execFileSync("git", args.split(" "), { cwd: folder, stdio: "ignore" });
  }
  return { folder, text: OPENING + body };
}

async function runCommand(workspace, { args, input, ready, done }, { folder, text }) {
  const { bin, env: own } = workspace.subjects[0];
  const env = { ...workspace.env, ...own, NODE_OPTIONS: `--require ${JSON.stringify(MEMORY_PROBE)}` };
  const save = () => fs.writeFileSync(path.join(folder, "page.md"), text);
  save();
  const start = performance.now();
  const limit = { timeout: TIMEOUT_SECONDS * 1000, killSignal: "SIGKILL" };
  const child = spawn(bin, args.split(" "), { cwd: folder, env, stdio: Array(4).fill("pipe"), ...limit });
  let [peak, stderr] = ["", ""];
  child.stdio[3].on("data", (data) => (peak += data));
  child.stderr.on("data", (data) => (stderr += data));
  const follow = (data) => {
    if (ready?.test(data)) save();
    if (done?.test(data)) void (input ? child.stdin.end() : child.kill("SIGINT"));
  };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", follow);
  if (input) child.stdin.write(input(text));
  const [, signal] = await once(child, "close");
  return { time: performance.now() - start, peak: Number(peak), fault: signal ?? /error: (.*)/i.exec(stderr)?.[1] };
}

async function cellsOf(workspace, command, repositories, runs) {
  const samples = repositories.map(() => []);
  for (let round = 0; round < runs; round += 1) {
    for (const [index, repository] of repositories.entries()) {
      const result = await runCommand(workspace, command, repository);
      if (result.fault) return [`**${result.fault}**`];
      samples[index].push(result);
    }
  }
  const [small, large] = samples.map(summarise);
  return [duration(large.time), ratio(large.time, small.time), size(large.peak), ratio(large.peak, small.peak)];
}

export async function commands(workspace, runs) {
  const rows = [];
  for (const [shape, parts] of Object.entries(SHAPES)) {
    const repositories = SIZES.map((bytes) => repositoryOf(workspace, parts, bytes));
    for (const [name, command] of Object.entries(COMMANDS)) {
      rows.push([
        shape,
        `\`${name}\``,
        ...(await cellsOf(workspace, command, repositories, Math.min(runs, MOST_RUNS))),
      ]);
    }
  }
  const [small, large] = SIZES.map(size);
  return section(
    "Every command at two sizes",
    ["Input", "Command", `Time, ${large}`, `Ratio to ${small}`, `Memory, ${large}`, `Ratio to ${small}`],
    rows,
    "Linear growth gives a ratio of 10 or less, and quadratic growth one near 100.",
  );
}
