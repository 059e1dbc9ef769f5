import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";

const BIN = fileURLToPath(new URL("../bin/mdfmt.js", import.meta.url));

async function timeRounds(connection, folder, text, count) {
  const uri = pathToFileURL(path.join(folder, "document.md")).href;
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "markdown", version: 0, text },
  });
  const times = [];
  for (let version = 1; version <= count; version += 1) {
    // New text that needs an edit, so that no round can be answered from memory or skip the safety check.
    const contentChanges = [{ text: `${text}\n\n#  Round ${version}\n` }];
    await connection.sendNotification("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
    const start = performance.now();
    const edits = await connection.sendRequest("textDocument/formatting", {
      textDocument: { uri },
      options: { tabSize: 2, insertSpaces: true },
    });
    times.push(performance.now() - start);
    if (!edits?.length) throw new Error("mdfmt lsp gave no edits; does the document end inside a fence?");
  }
  return times;
}

/**
 * The median milliseconds from a formatting request to its edits, over stdio, once `mdfmt lsp` is warm.
 * The project has a config file, since the server reads that for each request. `args` are more flags.
 */
export async function lspMedianMilliseconds(text, { bin = BIN, args = [], env, warmUps = 50, rounds = 101 } = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-bench-lsp-"));
  fs.writeFileSync(path.join(folder, ".flowmarkrc.toml"), 'bullet = "-"\n');
  const server = spawn(bin, ["lsp", ...args], {
    cwd: folder,
    env,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  // Disposing rejects a request that a dead server left unanswered.
  const exited = once(server, "exit").finally(() => connection.dispose());
  connection.listen();
  try {
    const times = (await timeRounds(connection, folder, text, warmUps + rounds)).slice(warmUps);
    return times.sort((a, b) => a - b)[Math.floor(rounds / 2)];
  } finally {
    server.kill();
    await exited;
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
