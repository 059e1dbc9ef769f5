import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

describe("finding the config", () => {
  test("the nearest folder wins, and configs do not merge", () => {
    const box = sandbox({ ".flowmarkrc.toml": 'wrap = 60\nbullet = "*"', "sub/.mdfmt.toml": "wrap = 70" });
    expect(box.options("a.md")).toMatchObject({ wrap: 60, bullet: "*" });
    expect(box.options("sub/deep/a.md")).toMatchObject({ wrap: 70, bullet: "-" });
  });

  test("the result is the same from any folder", () => {
    const box = sandbox({ ".mdfmt.toml": '[[overrides]]\nfiles = ["docs/*.md"]\nwrap = 60' }, ["docs/a.md", "other/"]);
    const calls = [
      ["docs/a.md", ""],
      ["a.md", "docs"],
      ["../docs/a.md", "other"],
      [box.at("docs/a.md"), ".."],
    ];
    expect(calls.map(([file, cwd]) => box.options(file, { cwd }).wrap)).toEqual([60, 60, 60, 60]);
  });

  test("stdin takes the config of its name, or else of the current folder", () => {
    const box = sandbox({ ".mdfmt.toml": "wrap = 60", "sub/.mdfmt.toml": "wrap = 70" });
    expect(box.options(undefined).wrap).toBe(60);
    expect(box.options(undefined, { cwd: "sub" }).wrap).toBe(70);
    expect(box.options("sub/not/yet/saved.md").wrap).toBe(70);
  });

  test("in one folder, the files have an order", () => {
    const files = {
      ".flowmarkrc.toml": "wrap = 11",
      ".mdfmt.toml": "wrap = 12",
      "package.json": '{ "mdfmt": { "wrap": 13 } }',
      ".flowmark.toml": "width = 14",
      "flowmark.toml": "width = 15",
      "pyproject.toml": "[tool.flowmark]\nwidth = 16",
      ".mdformat.toml": "wrap = 17",
      ".snapperrc.toml": "max_width = 18",
    };
    const box = sandbox(files);
    Object.keys(files).forEach((name, index) => {
      expect(box.options("a.md").wrap).toBe(11 + index);
      fs.rmSync(box.at(name));
    });
  });

  test.each([
    ["package.json", '{ "devDependencies": { "mdfmt": "1" } }'],
    ["package.json", '{ "lint-staged": { "mdfmt": ["a"] } }'],
    ["package.json", "{ broken"],
    ["pyproject.toml", '[project]\ndependencies = ["flowmark"]'],
    ["pyproject.toml", ""],
  ])("%s holding %j is passed over", (name, text) => {
    expect(sandbox({ ".mdfmt.toml": "wrap = 60", [`sub/${name}`]: text }).options("sub/a.md").wrap).toBe(60);
  });

  test("an empty config is a config, and a BOM does no harm", () => {
    const box = sandbox({ ".mdfmt.toml": "\uFEFFwrap = 60", "sub/.mdfmt.toml": "" });
    expect([box.options("a.md").wrap, box.options("sub/a.md").wrap]).toEqual([60, "keep"]);
  });

  test("the user's own config applies only where a project has none", () => {
    const box = sandbox({ "../xdg/mdfmt/config.toml": 'wrap = 50\nbullet = "*"', "sub/.mdfmt.toml": "wrap = 70" });
    expect(box.project().settingsFor("a.md")).toMatchObject({ options: { wrap: 50 }, configOrigin: "user" });
    expect(box.project().settingsFor("sub/a.md")).toMatchObject({
      options: { wrap: 70, bullet: "-" },
      configOrigin: "project",
      configFolder: box.at("sub"),
      configPath: box.at("sub/.mdfmt.toml"),
    });
  });

  test("--config replaces the look-up, and its name tells whose keys it has", () => {
    const box = sandbox({ ".mdfmt.toml": "broken", "etc/x.json": '{"wrap": 40}', "etc/.mdformat.toml": "wrap = 41" });
    const settings = box.project({ config: "etc/x.json" }).settingsFor("a.md");
    expect(settings).toMatchObject({ options: { wrap: 40 }, configOrigin: "flag" });
    expect(box.options("a.md", { config: "etc/.mdformat.toml" })).toMatchObject({ wrap: 41, style: "mdformat" });
  });

  test("patterns of a config that is kept elsewhere go from the current folder", () => {
    const box = sandbox({ ".config/mdfmt": 'extend-exclude = ["/old/"]\n[[overrides]]\nfiles = "docs/*"\nwrap = 9' });
    expect(box.options("docs/a.md", { config: ".config/mdfmt" }).wrap).toBe(9);
    expect(box.project({ config: ".config/mdfmt" }).isIgnored("old/a.md")).toBe(true);
  });

  test("--no-config reads no config and no .editorconfig, but still knows the site", () => {
    const box = sandbox({ ".mdfmt.toml": "broken", ".editorconfig": "[*]\nend_of_line = crlf", "mkdocs.yml": "" });
    expect(box.options("a.md", { config: false })).toMatchObject({ endOfLine: "keep", dialect: "mkdocs" });
  });

  test("options of the run come from the current folder's config", () => {
    const box = sandbox({ ".mdfmt.toml": "jobs = 1\ncache = false\nwrap = 60" });
    expect(box.project().runOptions()).toEqual({ jobs: 1, cache: false });
    expect(box.options("a.md")).not.toHaveProperty("jobs");
  });
});

