import { once } from "node:events";
import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { isWindows, MESSY, sandbox, TIDY } from "../cli/sandbox.js";
import { editor } from "./lsp-client.js";

const COMMAND = JSON.stringify([process.execPath, "-e", "fs.writeFileSync('RAN', ''); console.log('done')"]);
const CONFIG = `[code-formatters]\nsh = ${COMMAND}\n`;
const PAGE = "```sh\nx\n```\n";

/** The text of the answer of `format_text` for each path. */
function ask(box, paths, cwd) {
  const client = { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "test", version: "1" } };
  const calls = paths.map((path) => ["tools/call", { name: "format_text", arguments: { text: PAGE, path } }]);
  const lines = [["initialize", client], ...calls].map(([method, params], id) => ({
    jsonrpc: "2.0",
    id,
    method,
    params,
  }));
  const input = lines.map((line) => `${JSON.stringify(line)}\n`).join("");
  const answers = box
    .run(["mcp", "--trust"], { input, cwd })
    .stdout.trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return paths.map((_, at) => answers.find(({ id }) => id === at + 1).result.content[0].text);
}

test.skipIf(isWindows)("MCP runs, reads and echoes nothing of another folder", () => {
  const box = sandbox({
    ".mdfmt.toml": CONFIG,
    "../project-b/.mdfmt.toml": CONFIG,
    "../secrets": "hunter2 = 1",
    "site/mkdocs.yml": "INHERIT: ../../secrets",
    "listed/.mdfmt.toml": 'ignore-path = ["../../secrets"]',
    "linked/a.md": "",
  });
  fs.symlinkSync("../project-b", box.at("out"));
  fs.symlinkSync("../../secrets", box.at("linked/.mdfmt.toml"));
  const outside = [
    "../project-b/a.md",
    box.at("../project-b/a.md"),
    "out/a.md",
    "linked/a.md",
    "site/a.md",
    "listed/a.md",
  ];
  const [own, ...others] = ask(box, [box.at("a.md"), ...outside]);
  expect(own).toContain("done");
  for (const answer of others) expect(answer).toContain("outside the server's folder");
  expect(others.join()).not.toContain("hunter2");
  expect(fs.existsSync(box.at("out/RAN"))).toBe(false);
});

test("a config above MCP's folder gives its style, but runs nothing and is not quoted", () => {
  const box = sandbox({ "docs/a.md": "", ".mdfmt.toml": 'end-of-line = "crlf"' });
  expect(ask(box, ["a.md"], "docs")[0]).toContain("x\\r\\n");
  for (const config of [CONFIG, "hunter2 = 1"]) {
    box.write(".mdfmt.toml", config);
    expect(ask(box, ["a.md", undefined], "docs")).toEqual(
      Array(2).fill(expect.stringMatching(/^settings from outside/)),
    );
  }
  expect(box.list()).not.toContain("RAN");
});

test("the language server trusts its workspace folders, for as long as they are open", async () => {
  const files = { ".mdfmt.toml": CONFIG, "work/.mdfmt.toml": CONFIG, "work-b/.mdfmt.toml": CONFIG };
  const capabilities = { workspace: { workspaceFolders: true } };
  const lsp = await editor(files, { args: ["--trust"], root: "work", capabilities });
  const own = await lsp.open("work/a.md", PAGE);
  expect(await own.formatted()).toContain("done");
  for (const name of ["a.md", "work-b/a.md"]) {
    const other = await lsp.open(name, PAGE);
    expect(other.diagnostics[0].message).toContain("outside the folders that --trust covers");
    expect(await other.edits()).toEqual([]);
  }
  expect(["RAN", "work-b/RAN"].filter((name) => fs.existsSync(lsp.at(name)))).toEqual([]);
  const event = { added: [], removed: [{ uri: lsp.uriOf("work"), name: "work" }] };
  await own.after("workspace/didChangeWorkspaceFolders", { event });
  expect(await own.edits()).toEqual([]);
});

test("the language server refuses requests before initialize and after shutdown", async () => {
  const server = sandbox().start(["lsp"]);
  const exited = once(server, "exit");
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  onTestFinished(() => void server.kill());
  const textDocument = { uri: "untitled:a", languageId: "markdown", version: 1, text: MESSY };
  const format = () => connection.sendRequest("textDocument/formatting", { textDocument, options: {} });
  const initialize = () => connection.sendRequest("initialize", { capabilities: {} });
  await connection.sendNotification("textDocument/didOpen", { textDocument });
  await expect(format()).rejects.toMatchObject({ code: -32002 });
  await expect(connection.sendRequest("shutdown")).rejects.toMatchObject({ code: -32002 });
  await initialize();
  expect(await format()).toBe(null);
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await connection.sendRequest("shutdown");
  for (const request of [format, initialize]) await expect(request()).rejects.toMatchObject({ code: -32600 });
  await connection.sendNotification("exit");
  expect(await exited).toEqual([0, null]);
});

test("the language server answers what came before the end of its input", () => {
  const input = ["initialize", "shutdown", "textDocument/formatting"]
    .map((method, id) => JSON.stringify({ jsonrpc: "2.0", id, method, params: { capabilities: {} } }))
    .map((message) => `Content-Length: ${message.length}\r\n\r\n${message}`);
  const { status, stdout } = sandbox().run(["lsp"], { input: input.join("") });
  expect([status, stdout.match(/"id":\d|-32600/g).sort()]).toEqual([0, ['"id":0', '"id":1', '"id":2', "-32600"]]);
});

test.skipIf(isWindows)("the language server outlives its start folder", async () => {
  const lsp = await editor({ "../work/.mdfmt.toml": "wrap = 80", "../bad/.mdfmt.toml": "x = 1" }, { root: "../work" });
  fs.rmdirSync(lsp.at("."));
  for (const name of ["../work/a.md", "../elsewhere.md", "untitled:a"]) {
    expect(await (await lsp.open(name, MESSY)).formatted()).toBe(TIDY);
  }
  expect((await lsp.open("../bad/a.md", MESSY)).diagnostics[0].message).toContain("unknown key");
});
