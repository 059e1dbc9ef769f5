import { expect, it } from "vitest";
import { createFormatter } from "../../src/index.ts";

it("formats Rust with rustfmt, and keeps the hidden lines", () => {
  const formatter = createFormatter({ codeFormatters: { rust: ["rustfmt"] } });
  const fenced = (code) => `\`\`\`rust\n${code}\n\`\`\`\n`;
  expect(
    formatter.format(fenced("# use std::fmt;\n#[derive(Debug)]\nstruct  A{b:u8}\nfn main(){\n# let  c=1;\nlet d=2;}")),
  ).toBe(
    fenced("# use std::fmt;\n#[derive(Debug)]\nstruct A {\n    b: u8,\n}\nfn main() {\n# let  c=1;\n    let d = 2;\n}"),
  );
});

it.each([
  ["let  a=1;\na+1", "let a = 1;\na + 1"],
  ["# fn main(){\nuse a::b;\nif a{b( )}\n# }", "# fn main(){\nuse a::b;\nif a {\n    b()\n}\n# }"],
  ['let s="a\n    b\n";', 'let s = "a\n    b\n";'],
  ["let a=m!{\n  a => b\n};", "let a = m! {\n  a => b\n};"],
])("formats the fragment %j", (code, expected) => {
  const { format } = createFormatter({ codeFormatters: { rust: ["rustfmt"] } });
  const [before, after] = [code, expected].map((text) => `\`\`\`rust\n${text}\n\`\`\`\n`);
  expect([format(before), format(after)]).toEqual([after, after]);
});
