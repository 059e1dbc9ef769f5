export const words = [
  ...[
    '<Badge type="tip" text="a b" />',
    "<Version>2.0</Version>",
    "{{ a + b }}",
    "<span v-pre>a b</span>",
    "<kbd>a</kbd>",
  ],
  ...["$a + b$", ":tada:", "*a*{.b}", "https://example.org/a", "<br>", '[a](/u){target="_self"}', "{.c}"],
];
export const leaves = [
  ...[
    "[[toc]]",
    "<<< @/a.js{2}",
    "<Demo />",
    '<Demo\n  :a="b"\n  @c="d"\n/>',
    "<Demo>\n  a *b*\n</Demo>",
    "## Title {#id}",
    "$$\na\n$$",
  ],
  ...[
    "> [!NOTE]\n> a b",
    "```js{1,2} [a.js]\na\n```",
    "<!--@include: ./a.md-->",
    "{.wide}",
    '<Icon name="a" /> Morning\nb c',
  ],
];
const fence = (name) => (depth) => [`${":".repeat(depth + 2)}${name}`, "", ":".repeat(depth + 2)];
export const wrappers = [
  ...[" tip", " warning A title", " details More {open}", "info", " raw"].map(fence),
  ["::: tip", "  ", ":::"],
  ['<div class="a">\n', "", "\n</div>"],
  ["<ClientOnly>\n", "", "\n</ClientOnly>"],
];
