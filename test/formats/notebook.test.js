import { expect, it } from "vitest";
import { format, formatDetailed } from "../../src/index.ts";
import { sandbox } from "../cli/sandbox.js";

const options = { format: "ipynb" };
/** Around the cell lies all that a parser and a serialiser would change, and what only looks like a cell. */
const notebook = (source) => String.raw`{"n" : 1.0, "2": 1e3, "metadata": {"cells": [{"source": "* m"}]}, "cells":[
  null, {"source": ["* \"code\\"], "cell_type": "code"}, {"cell_type": "raw", "source": "* raw"},
  {"metadata": {"source": ["* m"]}, "sourc\u0065" :	${source} , "cell_type": "markdown"}]}`;

it.each([
  [String.raw`"* a\n* b"`, String.raw`"- a\n- b"`],
  [String.raw`[ "A\n" , "=\n" , "* b\n" ]`, String.raw`[ "# A\n" , "\n" , "- b\n" ]`],
  [String.raw`["* a\r\n","* b"]`, String.raw`["- a\r\n","- b"]`],
  [
    String.raw`["* \u00E9\/\ud83d\ude00 \u003cb\u003e \ud800"]`,
    String.raw`["- \u00E9\/\ud83d\ude00 \u003cb\u003e \ud800"]`,
  ],
  [String.raw`["* é😀 \"a\" \\*"]`, String.raw`["- é😀 \"a\" \\*"]`],
  ['["* a", "b"]', '["- ab"]'],
  ["[]", "[]"],
  ["null", "null"],
])("formats the source %s and nothing else", (before, after) => {
  expect(format(notebook(before), options)).toBe(notebook(after));
  expect(format(notebook(after), options)).toBe(notebook(after));
});

it("escapes what it adds in a notebook that is written in ASCII", () => {
  const formatted = format(notebook(String.raw`"caf\u00e9's"`), { ...options, smartquotes: true });
  expect(formatted).toBe(notebook(String.raw`"caf\u00e9\u2019s"`));
});

it("reads past a long output", () => {
  const cells = [
    { cell_type: "code", outputs: ["a\n".repeat(1e7)] },
    { cell_type: "markdown", source: "* a" },
  ];
  expect(format(JSON.stringify({ cells }), options).slice(-8)).toBe('"- a"}]}');
});

it("places what was kept at its line of the file", () => {
  const { kept } = formatDetailed(notebook('[\n"# A\\n",\n"\\n",\n"a|b\\n",\n"-|-\\n",\n"1|2|3"]'), options);
  expect(kept).toMatchObject([{ line: 6, endLine: 8 }]);
});

it.each([
  ["# Not JSON", /not a notebook: /],
  ['{"worksheets": []}', /version 4/],
  [notebook("[1]"), /cell 4: its "source" is not text/],
  [notebook("1"), /cell 4: its "source" is not text/],
])("leaves a file alone that is no notebook: %#", (text, message) => {
  const box = sandbox({ "a.ipynb": text });
  const { status, stderr } = box.run(["-i", "a.ipynb"]);
  expect([status, stderr, box.read("a.ipynb")]).toEqual([2, expect.stringMatching(message), text]);
});

it("rewrites a named notebook by its config, with its BOM and CRLF, and takes none in a walk", () => {
  const written = (source) =>
    `\uFEFF${JSON.stringify({ cells: [{ cell_type: "markdown", source }] }, null, 1).replaceAll("\n", "\r\n")}`;
  const before = written(["It rained. We left."]);
  const box = sandbox({ "a.ipynb": before, ".mdfmt.toml": 'sentences = true\nend-of-line = "lf"' });
  box.run(["-i", "."]);
  expect(box.read("a.ipynb")).toBe(before);
  expect(box.run(["--check", "a.ipynb"]).status).toBe(1);
  expect(box.run(["-i", "a.ipynb"]).status).toBe(0);
  expect(box.read("a.ipynb")).toBe(written(["It rained.\n", "We left."]));
});
