import { describe, expect, test } from "vitest";
import { adviceForFlag } from "../../src/config/foreign-flags.ts";
import { sandbox } from "./sandbox.js";

describe("mdformat", () => {
  test("its config implies its style", () => {
    const config = 'wrap = "no"\nnumber = true\nend_of_line = "crlf"\nvalidate = false\nextensions = ["gfm", "mkdocs"]';
    const box = sandbox({ ".mdformat.toml": `${config}\ncodeformatters = []\n[plugin.tables]\ncompact_tables = true` });
    expect(box.options("a.md")).toMatchObject({
      style: "mdformat",
      wrap: "no",
      number: true,
      endOfLine: "crlf",
      validate: false,
      dialect: "mkdocs",
      tables: "compact",
    });
  });

  test("excludes match whole paths from the config, and hit named files", () => {
    const exclude = 'exclude = ["CHANGES.md", "gen/**", "**/tmp/**", "docs/*.md", "plain", "[!a-y].md"]';
    const kept = ["a.md", "docs/deep/a.md", "plain/a.md", "sub/CHANGES.md", "sub/gen/a.md"];
    const excluded = ["CHANGES.md", "gen/x/a.md", "sub/tmp/a.md", "tmp/a.md", "docs/.a.md", "z.md"];
    const box = sandbox({ ".mdformat.toml": exclude }, kept, excluded);
    expect(box.files()).toEqual(kept);
    expect(box.files([...kept, ...excluded])).toEqual(kept);
    expect(box.files(["."], { cwd: "docs" })).toEqual(["deep/a.md"]);
    expect(box.files(["CHANGES.md"], { exclude: ["other"] })).toEqual(["CHANGES.md"]);
  });

  test("--extensions and --no-extensions", () => {
    const box = sandbox({ ".mdformat.toml": 'extensions = ["mkdocs"]' });
    const usual = ["gfm", "tables", "frontmatter", "footnote", "myst", "ado_toc"];
    expect(box.options("a.md", { extensions: usual }).dialect).toBe("auto");
    expect(box.options("a.md", { extensions: [] })).toMatchObject({ dialect: "auto", tables: "keep" });
    expect(box.options("a.md", { extensions: [], tables: "compact" }).tables).toBe("compact");
    expect(() => box.project({ extensions: ["tabels"] })).toThrow(/"tabels" is not supported.* tables/);
  });

  test.each([
    ['end-of-line = "lf"', 'did you mean "end_of_line"'],
    ['bullet = "*"', ".flowmarkrc.toml"],
    ["[plugin.mkdocs]\nalign_semantic_breaks_in_lists = true", "in [plugin.mkdocs] is not supported"],
  ])("%j gets advice", (text, message) => {
    expect(sandbox({ ".mdformat.toml": text }).error().message).toContain(message);
  });
});

describe("flowmark", () => {
  const config = '[formatting]\nsemantic = true\nlist_spacing = "loose"\n[file-discovery]\nextend-exclude = ["old/"]';

  test.each([
    [".flowmark.toml", config],
    ["flowmark.toml", config],
    ["pyproject.toml", `[project]\nname = "x"\n${config.replace(/^\[/gm, "[tool.flowmark.")}`],
  ])("%s implies its style, with sub-tables flattened", (name, text) => {
    const box = sandbox({ [name]: text }, ["a.md", "old/a.md"]);
    expect(box.options("a.md")).toMatchObject({ style: "flowmark", wrap: 88, semantic: true, listSpacing: "loose" });
    expect(box.files()).toEqual(["a.md"]);
  });

  test("a width of 0 or less is no limit", () => {
    expect(sandbox({ "flowmark.toml": "width = -1" }).options("a.md").wrap).toBe("no");
  });

  test("its discovery keys", () => {
    const text =
      'include = ["*.mdx"]\nexclude = ["b*"]\nrespect_gitignore = false\nforce-exclude = true\nfiles_max_size = 9';
    const box = sandbox({ "flowmark.toml": text, ".gitignore": "*" }, ["a.md", "a.mdx", "b.mdx", "dist/a.mdx"]);
    expect(box.files([".", "b.mdx"])).toEqual(["a.mdx", "dist/a.mdx"]);
    expect(box.project().settingsFor("a.md").filesMaxSize).toBe(9);
  });
});

