import { describe, expect, it } from "vitest";
import { parse, toHtml } from "../../src/index.ts";

/** Formulas shrink to their letters, and line breaks between tags go. */
function brief(html) {
  return html
    .replace(/<(\w+) class="math math-(\w+)"><math(.*?<\/math>)<\/\1>/gs, (_, tag, mode, inside) => {
      return `[${mode} ${`<${inside}`.replace(/<[^>]*>/g, "")}]`;
    })
    .replace(/(?<=>)\n+|\n+(?=<)/g, "")
    .trim();
}

const box = (name, title, body) =>
  `<div class="admonition ${name}"><p class="admonition-title">${title}</p>${body}</div>`;
const note = (body) => box("note", "Note", body);
const alert = (body) =>
  `<div class="markdown-alert markdown-alert-note"><p class="markdown-alert-title">Note</p>${body}</div>`;

const CASES = {
  "inline syntax": [
    [
      "==a *b*== ^^c^^ x^2^ H~2~O ~~d~~",
      "<p><mark>a <em>b</em></mark> <ins>c</ins> x<sup>2</sup> H<sub>2</sub>O <del>d</del></p>",
    ],
    ["==a\\=\\=b== \\==c== &#61;=d==", "<p><mark>a==b</mark> ==c== ==d==</p>"],
    ["a == b == c `==d==`", "<p>a == b == c <code>==d==</code></p>"],
    ["a >! *b* !<", '<p>a <span class="spoiler" tabindex="0"><em>b</em></span></p>'],
    [">! a !< b", '<p><span class="spoiler" tabindex="0">a</span> b</p>'],
    ["[[A b#C d|*e*]]", '<p><a href="A%20b#c-d" class="wikilink"><em>e</em></a></p>'],
    ["![[a.png|100]]", '<p><img src="a.png" alt="a.png" width="100"></p>'],
    [
      "[漢(かん)字(じ)] {本|ほん} {a|b}",
      "<p><ruby>漢<rt>かん</rt></ruby><ruby>字<rt>じ</rt></ruby> <ruby>本<rt>ほん</rt></ruby> {a|b}</p>",
    ],
    [
      "[本(ほん)](u) [日本語(Japanese)](v)",
      '<p><a href="u"><ruby>本<rt>ほん</rt></ruby></a> <a href="v">日本語(Japanese)</a></p>',
    ],
    [
      'C++ `C++` AC++\n\n*[C++]: A "language"',
      '<p><abbr title="A &quot;language&quot;">C++</abbr> <code>C++</code> AC++</p>',
    ],
    ["a [key:: b]", "<p>a [key:: b]</p>"],
    ["key:: [[a]]", '<p>key:: <a href="a" class="wikilink">a</a></p>'],
  ],
  math: [
    ["$a*b$ and $c*d$ \\(x^2\\) $`y`$", "<p>[inline a∗b] and [inline c∗d] [inline x2] [inline y]</p>"],
    ["$5 and $6, \\[sic\\], file\\(s\\), $($x)", "<p>$5 and $6, [sic], file(s), $($x)</p>"],
    ["$$ x $$", "[display x]"],
    ["a\n$$ x $$ b", "<p>a\n[display x] b</p>"],
    ["$$\na\n=\n\nb\n$$\nafter", "[display a=b]<p>after</p>"],
    ["```math\nx\n```", "[display x]"],
    ["$\\nothing$", '<p><span class="math math-inline math-error">$\\nothing$</span></p>'],
  ],
  blocks: [
    ["> [!NOTE]\n> a", alert("<p>a</p>")],
    ["> [!NOTE]\n> T\n> : d", alert("<dl><dt>T</dt><dd>d</dd></dl>")],
    [">! a\n>!\n>! b", '<div class="spoiler" tabindex="0"><p>a</p><p>b</p></div>'],
    ["A\nB\n: c\n: d\nE\n: f\nlazy", "<dl><dt>A</dt><dt>B</dt><dd>c</dd><dd>d</dd><dt>E</dt><dd>f\nlazy</dd></dl>"],
    ["!!! note\n    !!! note\n        - *a*\nb", `${note(note("<ul><li><em>a</em></li></ul>"))}<p>b</p>`],
    ["A\n\n:   b\n\n    c", "<dl><dt>A</dt><dd><p>b</p><p>c</p></dd></dl>"],
    ["a\n!!! note\n    b\nc", `<p>a</p>${note("<p>b</p>")}<p>c</p>`],
    ['!!! tip "*T*"\n\n    !!! note\n        a', box("tip", "<em>T</em>", note("<p>a</p>"))],
    [
      "???+ tip\n    a",
      '<details class="admonition tip" open><summary class="admonition-title">Tip</summary><p>a</p></details>',
    ],
    ["- a\n\n\t!!! note\n\t\tb", `<ul><li><p>a</p>${note("<p>b</p>")}</li></ul>`],
    [
      "!!! note\n    [a]\n\n    [b]: /b\n\n[b]\n\n[a]: /a",
      `${note('<p><a href="/a">a</a></p>')}<p><a href="/b">b</a></p>`,
    ],
    ["!!! note\n    [a]\n    ```\n    b\n\n[a]: /a", note('<p><a href="/a">a</a></p><pre><code>b</code></pre>')],
    ["<!-- mdfmt-off -->\n!!! note\n    $x$\n\n<!-- mdfmt-on -->", note("<p>[inline x]</p>")],
    ["---\ntitle: a\n---\nb", "<p>b</p>"],
    ["```js\nlet a\n```", '<pre><code class="language-js"><span class="hljs-keyword">let</span> a</code></pre>'],
    ["```constructor\na\n```", '<pre><code class="language-constructor">a</code></pre>'],
  ],
  containers: [
    [
      '[details="*T*"]\n- a\n[/details]',
      '<details class="admonition details"><summary class="admonition-title"><em>T</em></summary><ul><li>a</li></ul></details>',
    ],
    ["- a\n  > !!! note\n  >     b", `<ul><li>a<blockquote>${note("<p>b</p>")}</blockquote></li></ul>`],
    ["::: note\n    a\n:::", note("<p>a</p>")],
    [":::{code} text\n*a*\n:::", '<pre><code class="language-text">*a*</code></pre>'],
    ["{% if a %}\n::: note\nb\n:::\n{% endif %}", `<p>{% if a %}</p>${note("<p>b</p>")}<p>{% endif %}</p>`],
    ["{% raw %}\n\n!!! note\n    b\n\n{% endraw %}", `<p>{% raw %}</p>${note("<p>b</p>")}<p>{% endraw %}</p>`],
    ["::: a\n::: note\nb\n:::\n:::", `<div class="a">${note("<p>b</p>")}</div>`],
    ["::: note\n- a\n:::\nb", `${note("<ul><li>a</li></ul>")}<p>b</p>`],
    [":::tip[T]\n| a |\n| - |\n:::", box("tip", "T", "<table><thead><tr><th>a</th></tr></thead></table>")],
    ["::: note\n<hr>\n:::", note("<hr>")],
    ["::: note\n\n    a\n\n:::", note("<pre><code>a</code></pre>")],
    [
      ":::{figure} a.png\n:alt: A\n\nb\n:::",
      '<figure class="figure"><img src="a.png" alt="A"><figcaption>b</figcaption></figure>',
    ],
  ],
  "syntax with no rendering": [
    ["a\n::: open\nb", "<p>a\n::: open\nb</p>"],
    ["a\n{% if b %}\n*c*\n{% endif %}\nd\n{: .e }", "<p>a\n{% if b %}<em>c</em>{% endif %}\nd\n{: .e }</p>"],
    [": no term", "<p>: no term</p>"],
    ["a\n\n~ Anon", "<p>a</p><p>~ Anon</p>"],
    [".. unknown:: *a*", "<p>.. unknown:: <em>a</em></p>"],
    ["```{python}\n\n```", '<pre><code class="language-{python}"></code></pre>'],
    [
      "{{ *a* }}\n\n{% raw %}\n\n*b*\n\n{% endraw %}",
      "<p>{{ <em>a</em> }}</p><p>{% raw %}</p><p><em>b</em></p><p>{% endraw %}</p>",
    ],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  it.each(cases)("renders %j", (source, expected) => {
    expect(brief(toHtml(source))).toBe(expected);
    expect(brief(toHtml(parse(source)))).toBe(expected);
    expect(brief(toHtml(parse(source, { containers: true })))).toBe(expected);
    expect(brief(toHtml(source, { parser: "remark" }))).toBe(expected);
  });
});

