import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { isWindows, MESSY, sandbox, TIDY } from "../cli/sandbox.js";
import { repository } from "../git/repository.js";

function link(box, links) {
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, box.at(name));
}

describe.skipIf(isWindows)("links", () => {
  test("a link has the config, dialect and ignore rules of its target", () => {
    const box = sandbox({
      "site/mkdocs.yml": "",
      "site/.mdfmt.toml": 'bullet = "+"',
      "site/.mdfmtignore": "/docs/skip.md",
      "site/docs/index.md": "* a\n    * b\n",
      "site/docs/skip.md": MESSY,
    });
    link(box, {
      "README.md": "site/docs/index.md",
      "SKIP.md": "site/docs/skip.md",
      docs: "site/docs",
      NOTES: "README.md",
    });
    const expected = box.run(["site/docs/index.md"]).stdout;
    expect(expected).toMatch(/^\+ +a\n {4}\+ +b\n$/);
    for (const name of ["README.md", "NOTES", "docs/index.md"]) expect(box.run([name]).stdout).toBe(expected);
    expect(box.run(["--stdin-filepath", "README.md"], { input: box.read("README.md") }).stdout).toBe(expected);
    expect(box.run(["-i", "--force-exclude", "docs", "SKIP.md"]).stderr).toBe("1 file reformatted\n");
    expect(box.read("README.md")).toBe(expected);
  });

  test("a link to code is not taken for Markdown", () => {
    const box = sandbox({ "a.py": "if a:\n  b()\n" });
    link(box, { "a.md": "a.py" });
    expect(box.run(["-i", "a.md"]).stderr).toContain("a.md: error: it is a link to a.py, and mdfmt cannot tell");
    expect(box.read("a.py")).toBe("if a:\n  b()\n");
  });

  test("no rewrite follows a link out of the repository", () => {
    const box = repository({ "../out/a.md": MESSY, "in.md": MESSY });
    box.write(".git/a.md", MESSY);
    link(box, { "a.md": "../out/a.md", out: "../out", "git.md": ".git/a.md", "b.md": "in.md", "../entry": "project" });
    for (const args of [["a.md"], ["out"], ["out/a.md"], ["git.md"], ["section", "add", "a.md", "New"]]) {
      const { status, stderr } = box.run([...args, "-i"]);
      expect([status, stderr]).toEqual([2, expect.stringContaining("a link leads out of the repository")]);
    }
    expect([box.read("a.md"), box.read("git.md")]).toEqual([MESSY, MESSY]);
    expect(box.run(["-i", "../entry/b.md", "../out/a.md"]).status).toBe(0);
    expect([box.read("in.md"), box.read("a.md")]).toEqual([TIDY, TIDY]);
  });

  test("what git writes in place of a link or a large file is left", () => {
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"a".repeat(64)}\nsize 12\n`;
    const box = repository({ "docs/a.md": TIDY, "large.md": pointer, "twin.md": "docs/a.md" });
    link(box, { "README.md": "docs/a.md" });
    box.commit();
    box.git("config", "core.symlinks", "false");
    fs.rmSync(box.at("README.md"));
    box.git("checkout", "README.md");
    for (const path of [".", "README.md"]) expect(box.run(["-i", "--wrap", "no", path]).status).toBe(0);
    expect(box.run(["section", "add", "-i", "README.md", "New"]).status).toBe(2);
    expect(box.git("diff", "--name-only")).toBe("twin.md\n");
  });

  test.each([
    ["/dev/stdout", ">>"],
    ["/dev/stderr", "2>>"],
    ["/dev/fd/3", "3>>"],
    ["out", ">>"],
  ])("-o %s adds to a log", (output, redirection) => {
    const box = sandbox({ "a.md": "* a\n", log: "earlier\n" });
    link(box, { out: "/dev/stdout" });
    for (const command of [[], ["html"]])
      box.run([...command, "a.md", "-o", output], { shell: `"$@" ${redirection}log` });
    expect(box.read("log")).toBe("earlier\n- a\n<ul>\n<li>a</li>\n</ul>\n");
  });
});

test("a run that another overtakes, just before it renames, succeeds", () => {
  const box = sandbox({ "a.md": MESSY });
  const preload = `const { fchmodSync } = fs;
    fs.fchmodSync = (...args) => (fs.writeFileSync("a.md", ${JSON.stringify(TIDY)}), fchmodSync(...args));`;
  expect(box.run(["-i", "a.md"], { preload }).status).toBe(0);
  expect([box.read("a.md"), box.list()]).toEqual([TIDY, ["a.md"]]);
});

test("runs at once all succeed", async () => {
  const names = Array.from({ length: 300 }, (_, at) => `${at}.md`);
  const box = sandbox(Object.fromEntries(names.map((name) => [name, MESSY])));
  const run = () => new Promise((resolve) => box.start(["-i"]).on("exit", resolve));
  expect(await Promise.all([run(), run(), run()])).toEqual([0, 0, 0]);
  expect(box.list().map(box.read)).toEqual(names.map(() => TIDY));
});
