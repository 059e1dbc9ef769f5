import { expect, test } from "vitest";
import { sandbox } from "../cli/sandbox.js";

function lint(files, ...args) {
  const { stdout } = sandbox(files).run(["lint", "--output-format", "json", ...args]);
  return JSON.parse(stdout).map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`);
}

test("finds each kind of problem, at its place", () => {
  const files = {
    "a.md": [
      "# A",
      "[1](no.md) [2](B.md) [3](b.md#no) [4](#no) [5](nothing) [6](no.html)",
      '<img src="no.png"> [used] *[x y][no]* [no][] note[^no]',
      "### Deep {#a}",
      '<a id="twice"></a><a id="twice"></a>',
      "[used]: b#no",
    ].join("\r\n\r\n"),
    "b.md": '!!! note\n    Text\n\n    === "Tab"\n\n        [1](no.md) [ref]\n\n[ref]: no.md\n',
  };
  expect(lint(files)).toEqual(
    [
      ...["3:1 broken-link", "3:12 broken-link", "3:22 broken-anchor", "3:35 broken-anchor", "3:44 broken-link"],
      ...["3:57 broken-link", "5:1 broken-link", "5:28 undefined-reference", "5:39 undefined-reference"],
      ...["5:50 undefined-footnote", "7:1 skipped-heading-level", "7:1 duplicate-id", "9:19 duplicate-id"],
      "11:1 broken-anchor",
    ]
      .map((found) => `a.md:${found}`)
      .concat("b.md:6:9 broken-link", "b.md:8:1 broken-link"),
  );
});

test("raises no false alarm", () => {
  const links = (...urls) => `${urls.map((url) => `[a](${url})`).join(" ")}\n`;
  const files = {
    "paths.md": links(
      "/x",
      "//x",
      "https://x.invalid/y",
      "mailto:a@b",
      "d",
      "d/",
      "d/index.html#d",
      "t",
      "t.html?q#t",
      "a%20b.txt#x",
      "",
      "api/x.html",
      "../../issues",
      "{{url}}",
    ),
    "a b.txt": "",
    "d/README.md": "# D\n",
    "t.md": `# T\n\n# T\n\n# É & f\n\n<h2>In HTML</h2>\n\n<a name=old></a>\n\n${links("#t-1", "#%C3%A9--f", "#T", "#old", "#in-html", "#", "#top", "#L3")}`,
    "prose.md":
      "[x] a[i][j] [1][2] [a-z][0-9] [^a-z] \\[a][bc] `[a][bc]` <code>[a][bc]</code> $[a][bc]$\n\n[unused]: no.md\n",
    "ids.md": `## A {#one}\n\n## B\n{: #two }\n\ntext\n{: #three}\n\n${links("#one", "#two", "#three")}`,
    "ignored.md":
      "<!-- mdfmt-ignore -->\n[a](no.md) [a][no]\n\n{% highlight md %}\n\n[a](no.md)\n\n{% endhighlight %}\n",
    "myst.md": "(label)=\n# A\n\n```{note}\nb\n```\n\n[a](#label)\n",
    "include.md": "{% include x.md %}\n\n[a][shared] [a](#shared)\n",
    "liquid.md": "[a][home]\n\n[home]: {{ site.url }}/\n",
    "vite.md": `---\na: 1\n---\n\n# 1. a.b\n\n${links("#_1-a-b")}`,
    "mk/mkdocs.yml": "auto_append: [x]",
    "mk/a.md": `# A & b\n\n# A & b\n\n<!-- md:option x.y -->\n\n=== "My tab"\n\n    [a][shared] ${links("#a-b_1", "#my-tab", "#+x.y", "../b/")}`,
    "mk/b.md": "",
    "jk/_config.yml": "",
    "jk/a.md": links("../permalink/"),
  };
  expect(lint(files)).toEqual([]);
});

test("reads an admonition in a list, and containers in one another", () => {
  const files = {
    "a.md": "- a\n\n    !!! note\n\n        ## Inner\n\n        [a](no.md) [b](#inner) [c](b.md#deep) [d](b.md#box)\n",
    "b.md": '> ::: tip {#box}\n> === "T"\n>\n>     # Deep\n>\n>     [a](a.md#outer)\n> :::\n',
  };
  expect(lint(files)).toEqual(["a.md:7:9 broken-link", "b.md:6:7 broken-anchor"]);
});

test("reads the Markdown inside a plugin's syntax, if it may load the plugin", () => {
  const library = new URL("../../dist/index.js", import.meta.url);
  const files = {
    "a.md": "```{card}\n# In\n[a](no.md)\n```\n\n[b](#in)\n",
    "card.mjs": `import { directiveSyntax } from "${library}"; export default directiveSyntax({ name: "card" });`,
    ".mdfmt.toml": 'plugins = ["./card.mjs"]',
  };
  expect(lint(files, "--trust")).toEqual(["a.md:3:1 broken-link"]);
  expect(lint(files)).toEqual(["a.md:6:1 broken-anchor"]);
});

test("follows the project's discovery, and links into files that it skips", () => {
  const files = {
    "a.md": "[a](skip/b.md#no)\n",
    "skip/b.md": "[a](no.md)\n",
    ".mdfmt.toml": 'extend-exclude = ["skip"]',
  };
  expect(lint(files)).toEqual(["a.md:1:1 broken-anchor"]);
  expect(lint(files, "--disable", "broken-anchor")).toEqual([]);
});

test("has every output format, and the exit codes", () => {
  const box = sandbox({ "d/a.md": "[a](no.md)\n", "d/ok.md": "" });
  const run = (...args) => box.run(["lint", ...args], { input: "[a](ok.md)" });
  expect(run()).toMatchObject({ status: 1, stderr: "1 problem in 2 files\n" });
  expect(run("--output-format", "github").stdout).toMatch(/^::warning file=d\/a.md,line=1,col=1,/);
  expect(JSON.parse(run("--output-format", "sarif").stdout).runs[0].results[0].ruleId).toBe("mdfmt/broken-link");
  expect(run("--stdin-filepath", "d/new.md").status).toBe(0);
  expect(run("-").stdout).toContain("<stdin>:1:1");
  expect(run("--disable", "typo").status).toBe(2);
  box.write("bad.md", Buffer.from([0xff, 0, 1]));
  expect(run()).toMatchObject({ status: 2, stdout: expect.stringContaining("d/a.md:1:1") });
});
