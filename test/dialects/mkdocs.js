export const words = [
  ...[":material-check:{ .a }", "[a](/u){ .md-button }", "![a](/i.png){: width=10 }", "++ctrl+c++", "==a b==", "[^n]"],
  ...["^^a b^^", "H~2~O", "{++a b++}", "{>>a b<<}", "`#!py a = 1`", "$a + b$", "\\(a + b\\)", "[`a`][b.c]", "[a][]"],
  ...["{{ name }}", "(c)", "-->", "<span>a b</span>", "<br>", "<T>", "Big Ben", "*", "_", "\\", "///", "!!!", "2)"],
];

export const leaves = [
  "[TOC]",
  '--8<-- "a.md"',
  "{* ../a.py hl[1] *}",
  "{!../a.md!}",
  "::: a.b\n    options:\n      members: [c]",
  "## Title { #id }",
  "A paragraph.\n{ .a }",
  "*[Big Ben]: A bell",
  "$$\na  +\n* b\n$$",
  '``` py title="a.py" hl_lines="1"\na # (1)!\n```',
  "``` { .yaml .annotate }\na: b\n```",
  '```python {test="skip" lint="skip"}\na\n\n* b\n```',
  "```mermaid\ngraph LR\n  a --> b\n```",
  "!!! note",
  '!!! tip "A title"\n    Text directly below.',
  "![A map](/i.png)\n/// caption\nA map. Of the bay.\n///",
  "/// define\nTerm\n\n- A meaning\n///",
  "/// html | pre\n\n* a\n\n///",
  "/// html | span\n* a\n///",
  '<figure markdown="span">\n  ![A map](/i.png)\n  <figcaption>A map</figcaption>\n</figure>',
  '<p align="center">\n  <em>A paragraph of HTML. It has two sentences.</em>\n</p>',
  "<hr>",
  "1) One\n2) Two",
];

const slashes = (rest) => (depth) => [`${"/".repeat(2 + depth)} ${rest}`, "", "/".repeat(2 + depth)];

export const wrappers = [
  ["!!! note", "    ", ""],
  ['!!! info inline end "A title"', "    ", ""],
  ['???+ tip "A title"', "    ", ""],
  ['=== "Tab"', "    ", ""],
  slashes("note | A title"),
  slashes("tab | One"),
  slashes("details | More\n    type: tip"),
  slashes("html | div.a"),
  ['<div class="grid" markdown>', "", "</div>"],
  ["<div markdown>\n  <div markdown>", "", "  </div>\n</div>"],
  ['<details markdown="1">\n<summary>More</summary>', "", "</details>"],
  ["<div>", "  ", "</div>"],
  ["Term\n:   ", "    ", ""],
  ["Term\n\n:   ", "    ", ""],
  ["[^n]: ", "    ", ""],
];
