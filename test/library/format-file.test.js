import { expect, it } from "vitest";
import { formatFile, MdfmtError } from "../../src/index.ts";
import { sandbox } from "../cli/sandbox.js";

it("formats as the command does, and writes only if asked", async () => {
  const box = sandbox({
    ".mdfmt.toml": 'bullet = "*"',
    ".editorconfig": "root = true\n[*]\nend_of_line = crlf",
    "[id].md": "+ a\n",
  });
  const path = box.at("[id].md");
  expect(await formatFile(path)).toEqual({ text: "* a\r\n", changed: true, kept: [], warnings: [] });
  expect(box.run(["[id].md"]).stdout).toBe("* a\r\n");
  expect((await formatFile(path, { bullet: "-" })).text).toBe("- a\r\n");
  expect((await formatFile(path, { config: false })).text).toMatch(/^- a/);
  expect(box.read("[id].md")).toBe("+ a\n");
  await formatFile(path, { write: true });
  expect(box.read("[id].md")).toBe("* a\r\n");
  expect(await formatFile(path, { write: true })).toMatchObject({ text: "* a\r\n", changed: false });
});

it("keeps a file's encoding", async () => {
  const box = sandbox({ ".mdfmt.toml": 'encoding = "latin1"', "a.md": Buffer.from("* é\n", "latin1") });
  expect((await formatFile(box.at("a.md"), { write: true })).text).toBe("- é\n");
  expect(box.bytes("a.md")).toEqual(Buffer.from("- é\n", "latin1"));
});

it("runs a config's plugins only with trust", async () => {
  const plugin = "export default () => (tree) => { tree.children[0].depth = 2; };";
  const box = sandbox({ ".mdfmt.toml": 'plugins = ["./deeper.mjs"]', "deeper.mjs": plugin, "a.md": "# A\n" });
  await expect(formatFile(box.at("a.md"))).rejects.toThrow(/trust/);
  expect((await formatFile(box.at("a.md"), { trust: true })).text).toBe("## A\n");
});

it.each([
  ["missing.md", {}, /no such file/],
  [".", {}, /is a folder/],
  ["a.html", { format: "html", write: true }, /never rewritten/],
  ["a.md", { bulet: "*" }, /unknown option/],
  ["a.md", { write: "yes" }, /true or false/],
])("rejects %s with %j", async (name, options, message) => {
  const box = sandbox({ "a.md": "a\n", "a.html": "<p>a" });
  const error = await formatFile(box.at(name), options).catch((thrown) => thrown);
  expect([error instanceof MdfmtError, error.message]).toEqual([true, expect.stringMatching(message)]);
});