const STYLES = {
  fenced: (name, argument, lines) => ["```{" + name + "} " + argument, ...lines, "```"].join("\n"),
  rst: (name, argument, lines) => [`.. ${name}:: ${argument}`, ...lines.map((line) => line && `   ${line}`)].join("\n"),
};

describe.each(Object.entries(STYLES))("%s directives", (_, directive) => {
  it("renders an admonition", () => {
    const source = directive("warning", "*T*", [":class: big", "", "- a"]);
    expect(brief(toHtml(source))).toBe(box("warning big", "<em>T</em>", "<ul><li>a</li></ul>"));
  });

  it("renders an image", () => {
    const source = directive("image", "a b.png", [
      ":alt: A",
      ":width: 80px",
      ":height: x",
      ":align: left",
      ":target: /u",
    ]);
    expect(brief(toHtml(source))).toBe(
      '<div class="block-image"><a href="/u"><img src="a%20b.png" alt="A" width="80" class="align-left"></a></div>',
    );
  });

  it("renders a figure", () => {
    expect(brief(toHtml(directive("figure", "a.png", [":figwidth: 50%", "", "b", "", "c"])))).toBe(
      '<figure class="figure" style="width:50%"><img src="a.png" alt=""><figcaption>b</figcaption>' +
        '<div class="legend"><p>c</p></div></figure>',
    );
  });

  it("lists the headings within the levels", () => {
    const source = `${directive("toc", "T", [":min-level: 2", ":max-level: 2", ":collapse:"])}\n\n# A\n## B\n### C`;
    expect(brief(toHtml(source))).toContain(
      '<details class="toc"><summary>T</summary><ul><li><a href="#b">B</a></li></ul></details>',
    );
  });
});

describe("ids", () => {
  const idsOf = (source, options) => [...toHtml(source, options).matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);

  it("gives headings the slugs of their dialect", () => {
    expect(idsOf("# Café\n# Café\n# B {#own}")).toEqual(["café", "café-1", "own"]);
    expect(idsOf("# Café\n# Café", { dialect: "mkdocs" })).toEqual(["cafe", "cafe_1"]);
  });

  it("lets no heading that --toc cannot see take a slug", () => {
    expect(idsOf("```{note}\n# A\n```\n\n# A")).toEqual(["a-1", "a"]);
  });

  it("numbers tasks in order, around the headings' ids", () => {
    expect(idsOf("# Task 2\n- [ ] a\n  - [x] b\n\n- [ ] c")).toEqual(["task-2", "task-1", "task-2-1", "task-3"]);
  });
});
