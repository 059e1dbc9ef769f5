import { expect, test } from "vitest";
import { applied, editor, range } from "./lsp-client.js";

/** Types `keys` at the `‸` of `start`, as an editor does that asks for edits after each trigger character. */
async function typed(keys, { start = "‸\n", config = "sentences = true", name = "a.md", files } = {}) {
  const { open, connection, initialized } = await editor({ ".flowmarkrc.toml": `${config}\n`, ...files });
  const triggers = Object.values(initialized.capabilities.documentOnTypeFormattingProvider).flat();
  const rest = start.split("‸")[1];
  let text = start.replace("‸", "");
  let version = 1;
  const { uri } = await open(name, text);
  function cursor() {
    const lines = text.slice(0, text.length - rest.length).split("\n");
    return range(lines.length - 1, lines.at(-1).length);
  }
  for (const ch of keys) {
    text = applied(text, [{ range: cursor(), newText: ch }]);
    if (!triggers.includes(ch)) continue;
    const textDocument = { uri, version: ++version };
    await connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    const request = { textDocument, ch, position: cursor().start, options: { tabSize: 4, insertSpaces: true } };
    text = applied(text, await connection.sendRequest("textDocument/onTypeFormatting", request));
  }
  return text;
}

test.each([
  ["at once, where any word would begin a sentence", "It rained all night. ", "It rained all night.\n"],
  ["after each sentence", "Is it late? It is! We left early. Yes", "Is it late?\nIt is!\nWe left early.\nYes"],
  [
    "past quotes and emphasis",
    'It is *very late.* He said "go home." Then we',
    'It is *very late.*\nHe said "go home."\nThen we',
  ],
  ["after the next word, where that decides", "Bring glue, etc. Then we", "Bring glue, etc.\nThen we"],
  ["in a list", "- It rained all night. We", "- It rained all night.\n  We"],
  ["under markers that are not formatted yet", "*   It rained all night. We", "*   It rained all night.\n    We"],
  ["in a list in a quote", "> 10. It rained all night. We", "> 10. It rained all night.\n>     We"],
  ["in a task", "- [ ] It rained all night. We", "- [ ] It rained all night.\n  We"],
  ["in a footnote", "a[^1]\n\n[^1]: It rained all night. We", "a[^1]\n\n[^1]: It rained all night.\n    We"],
  ["after closed code and links", "See `a` and [b](c) here. We", "See `a` and [b](c) here.\nWe"],
  ["after wide characters", "😀 It rained all night. We", "😀 It rained all night.\nWe"],
])("breaks the line %s", async (_, keys, expected) => {
  expect(await typed(keys)).toBe(`${expected}\n`);
});

test.each([
  ["an abbreviation", "Ask Dr. Lee, e.g. Monday, about the U.S. Army and glue, etc. and so on "],
  ["a quotation that goes on", 'She shouted "stop!" and ran '],
  ["a list's number", "1. First things "],
  ["a heading", "# It rained all night. We left "],
  ["a table", "| a |\n| - |\n| It rained all night. We left |"],
  ["a code block", "```\nIt rained all night. We left "],
  ["code that is not closed yet", "Run `echo it rained all night. We left` now "],
  ["a link that is not closed yet", 'See [a](b "It rained all night. We left") now '],
  ["ignored text", "<!-- mdfmt-off -->\n\nIt rained all night. We left "],
])("makes no break in %s", async (_, keys) => {
  expect(await typed(keys)).toBe(`${keys}\n`);
});

test("changes nothing but the break, and does not wrap", async () => {
  const config = "sentences = true\nwidth = 12\nsmartquotes = true";
  const start = 'Title\r\n===\r\n\r\nA "long" first\r\nline goes on ‸\r\n\r\n* b\r\n';
  expect(await typed("for days. We", { start, config })).toBe(start.replace("‸", "for days.\r\nWe"));
});

test("in the middle of a line, goes by the word that follows", async () => {
  expect(await typed("It rained all night. ", { start: "‸We left. Yes.\n" })).toBe(
    "It rained all night.\nWe left. Yes.\n",
  );
  expect(await typed("It rained all night. ", { start: "‸# of days\n" })).toBe("It rained all night. # of days\n");
});

test("breaks the last line of a file that has no line ending", async () => {
  expect(await typed("- Ask Dr. Lee about the birds. She", { start: "‸" })).toBe(
    "- Ask Dr. Lee about the birds.\n  She",
  );
});

test("follows --semantic, which keeps a short sentence with the next", async () => {
  const text = await typed("Oh dear. It rained all night. We", { config: "semantic = true" });
  expect(text).toBe("Oh dear. It rained all night.\nWe\n");
});

test("under --clauses, breaks only at the sentence's end", async () => {
  const text = await typed("It rained all night, and we stayed in. We", { config: "clauses = true\nwidth = 20" });
  expect(text).toBe("It rained all night, and we stayed in.\nWe\n");
});

test("breaks Japanese at the next stop, and other formats too", async () => {
  const config = 'sentences = true\nlang = "ja"';
  expect(await typed("雨が降った。家に帰った。", { config })).toBe("雨が降った。\n家に帰った。\n");
  expect(await typed("It rained all night. We", { name: "a.tex" })).toBe("It rained all night.\nWe\n");
});

test.each([
  ["no sentence mode is set", { config: "width = 10" }],
  ["the file is ignored", { files: { ".mdfmtignore": "a.md\n" } }],
  ["the config is bad", { config: "sentences = 3" }],
])("does nothing if %s", async (_, setup) => {
  expect(await typed("It rained all night. We ", setup)).toBe("It rained all night. We \n");
});
