import { expect, test } from "vitest";
import { sandbox } from "../cli/sandbox.js";
import { repository } from "./repository.js";

const CONFLICT = "<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> b\n";

test("a file with markers is left, and the line is named", () => {
  const files = {
    "plain.md": [`* a\n\n${CONFLICT}`, 3],
    "crlf.md": [`\uFEFF${CONFLICT}`.replaceAll("\n", "\r\n"), 1],
    "front-matter.md": [`---\n${CONFLICT}---\n`, 2],
    "item.md": [`- a\n\n  \`\`\`\n${CONFLICT}  \`\`\`\n`, 4],
    "after-example.md": [`~~~\n${CONFLICT}~~~\n${CONFLICT}`, 8],
    "half.md": ["* a\n>>>>>>> 1a2b3c (Subject)\n", 2],
    "long.md": [CONFLICT.replace(/([<=>])\1{6}/g, "$&$&"), 1],
    "page.mdx": [CONFLICT, 1],
    "notes.txt": [CONFLICT, 1],
    "paper.tex": [CONFLICT, 1],
  };
  const box = sandbox(Object.fromEntries(Object.entries(files).map(([name, [text]]) => [name, text])));
  const { status, stderr } = box.run(["-i", "--wrap", "no", ...Object.keys(files)]);
  expect(status).toBe(2);
  for (const [name, [text, line]] of Object.entries(files)) {
    expect(stderr).toContain(`${name}:${line}:1: error: this is the marker of a merge conflict`);
    expect(box.read(name)).toBe(text);
  }
  expect(box.run([], { input: CONFLICT })).toMatchObject({ status: 2, stdout: "" });
  expect(box.run(["section", "add", "-i", "plain.md", "New"]).stderr).toContain("merge conflict");
});

test("what only looks like a marker is text", () => {
  const box = sandbox({
    "fence.md": `* a\n\n\`\`\`diff\n${CONFLICT}\`\`\`\n`,
    "indented.md": `Text\n\n${CONFLICT.replace(/^(?=.)/gm, "    ")}`,
    "setext.md": "Heading\n=======\n",
    "pre.md": `* a\n\n<pre>\n${CONFLICT}</pre>\n`,
    "thread.md": ">>>>>> b\n>>>>>>> a\n",
    "ignored.md": `<!-- mdfmt-ignore-file -->\n\n${CONFLICT}`,
    "title.rst": "Heading\n<<<<<<<\n\nAnother\n>>>>>>>\n",
    "source.org": `#+begin_src diff\n${CONFLICT}#+end_src\n`,
  });
  expect(box.run(["-i", ...box.list()]).status).toBe(0);
  expect(box.read("fence.md")).toBe(`- a\n\n\`\`\`diff\n${CONFLICT}\`\`\`\n`);
  expect(box.read("setext.md")).toBe("# Heading\n");
});

test("markers in code count while git lists the file as conflicted, whatever the cache has seen", () => {
  const page = (word) => `\`\`\`\n${word}\n\`\`\`\n`;
  const box = repository({ "a.md": page("base") });
  box.git("checkout", "-qb", "b");
  box.write("a.md", page("theirs"));
  box.commit();
  box.git("checkout", "-q", "-");
  box.write("a.md", page("ours"));
  box.commit();
  box.write("copy.md", `\`\`\`\n${CONFLICT}\`\`\`\n`);
  expect(box.run(["--check"]).status).toBe(0);
  expect(() => box.git("merge", "b")).toThrow();
  expect(box.read("a.md")).toBe(box.read("copy.md"));
  expect(box.run(["--check"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^a.md:2:1: error: .*git add/),
  });
  box.git("add", "a.md");
  expect(box.run(["--check"]).status).toBe(0);
});