describe("a bad config", () => {
  test.each([
    ['wrap = 80\nbulet = "*"', 2, 'unknown key "bulet" (did you mean "bullet"?)'],
    ['list_spacing = "tight"', 1, '(did you mean "list-spacing"?)'],
    [
      '\n\ntables = "alined"',
      3,
      'tables: got "alined"; use "aligned", "fit", "compact", "flowmark" or "keep" (did you mean "aligned"?)',
    ],
    ['parser = "mdx"', 1, "use --dialect mdx"],
    ["wrap = 0", 1, "wrap: got 0"],
    ["wrap = 1979-05-27", 1, "wrap: got"],
    ["semantic = true\nwrap = = 3", 2, "invalid TOML"],
    ["in-place = true", 1, "pass --in-place on the command line"],
    ["no-validate = true", 1, "write validate = false"],
    ['proseWrap = "always"', 1, "it is Prettier's; use --wrap"],
    ["constructor = 1", 1, 'unknown key "constructor"'],
    ["__proto__ = 1", 1, "__proto__"],
    ['extensions = ["gfn"]', 1, 'plugin "gfn" is not supported'],
    ["[overrides]\nwrap = 3", 1, "[[overrides]]"],
    ["[[overrides]]\nwrap = 3", 1, "override 1 names no files"],
    ['[[overrides]]\nfile = ["a"]', 2, 'in override 1 (did you mean "files"?)'],
    ["[[overrides]]\nfiles = [1]", 2, "files: got [1]"],
    ['[[overrides]]\nfiles = ["a"]\nexclude = ["b"]', 3, "move it above the overrides"],
  ])("%j", (text, line, message) => {
    const error = sandbox({ ".mdfmt.toml": text }).error();
    expect(error).toMatchObject({ name: "MdfmtError", path: ".mdfmt.toml", line });
    expect(error.message).toContain(message);
  });

  test("in package.json", () => {
    expect(sandbox({ "package.json": '{\n"mdfmt": {,}}' }).error()).toMatchObject({ path: "package.json", line: 2 });
    expect(sandbox({ "package.json": '{"mdfmt": [1]}' }).error().message).toContain("use a table");
  });

  test.each([
    ["missing.toml", "no such file"],
    ["folder", "cannot read"],
    ["package.json", "no section"],
  ])("--config %s", (config, message) => {
    const error = sandbox({ "folder/": "", "package.json": "{}" }).error({ config });
    expect(error).toMatchObject({ name: "MdfmtError", path: config, message: expect.stringContaining(message) });
  });

  test("is reported once, and does not stop other folders", () => {
    const box = sandbox({ "bad/.mdfmt.toml": "x = 1" }, ["bad/a.md", "bad/b.md", "good/a.md"]);
    const { files, errors } = box.discover([".", "bad/a.md", "bad/b.md"]);
    expect([files, errors.map((error) => error.path)]).toEqual([["good/a.md"], ["bad/.mdfmt.toml"]]);
  });
});