describe("snapper", () => {
  test("its config implies sentences, and a format's table adds to it", () => {
    const general = 'extra_abbreviations = ["A"]\nmax_width = 70\nlang = "de"\ndefault_format = "org"';
    const tables = '[latex]\nextra_abbreviations = ["B"]\nmax_width = 50\n[rst]\nmax_width = 0';
    const box = sandbox({ ".snapperrc.toml": `${general}\n${tables}` });
    expect(box.options("a.md")).toMatchObject({ sentences: true, wrap: 70, abbreviations: ["A"], lang: "de" });
    expect(box.options("a.tex")).toMatchObject({ sentences: true, wrap: 50, abbreviations: ["A", "B"] });
    expect(box.options("a.rst").wrap).toBe(70);
    expect(box.options(undefined).format).toBe("org");
    expect(box.options(undefined, { format: "latex" }).wrap).toBe(50);
  });

  test("a width of 0 leaves the choice to .editorconfig", () => {
    const box = sandbox({ ".snapperrc.toml": "max_width = 0", ".editorconfig": "[*]\nmax_line_length = 99" });
    expect(box.options("a.org").wrap).toBe(99);
  });

  test("--max-width caps sentence lines", () => {
    expect(sandbox().options("a.md", { maxWidth: 40 })).toMatchObject({ sentences: true, wrap: 40 });
    expect(sandbox().options("a.md", { maxWidth: 0 })).toMatchObject({ sentences: true, wrap: "no" });
  });

  test("walks take its formats only with its config or an include", () => {
    const box = sandbox(["a.md", "a.org", "a.rst", "a.tex", "a.txt"]);
    expect(box.files()).toEqual(["a.md"]);
    expect(box.files(["."], { extendInclude: ["*.org"] })).toEqual(["a.md", "a.org"]);
    box.write(".snapperrc.toml", "");
    expect(box.files()).toEqual(["a.md", "a.org", "a.rst", "a.tex"]);
  });

  test("ignore fits a path or a base name, named or not", () => {
    const all = ["a.org", "x/refs.tex", "gen/a.org", "gen/deep/a.org"];
    const box = sandbox({ ".snapperrc.toml": 'ignore = ["*.tex", "gen/*"]' }, all);
    expect([box.files(), box.files(all)]).toEqual([["a.org"], ["a.org"]]);
  });

  test("a misspelled key is not passed over", () => {
    expect(sandbox({ ".snapperrc.toml": "[org]\nmax_widht = 3" }).error()).toMatchObject({
      message: 'unknown key "max_widht" in [org] (did you mean "max_width"?)',
      line: 2,
    });
  });
});

test.each([
  ["--write", "Prettier's --write is not supported: use -i"],
  ["-l", "use --check"],
  ["--print-width=80", "--print-width is not supported: use --width"],
  ["--neural", "snapper's --neural"],
  ["--model-path", "--lang"],
  ["--use-pandoc", "--format"],
  ["--surfaces", "--agent-base"],
  ["--compact-tables", "--tables compact"],
])("%s gets advice", (flag, message) => {
  expect(adviceForFlag(flag)).toContain(message);
});

test("a flag of no known tool gets none", () => {
  expect(["--wirte", "--constructor", "--"].map(adviceForFlag)).toEqual([undefined, undefined, undefined]);
});

test.each([
  ["md", "markdown"],
  ["tex", "latex"],
  ["cls", "latex"],
  ["txt", "plaintext"],
])("snapper's format %s is %s", (name, format) => {
  expect(sandbox({ ".snapperrc.toml": `format = "${name}"` }).options("notes").format).toBe(format);
});

test("snapper's * crosses folders, wherever it stands", () => {
  const files = ["drafts/a.md", "x/old/y/a.md", "x/b.md", "gen/z/c.md", "x/c.md"];
  const box = sandbox({ ".snapperrc.toml": 'ignore = ["draft*", "*/old/*.md", "gen*c.md"]' }, files);
  expect(box.files()).toEqual(["x/b.md", "x/c.md"]);
});

test("snapper's keys that ask for nothing pass, and the others are named", () => {
  const idle =
    'long_threshold = 99\nclause_breaks = false\n[code.rust]\nline_comment = "//"\n[latex]\nverbatim_envs = []';
  expect(sandbox({ ".snapperrc.toml": idle }).options("a.md").sentences).toBe(true);
  expect(sandbox({ ".snapperrc.toml": "clause_breaks = true" }).error().message).toContain("is not supported");
});

test.each(["cache", "incremental"])("flowmark-rs's %s is read, and its cache folder is not", (key) => {
  const box = sandbox({
    "flowmark.toml": `[performance]\n${key} = false\ncache-dir = "a"\nincremental_cache_dir = "b"`,
  });
  expect(box.project().runOptions()).toEqual({ cache: false });
});

test("a shared file that does not parse is an error only if it has our section", () => {
  const box = sandbox({
    "../.mdfmt.toml": 'bullet = "+"',
    "pyproject.toml": '[project]\nname = {{ name }}\n[tool.poetry.dependencies]\nflowmark = "1"\n[tool.flowmark-x]',
    "package.json": '{ "devDependencies": { "mdfmt": {{ version }} } }',
  });
  expect(box.options("a.md").bullet).toBe("+");
  for (const section of ["[tool.flowmark]", "[tool.flowmark.formatting]", "[tool]\nflowmark.width = 1"]) {
    box.write("pyproject.toml", `name = {{ name }}\n${section}`);
    expect(box.error()).toMatchObject({ path: "pyproject.toml", line: 1 });
  }
});

test("a number or a switch may be typed in quotes, in any config", () => {
  const own = 'wrap = "40"\nsemantic = "true"\njobs = "1"\n[code-formatters]\nsh = { command = "x", timeout = "2" }';
  const box = sandbox({
    ".mdfmt.toml": `${own}\n[[overrides]]\nfiles = "b.md"\nwidth = " 50"`,
    "m/.mdformat.toml": 'wrap = "60"',
    "s/.snapperrc.toml": 'max_width = "70"',
    "f/flowmark.toml": 'width = "80"',
    "p/package.json": '{ "mdfmt": { "wrap": "90" } }',
  });
  const files = ["a.md", "b.md", "m/a.md", "s/a.md", "f/a.md", "p/a.md"];
  expect(files.map((file) => box.options(file).wrap)).toEqual([40, 50, 60, 70, 80, 90]);
  expect(box.options("a.md").semantic).toBe(true);
  expect(box.project().settingsFor("a.md").addons.codeFormatters).toEqual([["sh", { command: "x", timeout: 2 }]]);
  expect(sandbox({ ".mdfmt.toml": 'wrap = "40px"' }).error().message).toContain('got "40px"');
});
