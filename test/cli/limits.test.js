import { expect, test } from "vitest";
import { format, toHtml } from "../../src/index.ts";
import { EXECUTABLE } from "../command-line.js";
import { sandbox } from "./sandbox.js";

const table = (rows) => `<!-- toc -->\n\n# A\n\n|a|b|c|d|\n|-|-|-|-|\n${"|a|b|c|d|\n".repeat(rows)}`;
const TREE_COMMANDS = [["lint"], ["html"], ["--toc"], ["outline"], ["ast"], ["section", "add", "a.md", "New"]];
const withFile = (args) => (args.includes("a.md") ? args : [...args, "a.md"]);

// Only Node lets its heap be set.
test.skipIf(EXECUTABLE)("every command refuses what the heap cannot hold", () => {
  const box = sandbox({ "a.md": table(13_000), "huge.md": table(1_600_000) });
  const env = { NODE_OPTIONS: "--max-old-space-size=150" };
  for (const args of [...TREE_COMMANDS.map(withFile), ["huge.md"], ["sdiff", "a.md", "huge.md"]]) {
    expect(box.run(args, { env }), args.join(" ")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/\.md: error: its \d+ elements need more memory/),
    });
  }
});

test.skipIf(EXECUTABLE)("the heap that the refusal names is enough", () => {
  const box = sandbox({ "a.md": table(12_000) });
  for (const args of [["html"], ["--toc"], ["--auto", "--style", "mdformat", "--diff"]].map(withFile)) {
    const { stderr } = box.run(args, { env: { NODE_OPTIONS: "--max-old-space-size=40" } });
    let [, NODE_OPTIONS] = /NODE_OPTIONS=(\S+)/.exec(stderr);
    let result = box.run(args, { env: { NODE_OPTIONS } });
    // The contents are made after the page has been formatted, which takes less.
    if (args[0] === "--toc") {
      [, NODE_OPTIONS] = /NODE_OPTIONS=(\S+)/.exec(result.stderr);
      result = box.run(args, { env: { NODE_OPTIONS } });
    }
    expect(result.status, args.join(" ")).toBe(args.includes("--diff") ? 1 : 0);
  }
});

test("html fills short rows only up to a limit", () => {
  const ragged = (size) => `${"|a".repeat(size)}|\n${"|-".repeat(size)}|\n${"x\n".repeat(size)}`;
  expect(
    toHtml(ragged(3))
      .match(/<t[hd]>/g)
      .join(""),
  ).toBe("<th>".repeat(3) + "<td>".repeat(9));
  expect(() => toHtml(ragged(400))).toThrow("short table rows lack more than the limit of 100000 cells");
});

test("a tag at the end of a long run of braces is still a tag", () => {
  const tag = "{{ a   |   b }}";
  expect(format(`a   b ${"{".repeat(50_000)}${tag} c   d\n`, { wrap: 20 })).toContain(tag);
});

test("admonitions count toward the limit on nesting, in every command", () => {
  const nest = (depth) => Array.from({ length: depth }, (_, at) => `${"    ".repeat(at)}!!! note\n\n`).join("");
  const box = sandbox({ "a.md": nest(1000), "b.md": nest(100) });
  for (const args of [...TREE_COMMANDS.filter(([name]) => name !== "ast"), ["--check"]].map(withFile)) {
    expect(box.run([...args, "--dialect", "mkdocs"]).stderr, args.join(" ")).toContain("the limit of 100 levels");
  }
  expect(box.run(["html", "b.md"]).stdout.match(/class="admonition note"/g)).toHaveLength(100);
});
