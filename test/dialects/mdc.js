export const words = [
  ...[
    ':icon{name="a b"}',
    ":badge[a b]{c}",
    ":br",
    '[a b]{.c d="e f"}',
    "[a b]",
    "**a**{b c}",
    "{{ a.b }}",
    '`a`{lang="ts"}',
  ],
  ...['[a](/u){:b="[1, 2]"}', ":tada:", "#tag", "::"],
];
export const leaves = [
  ...[":hero", ':video{src="a b"}', "::card\n---\ntitle: a\n---\n::", '::card{a="b"}\n::', "```js [a.js]{2}\na\n```"],
  ...[
    "::card\n---\na:\n  b: c\n  d:\n    - e\n\nf: g\n---\nh\n::",
    "::card\n```yaml [props]\na: b\n```\nc\n::",
    "::card\na\n#title\nb\n\n#end{c}\n* d\n::",
  ],
];
const component = (name, indent) => (depth) => [`${":".repeat(depth + 1)}${name}`, indent, ":".repeat(depth + 1)];
export const wrappers = [
  ...["note", 'callout{icon="a b"}', "card\n---\ntitle: a b\n---", "hero\n#title"].map((name) => component(name, "")),
  component("tabs", "  "),
  ["::note", "", "::"],
];
