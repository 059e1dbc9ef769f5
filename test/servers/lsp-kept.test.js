import { expect, test } from "vitest";
import { editor, range } from "./lsp-client.js";

const OFF = "<!-- mdfmt-off -->\n* as  written\n<!-- mdfmt-on -->\n";
const LONG_ROW = "| a |\n|-|\n| b | c |\n";
const PAGE = `* a\n\n${OFF}\n${LONG_ROW}`;

async function opened(name, text, files, setup) {
  const { open, connection } = await editor(files, setup);
  const document = await open(name, text);
  const textDocument = { uri: document.uri };
  return {
    document,
    hover: (line) => connection.sendRequest("textDocument/hover", { textDocument, position: { line, character: 1 } }),
    status: () => connection.sendRequest("mdfmt/status", { textDocument }),
  };
}

const linesOf = ({ kept }) => kept.map(({ range: { start, end } }) => [start.line, end.line]);

test.each(["\n", "\r\n"])("a hover gives the reason for a kept stretch, and nothing elsewhere (%j)", async (ending) => {
  const { hover } = await opened("a.md", PAGE.replaceAll("\n", ending));
  expect(await hover(3)).toEqual({
    contents: { kind: "plaintext", value: expect.stringMatching(/^Kept as written by mdfmt: .*comment/) },
    range: range(2, 0, 4, 17),
  });
  expect((await hover(8)).contents.value).toMatch(/row|cell/);
  expect([await hover(0), await hover(5), await hover(99)]).toEqual([null, null, null]);
});

test("the status has the dialect and what is kept, and follows edits", async () => {
  const { document, status } = await opened("docs/a.md", `# A\n\n${OFF}`, { "mkdocs.yml": "site_name: a\n" });
  expect(await status()).toMatchObject({ state: "ready", dialect: "mkdocs", kept: [{ range: range(2, 0, 4, 17) }] });
  await document.change([{ range: range(2, 0, 5, 0), newText: "" }]);
  expect((await status()).kept).toEqual([]);
});

test("the places are those of the editor's text, whatever edits and plugins add", async () => {
  const files = {
    ".flowmarkrc.toml": 'toc = true\nplugins = ["./rule.mjs"]\n',
    "rule.mjs": 'export default () => (tree) => void tree.children.unshift({ type: "thematicBreak" });',
  };
  const { status } = await opened("a.md", `<!-- toc -->\n\n## A\n\n${OFF}`, files, { args: ["--trust"] });
  expect(linesOf(await status())).toEqual([[4, 6]]);
});

test.each([
  ["a.md", "* a\n", { ".mdfmtignore": "a.md\n" }, { state: "ignored" }],
  ["a.md", "<!-- mdfmt-ignore-file -->\n* a\n", {}, { state: "ready", kept: [{ range: range(0, 0, 1, 3) }] }],
  [
    "a.md",
    "* a\n",
    { ".flowmarkrc.toml": "wrap = []\n" },
    { state: "failed", message: expect.stringMatching(/toml:1/) },
  ],
  ["a.md", `${">".repeat(200)} a\n`, {}, { state: "failed", message: expect.stringMatching(/line 1: nesting/) }],
  ["a.rst", "a\n", {}, { state: "ready", dialect: "rst", kept: [] }],
])("the status of %s, case %#", async (name, text, files, expected) => {
  expect(await (await opened(name, text, files)).status()).toMatchObject(expected);
});
