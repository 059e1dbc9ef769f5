import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished, test } from "vitest";
import { detectFormat } from "../../src/servers/mcp/detect-format.ts";
import { MESSY, sandbox, TIDY } from "../cli/sandbox.js";
import { commandLine } from "../command-line.js";

async function agent(files = {}, args = []) {
  const box = sandbox(files);
  const client = new Client({ name: "test", version: "1" });
  const env = { XDG_CONFIG_HOME: box.at("../config") };
  const [command, words] = commandLine(["mcp", ...args]);
  await client.connect(new StdioClientTransport({ command, args: words, cwd: box.at("."), env }));
  onTestFinished(() => client.close());
  // Listing makes the client check each result against its tool's schema.
  const { tools } = await client.listTools();
  async function call(name, given) {
    const { isError, content, structuredContent } = await client.callTool({ name, arguments: given });
    if (isError) throw new Error(content[0].text);
    expect(JSON.parse(content[0].text)).toEqual(structuredContent);
    return structuredContent;
  }
  return {
    ...box,
    tools,
    call,
    format: async (text, more) => (await call("format_text", { text, ...more })).formatted,
  };
}

test("with no config, the four tools answer as snapper's do", async () => {
  const { tools, call, format } = await agent();
  expect(tools.map(({ name, inputSchema }) => [name, inputSchema.required])).toEqual(
    ["format_text", "check_formatting", "split_sentences", "detect_format"].map((name) => [name, ["text"]]),
  );
  const text = "Ask Dr. Lee now. See Zzyx. Table 2 helps.";
  expect(await format(text)).toBe("Ask Dr. Lee now.\nSee Zzyx.\nTable 2 helps.");
  expect(await format(text, { extra_abbreviations: ["Zzyx"] })).toBe("Ask Dr. Lee now.\nSee Zzyx. Table 2 helps.");
  expect(await format("One two three four. Five.\n", { max_width: 10 })).toBe("One two\nthree\nfour.\nFive.\n");
  expect(await format("* One. Two.\n", { format: "org" })).toBe("* One. Two.\n");
  expect(await format("#  One. Two.\n\nOne. Two.\n")).toBe("# One. Two.\n\nOne.\nTwo.\n");
  expect(await call("check_formatting", { text: "Fine.\n\nOne. Two.\nFine.\nThree. Four. Five.\n" })).toEqual({
    violations: [3, 5],
    passed: false,
  });
  expect(await call("check_formatting", { text: "", format: "markdown" })).toEqual({ violations: [], passed: true });
  expect(await call("split_sentences", { text: "Ask Dr. Lee\nnow. Go!" })).toEqual({
    sentences: ["Ask Dr. Lee now.", "Go!"],
  });
  expect(await call("detect_format", { text: "#+TITLE: A\n" })).toEqual({ format: "org" });
});

test("the tools share the command line's config and ignore rules, and see changes", async () => {
  const { call, format, run, write } = await agent({
    ".flowmarkrc.toml": 'bullet = "+"\nabbreviations = ["Zzyx"]\n',
    "sub/.flowmarkrc.toml": "width = 12\n",
    ".mdfmtignore": "skipped.md\n",
  });
  const input = `${MESSY}\nOne is here. Two is here.\r\n`;
  expect(await format(input)).toBe(run([], { input }).stdout);
  for (const path of ["a.md", "sub/a.md", "sub/a.txt", "skipped.md"]) {
    expect(await format(input, { path }), path).toBe(run(["--stdin-filepath", path], { input }).stdout);
  }
  expect(await call("check_formatting", { text: input, path: "skipped.md" })).toEqual({ violations: [], passed: true });
  expect(await format("See Zzyx. Then Qqq. Two. Go.\n", { max_width: 0, extra_abbreviations: ["Qqq"] })).toMatch(
    /Qqq\. Two\.\nGo/,
  );
  expect((await call("split_sentences", { text: "See Zzyx. Table 2." })).sentences).toHaveLength(1);
  write(".flowmarkrc.toml", "");
  expect(await format(MESSY)).toBe(TIDY);
});

test("the server's flags apply, and a call's arguments beat them", async () => {
  const { format } = await agent({}, ["--width", "9", "--bullet", "+"]);
  expect(await format("- A b. C d e.\n")).toBe("+ A b. C\n  d e.\n");
  expect(await format("- Go on. Do it now.\n", { max_width: 0 })).toBe("+ Go on.\n  Do it now.\n");
});

test("bad input gives an error that names the cause, and the server lives on", async () => {
  const { call, format, at } = await agent({ "bad/.flowmarkrc.toml": "width = \n" });
  await expect(format("a", { format: "html" })).rejects.toThrow(/format/);
  await expect(format("a", { max_width: -1 })).rejects.toThrow(/max_width/);
  await expect(call("split_sentences", {})).rejects.toThrow(/text/);
  await expect(format("a", { path: "a.yaml" })).rejects.toThrow("cannot tell the format of .yaml files");
  await expect(format("a", { path: "bad/a.md" })).rejects.toThrow(`${at("bad/.flowmarkrc.toml")}:1:`);
  await expect(format("a\n\0")).rejects.toThrow(/^line 2: .*NUL/);
  expect(await format(MESSY, { path: "a.md" })).toBe(TIDY);
});

test("a config's plugin runs only when the server is told to trust it", async () => {
  const files = {
    ".flowmarkrc.toml": 'plugins = ["./rule.mjs"]\n',
    "rule.mjs": 'export default () => (tree) => void tree.children.push({ type: "thematicBreak" });',
  };
  await expect((await agent(files)).format(MESSY)).rejects.toThrow("--trust");
  expect(await (await agent(files, ["--trust"])).format(MESSY)).toBe(`${TIDY}\n---\n`);
});

test("exits when stdin closes", () => {
  expect(sandbox().run(["mcp"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test.each([
  ["plaintext", ""],
  ["plaintext", "It costs $5 (or 3 * 2). See C:\\temp\\a for issue #4.\n"],
  ["markdown", "# Title\n\nText.\n"],
  ["markdown", "Title\n=====\n\nText.\n"],
  ["markdown", "* one\n* two\n"],
  ["markdown", "See [this](a.md).\r\n"],
  ["markdown", "Use:\n\n```latex\n\\documentclass{article}\n```\n"],
  ["markdown", "# Sums\n\n$$\n\\begin{align}\na\n\\end{align}\n$$\n"],
  ["org", "* Head\n** Sub\nText.\n"],
  ["org", "# A comment\n#+begin_src sh\nls\n#+end_src\n"],
  ["org", "* TODO Write\n"],
  ["latex", "\\section{One}\nText.\n"],
  ["latex", "As \\cite{a} says, ``it works''.\n"],
  ["latex", "\\begin{abstract}\nText.\n\\end{abstract}\n"],
  ["rst", "Title\n~~~~~\n\n.. note::\n\n   Text.\n"],
  ["rst", "=====\nTitle\n=====\n"],
  ["rst", "Call :func:`run` or ``go``.\n"],
])("detects %s in %j", (format, text) => {
  expect(detectFormat(text)).toBe(format);
});
