import { expect, it } from "vitest";
import { createFormatter } from "../../src/index.ts";

const fenced = (code) => `\`\`\`rust\n${code}\n\`\`\`\n`;

/** Like rustfmt, it takes only items. It indents the lines that start with `let` or a comment. */
function formatted(code, indent = "    ") {
  const warnings = [];
  const rust = (text) => {
    if (!text.startsWith("fn ") || text.includes("?!")) throw new Error("expected item");
    return text.replace(/^\s*(?=let|\/\/)/gm, indent).replace(/(\w)=/g, "$1 = ");
  };
  const { format } = createFormatter({ codeFormatters: { rust }, onWarning: ({ message }) => warnings.push(message) });
  return [format(fenced(code)), ...warnings];
}

it.each([
  ["let a=1;\n# let  b=2;", "let a = 1;\n# let  b=2;"],
  ['let a="x\n      y\nz";', 'let a = "x\n      y\nz";'],
  ['let a=\'"\'; // "\nlet b=r#"x"\n    y"#;', 'let a = \'"\'; // "\nlet b = r#"x"\n    y"#;'],
  ["let a=m! {\n  b\n};", "let a = m! {\n  b\n};"],
])("formats %j inside a function, whatever the formatter's indent", (code, expected) => {
  for (const indent of ["    ", "  ", "\t"]) expect(formatted(code, indent)).toEqual([fenced(expected)]);
});

it.each(["let a=?!;", "use a;\nfn main() {\nlet a=1;\n}"])("leaves %j with one warning", (code) => {
  expect(formatted(code)).toEqual([fenced(code), expect.stringContaining("expected item")]);
});
