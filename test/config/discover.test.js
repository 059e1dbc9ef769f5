import fs from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { sandbox } from "./sandbox.js";

describe("walks", () => {
  test("take Markdown in order, and skip the default folders", () => {
    const taken = [".github/a.md", "B.MD", "a.markdown", "a/z.mdx", "build.md"];
    const box = sandbox(taken, ["a.txt", "a.yaml", "x/node_modules/a.md", "x.egg-info/a.md", ".git/a.md"]);
    expect(box.files()).toEqual(taken);
  });

  test("spell paths as the arguments do, and list each file once", () => {
    const box = sandbox(["docs/a.md", "other/"]);
    expect(box.files(["./docs/", "docs/a.md", ".", "docs/*.md"])).toEqual(["docs/a.md"]);
    expect(box.files(["../docs"], { cwd: "other" })).toEqual(["../docs/a.md"]);
    expect(box.files([box.at("docs")])).toEqual([box.at("docs/a.md")]);
  });

  test("follow no symlink, but a named one is taken, with its target once", () => {
    const box = sandbox(["AGENTS.md", "../outside/a.md"]);
    fs.symlinkSync("AGENTS.md", box.at("CLAUDE.md"));
    fs.symlinkSync("../outside", box.at("linked"));
    fs.symlinkSync(".", box.at("loop"));
    expect([box.files(), box.files(["**/*.md"])]).toEqual([["AGENTS.md"], ["AGENTS.md"]]);
    expect(box.files(["CLAUDE.md", "linked"])).toEqual(["CLAUDE.md", "linked/a.md"]);
    expect(box.files(["CLAUDE.md", "AGENTS.md"])).toEqual(["AGENTS.md"]);
    expect(box.files(["AGENTS.md", "CLAUDE.md"])).toEqual(["AGENTS.md"]);
  });

  test.each([".", "**/*.md"])("of %s never open an ignored folder", (argument) => {
    const box = sandbox({ ".gitignore": "secret/" }, ["a/a.md", "secret/a.md", "node_modules/a.md"]);
    const readdir = vi.spyOn(fs, "readdirSync");
    expect(box.files([argument])).toEqual(["a/a.md"]);
    expect(readdir.mock.calls.map(([folder]) => folder)).toEqual([box.at(), box.at("a")]);
  });

  test.each([".", "**/*.md"])("of %s report a folder that cannot be read, and go on", (argument) => {
    const box = sandbox(["locked/a.md", "open/a.md"]);
    const { readdirSync } = fs;
    vi.spyOn(fs, "readdirSync").mockImplementation((folder, options) => {
      if (folder !== box.at("locked")) return readdirSync(folder, options);
      throw Object.assign(new Error("EACCES: permission denied, scandir 'locked'"), { code: "EACCES" });
    });
    const errors = [{ path: "locked", message: "cannot read: permission denied" }];
    expect(box.discover([argument])).toMatchObject({ files: ["open/a.md"], errors });
  });

  test("an include takes an unknown extension only by spelling it out", () => {
    const box = sandbox(["notes/a.mdoc", "notes/a.txt", "notes/a.png"]);
    expect(box.files(["."], { extendInclude: ["notes/*"] })).toEqual(["notes/a.txt"]);
    expect(box.files(["."], { extendInclude: ["*.mdoc"] })).toEqual(["notes/a.mdoc"]);
  });
});

describe("arguments", () => {
  test("a path that exists is never a glob", () => {
    const box = sandbox(["[id].md", "i.md", "d.md"]);
    expect(box.files(["[id].md"])).toEqual(["[id].md"]);
    expect(box.files(["[di].md"])).toEqual(["d.md", "i.md"]);
  });

  test("globs", () => {
    const box = sandbox({ ".gitignore": "gen.md" }, ["a/docs/a.md", "a/gen.md", "a/b.md", "a/b.txt", "a/b.png"]);
    expect(box.files(["a/*.md"])).toEqual(["a/b.md"]);
    expect(box.files(["a/**"])).toEqual(["a/b.md", "a/docs/a.md"]);
    expect(box.files(["*/docs"])).toEqual(["a/docs/a.md"]);
    expect(box.files(["**/*.txt"])).toEqual(["a/b.txt"]);
    expect(box.files(["a/b.{md,txt}"])).toEqual(["a/b.md", "a/b.txt"]);
    expect(box.files(["../*.md"], { cwd: "a/docs" })).toEqual(["../b.md"]);
    expect(box.files([box.at("a/*.md")])).toEqual([box.at("a/b.md")]);
  });

  test("finding nothing is no error", () => {
    const box = sandbox({ ".mdfmtignore": "a.md" }, ["a.md", "empty/"]);
    expect(box.discover([".", "empty", "**/*.mdx", "a.md"], { forceExclude: true })).toMatchObject({
      files: [],
      errors: [],
    });
  });

  test.each(["REAMDE.md", "dcos/**/*.md", "[slug].md", "a.md/b.md", ""])("a mistyped %j is one", (path) => {
    const { files, errors } = sandbox(["a.md"]).discover([path, "a.md"]);
    expect(files).toEqual(["a.md"]);
    expect(errors).toMatchObject([{ name: "MdfmtError", path, message: expect.stringMatching(/no such|not a dir/) }]);
  });
});

describe("excludes", () => {
  const files = ["a.md", "build/a.md", "dist/a.md", "old/a.md", "x/old/a.md"];

  test.each([
    [{ extendExclude: ["old/"] }, ["a.md"]],
    [{ extendExclude: ["/old", "!build"] }, ["a.md", "build/a.md", "x/old/a.md"]],
    [{ exclude: ["old", "dist"] }, ["a.md", "build/a.md"]],
    [{ exclude: [] }, files],
  ])("%j", (flags, expected) => {
    expect(sandbox(files).files(["."], flags)).toEqual(expected);
  });

  test("a config's go from its folder; flags add to them or clear them", () => {
    const box = sandbox({ ".mdfmt.toml": 'extend-exclude = ["/x/old"]' }, files);
    expect(box.files(["."], { cwd: "x" })).toEqual([]);
    expect(box.files(["."], { extendExclude: ["/a.md"] })).toEqual(["old/a.md"]);
    expect(box.files(["x"], { extendExclude: [] })).toEqual(["x/old/a.md"]);
  });

  test("spare what is named, unless forced", () => {
    const box = sandbox({ ".mdfmt.toml": 'extend-exclude = ["/old"]', ".mdfmtignore": "x" }, files);
    for (const named of [files, ["a.md", "build", "dist", "old", "x"]]) {
      expect(box.files(named)).toEqual(files);
      expect(box.files(named, { forceExclude: true })).toEqual(["a.md"]);
    }
  });

  test("folders above the project do not count", () => {
    const box = sandbox(["build/repo/.git/", "build/repo/a.md"]);
    expect(box.project().isIgnored("build/repo/a.md")).toBe(false);
    expect(box.files(["build/repo"], { forceExclude: true })).toEqual(["build/repo/a.md"]);
  });
});
