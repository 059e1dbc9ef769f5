import { describe, expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

describe("layers", () => {
  test("a flag wins even when it has the default value", () => {
    const box = sandbox({ ".mdfmt.toml": 'wrap = 60\nsemantic = true\nbullet = "*"\nnumber = true' });
    const flags = { wrap: "keep", bullet: "-", number: false };
    expect(box.options("a.md", flags)).toMatchObject({ ...flags, semantic: false });
  });

  test("files of one folder share settings only where nothing tells them apart", () => {
    const box = sandbox({
      "overridden/.mdfmt.toml": '[[overrides]]\nfiles = ["b.md"]\nwrap = 60',
      "edited/.editorconfig": "[b.md]\nend_of_line = crlf",
    });
    const project = box.project();
    const valuesOf = (name, ...files) => files.map((file) => project.settingsFor(file).options[name]);
    expect(valuesOf("wrap", "overridden/a.md", "overridden/b.md", "overridden/c.md")).toEqual(["keep", 60, "keep"]);
    expect(valuesOf("endOfLine", "edited/a.md", "edited/b.md", "edited/c.md")).toEqual(["keep", "crlf", "keep"]);
    expect(valuesOf("dialect", "a.md", "b.mdx", "c.md")).toEqual(["auto", "mdx", "auto"]);
  });

  test("later overrides beat earlier ones, and flags beat them all", () => {
    const config =
      'wrap = 1\n[[overrides]]\nfiles = "*.md"\nwrap = 2\nnumber = true\n[[overrides]]\nfiles = "b.md"\nwidth = 3';
    const box = sandbox({ ".mdfmt.toml": config });
    expect(["a.mdx", "a.md", "b.md"].map((file) => box.options(file).wrap)).toEqual([1, 2, 3]);
    expect(box.options("b.md", { width: 4 })).toMatchObject({ wrap: 4, number: true });
  });

  test.each([
    [["README.md"], "a/b/README.md", true],
    [["/README.md"], "a/README.md", false],
    [["./README.md"], "README.md", true],
    [["docs/*.md"], "docs/a/b.md", false],
    [["docs/*"], "docs/a/b.md", false],
    [["docs/**"], "docs/.a/b.md", true],
    [["docs/"], "docs/a/b.md", true],
    [["*.{md,mdx}"], "a/b.mdx", true],
    [["docs/**", "!docs/api"], "docs/api/b.md", false],
    [["!docs/**"], "a.md", true],
    [["(draft).md"], "(draft).md", true],
  ])("files = %j and %s", (files, file, fits) => {
    const box = sandbox({ "package.json": JSON.stringify({ mdfmt: { overrides: [{ files, number: true }] } }) });
    expect(box.options(file).number).toBe(fits);
  });

  test("equal settings are one object of plain data", () => {
    const project = sandbox({ ".mdfmt.toml": '[[overrides]]\nfiles = "c.md"\nwrap = 9' }).project();
    expect(project.settingsFor("x/b.markdown")).toBe(project.settingsFor("a.md"));
    expect(project.settingsFor("c.md")).not.toBe(project.settingsFor("a.md"));
    expect(structuredClone(project.settingsFor("c.md"))).toEqual(project.settingsFor("c.md"));
  });
});

describe("format", () => {
  test("comes from the extension", () => {
    const box = sandbox();
    const formats = ["a.MD", "a.txt", "a.org", "a.tex", "a.rst", undefined].map((file) => box.options(file).format);
    expect(formats).toEqual(["markdown", "plaintext", "org", "latex", "rst", "markdown"]);
  });

  test.each(["a.yaml", "Makefile", "a.sty"])("%s is refused unless asked for", (file) => {
    const box = sandbox();
    expect(() => box.options(file)).toThrow("--format");
    expect(() => box.options(file, { extendInclude: ["*"] })).toThrow("--format");
    expect(box.options(file, { format: "plaintext" }).format).toBe("plaintext");
    expect(box.options(file, { extendInclude: [file] }).format).toBe("markdown");
  });

  test("a config's format yields to the extension, unless an override gives it", () => {
    const box = sandbox({ ".mdfmt.toml": 'format = "org"\n[[overrides]]\nfiles = "*.txt"\nformat = "rst"' });
    expect(["a.md", "NOTES", "a.txt"].map((file) => box.options(file).format)).toEqual(["markdown", "org", "rst"]);
  });
});

describe("dialect", () => {
  test.each([
    ["no site", {}, "auto"],
    ["MkDocs", { "mkdocs.yml": "site_name: x" }, "mkdocs"],
    ["Jekyll", { "_config.yml": "title: x\nrepository: a/b" }, "jekyll"],
    ["an empty Jekyll config", { "_config.yml": "" }, "jekyll"],
    ["the nearer of two", { "mkdocs.yml": "", "docs/_config.yml": "theme: minima" }, "jekyll"],
    ["a site beside the file", { "other/mkdocs.yml": "" }, "auto"],
    ["Hexo", { "_config.yml": "title: x\nsource_dir: source" }, "auto"],
    ["Hexo by its package", { "_config.yml": "title: x", "package.json": '{"hexo": {}}' }, "auto"],
    ["Hugo", { "hugo.toml": "" }, "hugo"],
    ["Hugo by its old name", { "config.yaml": "baseURL: /" }, "hugo"],
    ["Hugo by its folder", { "config/_default/hugo.yaml": "title: x" }, "hugo"],
    ["Zola", { "config.toml": 'base_url = "/"' }, "auto"],
    ["Docusaurus", { "docusaurus.config.ts": "throw new Error('never run')" }, "mdx"],
    ["Docusaurus with CommonMark", { "docusaurus.config.js": "markdown: { format: 'detect' }" }, "auto"],
    ["Sphinx with MyST", { "conf.py": 'extensions = [\n  "myst_parser",\n]' }, "myst"],
    ["Sphinx without it", { "conf.py": 'extensions = []  # "myst_parser"' }, "auto"],
    ["mystmd", { "myst.yml": "" }, "myst"],
    ["Quarto", { "_quarto.yml": "" }, "pandoc"],
    ["VitePress", { ".vitepress/theme/index.ts": "" }, "vitepress"],
    ["Nuxt", { "nuxt.config.ts": "" }, "mdc"],
    ["Jupyter Book", { "_config.yml": "execute:\n  execute_notebooks: force" }, "myst"],
    ["Jupyter Book by its contents", { "_config.yml": "title: x", "_toc.yml": "" }, "myst"],
    ["a config's choice", { "mkdocs.yml": "", ".mdfmt.toml": 'dialect = "gfm"' }, "gfm"],
  ])("%s", (_title, files, dialect) => {
    expect(sandbox(files).options("docs/guide/a.md").dialect).toBe(dialect);
  });

  test.each([
    ["mkdocs.yml", "markdown_extensions:\n  - toc\n  - nl2br", "keep"],
    ["mkdocs.yml", "markdown_extensions: [toc, markdown.extensions.nl2br]", "keep"],
    ["mkdocs.yml", "site_name: About nl2br\nmarkdown_extensions:\n  # - nl2br", 40],
    ["_config.yml", "kramdown:\n  hard_wrap: true", "keep"],
    ["_config.yml", "kramdown:\n  hard_wrap: false # hard_wrap: true", 40],
  ])("line breaks stay where a site shows them: %s with %j", (name, text, wrap) => {
    const box = sandbox({ [name]: text });
    const optionsWith = (flags) => box.project({ wrap: 40, sentences: true, ...flags }).settingsFor("a.md").options;
    expect(optionsWith({})).toMatchObject({ wrap, sentences: wrap !== "keep" });
    expect(optionsWith({ dialect: "gfm" })).toMatchObject({ wrap: 40, sentences: true });
  });

  test(".mdx beats the site", () => {
    expect(sandbox({ "mkdocs.yml": "" }).options("a.mdx").dialect).toBe("mdx");
  });
});

describe(".editorconfig", () => {
  test("gives the line ending and encoding, below config", () => {
    const box = sandbox({
      ".editorconfig": "[*]\r\nEnd_Of_Line = CRLF\r\ncharset = latin1 ; old\r\n[new.md]\r\ncharset = utf-8",
      "sub/.mdfmt.toml": 'end-of-line = "keep"\nencoding = "koi8-r"',
    });
    const settings = (file) => box.project().settingsFor(file);
    expect(settings("a.md")).toMatchObject({ encoding: "latin1", options: { endOfLine: "crlf" } });
    expect(settings("new.md").encoding).toBeUndefined();
    expect(settings("sub/a.md")).toMatchObject({ encoding: "koi8-r", options: { endOfLine: "keep" } });
  });

  test("nearer files win, up to the root one", () => {
    const box = sandbox({
      ".editorconfig": "[*]\nend_of_line = crlf",
      "other/.editorconfig": "[*]\nindent_size = 2",
      "unset/.editorconfig": "[*]\nend_of_line = unset",
      "root/.editorconfig": "root = true",
    });
    const endings = ["other", "unset", "root"].map((folder) => box.options(`${folder}/a.md`).endOfLine);
    expect(endings).toEqual(["crlf", "keep", "keep"]);
  });

  test.each([
    [{}, "keep"],
    [{ sentences: true }, 100],
    [{ semantic: true }, 100],
    [{ semantic: true, width: 70 }, 70],
    [{ sentences: true, width: 0 }, "no"],
    [{ semantic: true, style: "flowmark" }, 88],
  ])("max_line_length with %j", (flags, wrap) => {
    expect(sandbox({ ".editorconfig": "[*.md]\nmax_line_length = 100" }).options("a.md", flags).wrap).toBe(wrap);
  });

  test.each([
    ["*.md", "a/b.md", true],
    ["*.py", "a.md", false],
    ["*.{md,{rst,org}}", "a.org", true],
    ["{a.md,b.md}", "x/b.md", true],
    ["{a}.md", "{a}.md", true],
    ["docs/*.md", "x/docs/a.md", false],
    ["/a.md", "x/a.md", false],
    ["docs/**.md", "docs/x/y/a.md", true],
    ["docs/**/a.md", "docs/a.md", true],
    ["[!a]?.md", "bc.md", true],
    ["[!a]?.md", "ac.md", false],
    ["ch{3..12}.md", "ch10.md", true],
    ["ch{3..12}.md", "ch13.md", false],
    ["a+\\*.md", "a+*.md", true],
    ["{a,b.md", "b.md", false],
  ])("[%s] and %s", (glob, file, fits) => {
    expect(sandbox({ ".editorconfig": `[${glob}]\nend_of_line = lf` }).options(file).endOfLine === "lf").toBe(fits);
  });
});

describe("--show-config", () => {
  const files = {
    ".mdfmt.toml":
      'style = "mdformat"\nsemantic = true\nextend-exclude = ["old"]\n[[overrides]]\nfiles = "*.md"\nbullet = "*"',
    ".editorconfig": "[*]\nmax_line_length = 100",
    "mkdocs.yml": "",
  };

  test("says where each value comes from", () => {
    const text = sandbox(files)
      .project({ sentences: true, extendExclude: ["new"] })
      .describe("old/a.md");
    expect(text.replace(/ +/g, " ").split("\n")).toEqual(
      expect.arrayContaining([
        "# Config file: .mdfmt.toml",
        "# This file is ignored: walks pass over it.",
        "wrap = 100 # .editorconfig",
        "sentences = true # the command line",
        "semantic = false # the command line",
        'bullet = "*" # .mdfmt.toml, override 1',
        'end-of-line = "lf" # style mdformat',
        'dialect = "mkdocs" # mkdocs.yml',
        "smartquotes = false # default",
        'extend-exclude = ["old", "new"] # .mdfmt.toml and the command line',
      ]),
    );
  });

  test("takes a folder", () => {
    expect(sandbox({ "sub/.mdfmt.toml": "wrap = 60" }).project().describe("sub")).toContain("wrap = 60 ");
  });

  test("prints a config that gives the same options", () => {
    const box = sandbox(files);
    box.write("shown.toml", box.project().describe("a.md"));
    expect(box.options("a.md", { config: "shown.toml" })).toEqual(box.options("a.md"));
  });
});
