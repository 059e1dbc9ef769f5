import { describe, expect, it } from "vitest";
import { check, fromHtml, MdfmtError, toHtml } from "../../src/index.ts";
import { sandbox } from "../cli/sandbox.js";

describe("fromHtml", () => {
  it.each([
    ["", ""],
    ["<title>T</title><style>p{}</style><script>a()</script><p><!-- c -->*a*", "\\*a\\*\n"],
    ['<h1 id="a">A</h1><h2 id="x">B<br>C</h2>', "# A\n\n## B<br>C {#x}\n"],
    ["<b>Note: </b>a<i> b<br></i>c <del>d <del>e</del></del>", "**Note:** a *b*\\\nc ~~d e~~\n"],
    ['<p><a href="u">a<br></a></p>', "[a](u)\n"],
    ['<pre><code class="lang-py">a\n\n</code></pre>', "```py\na\n\n```\n"],
    ["<p><code>a<br><br>b</code>", "<code>a\\\n\\\nb</code>\n"],
    ["<table><tr><th>a<tr><td>1\n2|</table><table></table>", "| a     |\n| ----- |\n| 1 2\\| |\n"],
    ['<table><td colspan="2">a</table>', '<table><tbody><tr><td colspan="2">a</td></tr></tbody></table>\n'],
    ['<p><img src="a" width="3" onload="a()">', '<p><img src="a" width="3"></p>\n'],
    ['<ol type="a"><li>x</ol>', '<ol type="a"><li>x</li></ol>\n'],
    ['<math><annotation encoding="application/x-tex">a_1</annotation></math>', "$a_1$\n"],
    ['<base href="https://a.example/x/"><a href="y">y</a> <a href="#z">z</a>', "[y](https://a.example/x/y) [z](#z)\n"],
    ['<base href="/x/"><a href="../y">y</a>', "[y](/y)\n"],
    ['<base href="x/"><a href="y">y</a>', "[y](x/y)\n"],
  ])("converts %j", (html, markdown) => {
    expect(fromHtml(html)).toBe(markdown);
    expect(check(markdown)).toBe(true);
  });

  it.each([
    "a[^é] ~~b~~\n\n[^é]: Note.\n",
    "> [!NOTE]\n> Hi.\n",
    "- [x] a\n  1. b\n\n  2. c\n- [ ] d\n",
    "|   a |\n| --: |\n| `b` |\n",
    "<details>\n\n<summary>a</summary>\n\n*b*\n\n</details>\n",
  ])("gives back the page of %j", (markdown) => {
    const converted = fromHtml(toHtml(markdown));
    expect(toHtml(converted)).toBe(toHtml(markdown));
    expect(converted.includes("<")).toBe(markdown.includes("<"));
  });

  it.each([
    "!!! note",
    "a\n: b",
    ".. note:: a",
    "$$</p>\n<p>x</p>\n<p>$$",
    "==a== ^^b^^ 2^10^ H~2~O $c$ \\(x^2\\) [[d]] >! e !&lt;",
    "==<em>a</em>== <code>2^10^ {{ b }}</code>",
  ])("keeps %j as text", (text) => {
    const html = `<p>${text}</p>\n`;
    for (const dialect of ["auto", "mkdocs"]) expect(toHtml(fromHtml(html, { dialect }), { dialect })).toBe(html);
  });

  it("writes what the dialect can read, in the given style", () => {
    expect(fromHtml('<p>{a} <img src="b" width="3">', { dialect: "mdx" })).toBe('\\{a} <img src="b" width="3" />\n');
    expect(fromHtml("<del>a</del>", { dialect: "commonmark" })).toBe("<del>a</del>\n");
    expect(fromHtml("<ul><li>It rained. We left.", { bullet: "*", sentences: true })).toBe(
      "* It rained.\n  We left.\n",
    );
  });

  it("refuses what is no text, or nested too deeply", () => {
    expect(() => fromHtml(1)).toThrow(MdfmtError);
    expect(() => fromHtml("<span>".repeat(20_000))).toThrow(/nested too deeply/);
  });
});

describe("--format html", () => {
  it("writes UTF-8, whatever it read", () => {
    const box = sandbox({ "a.html": Buffer.from("<h1>é &rarr;</h1>\r\n", "latin1") });
    expect(box.run(["--format", "html", "--encoding", "latin1", "a.html", "-o", "a.md"]).status).toBe(0);
    expect(box.read("a.md")).toBe("# é →\n");
  });

  it.each([["-i"], ["--check"], ["--diff"], ["-o", "a.html"]])("refuses %s", (...args) => {
    const box = sandbox({ "a.html": "<h1>a</h1>" });
    const { status, stderr } = box.run(["--format", "html", "a.html", ...args]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("HTML")]);
    expect(box.read("a.html")).toBe("<h1>a</h1>");
  });

  it("cannot come from a config", () => {
    const { status, stderr } = sandbox({ ".mdfmt.toml": 'format = "html"' }).run([], { input: "<p>a" });
    expect([status, stderr]).toEqual([2, expect.stringContaining("a config cannot set the format html")]);
  });
});

it.each([[["html"]], [[]]])("writes nothing under the name of a PDF, with %j", (command) => {
  const box = sandbox({ "a.md": "# a\n" });
  const { status, stderr } = box.run([...command, "a.md", "-o", "a.PDF"]);
  expect([status, stderr, box.list()]).toEqual([2, expect.stringContaining("print that page"), ["a.md"]]);
});

it("renders no link within one that is written as tags", () => {
  expect(toHtml('<a href="x">www.a.example</a> www.b.example')).toBe(
    '<p><a href="x">www.a.example</a> <a href="http://www.b.example">www.b.example</a></p>\n',
  );
});
