export const extension = "mdx";
export const without = ["comments"];
export const words = [
  ...[
    "<Kbd>Ctrl C</Kbd>",
    '<Icon name="a b" />',
    "{' '}",
    "{a + b}",
    "{/* a b */}",
    "<b>a</b>",
    "$a + b$",
    ":badge[a b]",
  ],
  ...['<img src="a.png" style={{ float: "left" }} />', "<br />", "import", "export", "\\{", "{`a  b`}"],
];
export const leaves = [
  ...[
    '<Card title="a" />',
    '<Card\n  title="a b"\n  code={`\n    c\n  `}\n/>',
    "{/* a\n\n  b */}",
    "{a.map((b) => <C {...b} />)}",
  ],
  ...[
    "<Card>a *b* c</Card>",
    "<summary>a b</summary>",
    "$$\na\n$$",
    "::video{id=a}",
    "<div>\n\n* a\n\n</div>",
    "<p>a\nb</p>",
  ],
];
export const wrappers = [
  ...["", "", "  ", "  ", "    ", "\t"].map((indent) => ['<Aside type="tip">', indent, "</Aside>"]),
  ['<TabItem\n  value="a"\n  label="A b"\n>', "  ", "</TabItem>"],
  ["<details>\n<summary>More</summary>", "", "</details>"],
  ["<Tabs><TabItem>", "", "</TabItem></Tabs>"],
  ["<>", "  ", "</>"],
  (depth) => [`${":".repeat(depth + 2)}note[A title]`, "", ":".repeat(depth + 2)],
  (depth) => [`${":".repeat(depth + 2)}tip`, "", ":".repeat(depth + 2)],
];
