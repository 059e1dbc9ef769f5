export const words = [
  ...["{ref}`a b <c>`", "{math}`a + b`", "{sub}`2`", "$a + b$", "$$a + b$$", "{{ name }}", "[a b]{.mark}", "[^n]"],
  ...[":tada:", ":a b:", "%", "%a", "(a)=", "+++", "^^^", ":::", "~", "{.a}", "{#id}", "~~a b~~", "--", "2)"],
  ...["<project:#a>", "`a`{l=python}", "![a](/i.png){w=10px}", "<span>a b</span>"],
];

export const leaves = [
  "(a-target)=",
  "(title)=\n## Title",
  "% a comment\n%another",
  "+++",
  '+++ {"tags": ["a"]}',
  "{.lead #first}\nA paragraph with a class.",
  "{style=lower-alpha}\n1. a\n1. b",
  "$$\na  +\n  b\n$$ (sum)",
  "\\begin{align}\na \\\\\n  b\n\\end{align}",
  "{{ name }}",
  ":habitat: Reed beds.\n\n  Also slow rivers.",
  ":param a: One,\n    two.\n:max-depth: Three.",
  "```{code-cell} ipython3\n:tags: [hide-input]\n\nif a:\n    b\n```",
  "````{note}\n* a\n\n```\nb\n```\n````",
  "~~~{toctree}\n:hidden:\n\na\nb\n~~~",
  ":::{line-block}\nThe tide goes out\n  and leaves the boats\n:::",
  ":::{code-block} python\n* a\n\n\n    b\n:::",
  ":::{csv-table}\na,  b\n1,  2\n:::",
  ":::{autosummary}\na.b\nc.d\n:::",
  ":::{list-table}\n:header-rows: 1\n\n* - a\n  - b\n* - 1\n  - 2\n:::",
  ":::{figure} /i.png\n:alt: A map\n\nA caption. Of two sentences.\n:::",
  ":::{epigraph}\nNo man is an island.\n\n-- John\nDonne\n:::",
  ":::{card} Title\nHeader\n^^^\n* a\n+++\nFooter\n:::",
  "1) One\n2) Two",
];

const fenced =
  (rest, indent = "") =>
  (depth) => [":".repeat(3 + depth) + rest, indent, ":".repeat(3 + depth)];

export const wrappers = [
  fenced("{note}"),
  fenced("{tip} Text on the first line"),
  fenced("{admonition} A title\n:class: tip\n:name: a"),
  fenced("{dropdown} A title\n---\nopen: true\n---"),
  fenced("{tab-item} One", "  "),
  fenced("name"),
  ["Term\n: ", "  ", ""],
  ["Term\n\n:   ", "    ", ""],
  [":field: ", "  ", ""],
  ["[^n]: ", "    ", ""],
];
