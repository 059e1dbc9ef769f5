export const extension = "qmd";

export const words = [
  ...["`r 1 + 1`", "`{python} a + b`", "$a + b$", "$$a + b$$", "[@doe, p. 3]", "@doe", "@fig-map.", "[a b]{.mark}"],
  ...["^[A note. Here.]", "[^n]", "H~2~O", "2^10^", "~~a b~~", "a\\ b", "\\LaTeX", "\\emph{a b}", "{{< var a.b >}}"],
  ...["(a)", "a)", "b.", "A.", "iv.", "(2)", "2)", "#.", "(@)", "p. 5", "~", ":::", "%", "*", "--", "---", "'tis"],
  ...["<span>a b</span>", "<br>", "<https://example.org>", "`a`{.r}", "![a](/i.png){width=50%}", "Table:", "e.g.", "R/*"],
];

export const leaves = [
  "```{r}\n#| echo: false\n#| fig-cap: |\n#|   A  b\n\nx <- 1\n```",
  "``` {python}\nif a:\n    b\n```",
  "````{r name, echo=FALSE}\nx\n````",
  "```{=html}\n<p>\n  a\n```",
  '```{.js filename="a b.js"}\na\n```',
  '~~~js title="a"\na\n~~~',
  "$$\na  +\n  b\n$$ {#eq-sum}",
  "\\begin{align}\na \\\\\n  b\n\\end{align}",
  "\\newpage",
  "{{< pagebreak >}}",
  "## Title {#sec-a .unnumbered}",
  " # Indented",
  "C#\n--",
  "![A map. Of the bay.](/i.png){#fig-map}",
  "| Knot | Use |\n|---|---|\n| Bowline | Makes a fixed loop at the end of a rope that is easy to undo after a load. |",
  "| a | b |\n|-|-|\n| `1|2` |\n\n: A caption {#tbl-a}",
  "a | b\n--|--\n1 | 2\n\nTable: A caption. Of two sentences.",
  "+---+-----+\n| a | * b |\n+===+=====+\n| 1 | 2   |\n+---+-----+",
  "  a   b\n---- ----\n  1   2",
  "----------\nrope\n\nchalk\n----------",
  "---------\n a    b\n---- ----\n 1    2\n\n 3    4\n---------",
  "| The tide\n|   goes out",
  "---\nkey: value\n---",
  "(@) One\n(@good) Two",
  "1) One\n2) Two",
  "<details>\n<summary>A</summary>\n\n* b\n\n</details>",
  ". . .",
];

export const wrappers = [
  ["::: {.callout-note}", "", ":::"],
  [':::{#a .b title="A b"}', "", ":::"],
  ["::: aside", "  ", ":::"],
  (depth) => [`${":".repeat(3 + depth)} columns`, "", ":".repeat(3 + depth)],
  ['<div class="a">', "", "</div>"],
  ["Term\n: ", "  ", ""],
  ["Term\n\n:   ", "    ", ""],
  ["a. ", "   ", ""],
  ["(1) ", "    ", ""],
  ["#. ", "   ", ""],
  ["A.  ", "    ", ""],
  ["[^n]: ", "    ", ""],
];
