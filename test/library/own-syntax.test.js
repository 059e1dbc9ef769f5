import { describe, expect, it } from "vitest";
import {
  blockSyntax,
  createFormatter,
  directiveSyntax,
  inlineSyntax,
  parseInline,
  render,
  stringify,
} from "../../src/index.ts";
import { nodesOf } from "./nodes.js";

const wrapIn = (tag) => (_match, _escape, body) => `<${tag}>${body}</${tag}>`;
const plugins = [
  inlineSyntax({ name: "small", opening: /,,(?=\S)/, closing: /(?<=\S),,/, html: wrapIn("small") }),
  inlineSyntax({ name: "bare", opening: /\(\(/, closing: /\)\)/ }),
  blockSyntax({ name: "aside", opening: /^BEGIN (?<title>\w+)$/, closing: /^END$/, html: wrapIn("aside") }),
  blockSyntax({ name: "footer", opening: /^FOOT$/, closing: /^END$/, html: wrapIn("footer") }),
  blockSyntax({ name: "section", opening: /@section/, html: wrapIn("section") }),
  directiveSyntax({
    name: "card",
    html: ({ argument }, escape, body) => `<div title="${escape(argument)}">${body}</div>`,
  }),
];
const formatterWith = (options) =>
  createFormatter({ plugins, onWarning: ({ message }) => expect.fail(message), ...options });
const formatter = formatterWith({ sentences: true });
const html = (source) => formatter.toHtml(source).replaceAll("\n", "");

describe("Markdown inside", () => {
  it.each([
    [",,One. *Two*.,,\n", ",,One.\n*Two*.,,\n", "<p><small>One. <em>Two</em>.</small></p>"],
    ["BEGIN a\n* One. Two.\nEND\n", "BEGIN a\n- One.\n  Two.\nEND\n", "<aside><ul><li>One. Two.</li></ul></aside>"],
    [
      "BEGIN a\nFOOT\nOne. Two.\nEND\nEND\n",
      "BEGIN a\nFOOT\nOne.\nTwo.\nEND\nEND\n",
      "<aside><footer><p>One. Two.</p></footer></aside>",
    ],
    ["@section\n\n    One. Two.\n", "@section\n\n    One.\n    Two.\n", "<section><p>One. Two.</p></section>"],
    ["~~~{card} T\nOne. Two.\n~~~\n", "~~~{card} T\nOne.\nTwo.\n~~~\n", '<div title="T"><p>One. Two.</p></div>'],
    [
      "> .. card:: T\n>\n>   One. Two.\n",
      "> .. card:: T\n>\n>   One.\n>   Two.\n",
      '<blockquote><div title="T"><p>One. Two.</p></div></blockquote>',
    ],
    [":::{card} T\nOne. Two.\n:::\n", ":::{card} T\nOne.\nTwo.\n:::\n", '<div title="T"><p>One. Two.</p></div>'],
  ])("%j is formatted, rendered and edited", (source, formatted, rendered) => {
    expect(formatter.format(source)).toBe(formatted);
    expect(formatter.format(formatted)).toBe(formatted);
    expect(html(source)).toBe(rendered);
    const tree = formatter.parse(source);
    for (const text of nodesOf(tree, "text")) text.value = text.value.replace("One", "Six");
    expect(formatter.stringify(tree)).toBe(source.replace("One", "Six"));
  });

  it("leaves a mark with no partner as text, and shows marks that have no html", () => {
    expect(html("a ,,b and ((*c*)) d))")).toBe("<p>a ,,b and ((<em>c</em>)) d))</p>");
    expect(html("BEGIN a\nb")).toBe("<p>BEGIN ab</p>");
  });

  it("is not found in code", () => {
    const source = "`,,a,,`\n\n````\n```{card}\n* a\n```\nBEGIN a\nEND\n````\n";
    expect(formatter.format(source)).toBe(source);
    expect(html(source)).not.toMatch(/<(small|aside|div)/);
  });

  it("gives code in a directive no fence that would close it", () => {
    expect(formatter.format("```{card}\n* a\n\n~~~\nb\n~~~\n```\n")).toBe("```{card}\n- a\n\n~~~\nb\n~~~\n```\n");
  });

  it.each(["```{card}\n* a\n", "> ```{card}\n```\n* a\n```\n", "```{card}\n* a\n ```\n"])(
    "keeps %j, which is not closed in line",
    (source) => {
      expect(formatter.format(source)).toBe(source);
      expect(html(source)).toContain('<div title="">');
    },
  );

  it("never wraps a line into an opening", () => {
    expect(formatterWith({ width: 5 }).format("aaaa bbbb @section\n")).toBe("aaaa\nbbbb @section\n");
  });

  it("sanitises the body with the rest", () => {
    expect(html(',,<b onclick="x">a</b> [b](javascript:x),,')).toBe("<p><small><b>a</b> <a>b</a></small></p>");
  });

  it.each([
    [() => inlineSyntax({ name: "a", opening: /a/ }), "closing must be a regular expression"],
    [() => blockSyntax({ name: "a", opening: /a/i }), "none of the flags"],
    [() => blockSyntax({ name: "a", opening: /(a)\1/ }), "no back-reference"],
    [() => blockSyntax({ name: "a", opening: /a/, closing: /a/ }), "must differ"],
    [() => directiveSyntax({ name: "a b" }), "name may hold only"],
  ])("refuses a bad definition, %#", (define, message) => expect(define).toThrow(message));

  it("lets a plugin go on naming its syntax container", () => {
    const own = createFormatter({ plugins: [blockSyntax({ name: "container", pattern: /@@.*/, html: () => "<hr>" })] });
    expect(own.format("* a\n\n@@ b\n")).toBe("- a\n\n@@ b\n");
    expect(own.toHtml("@@ b")).toBe("<hr>\n");
  });
});

describe("render", () => {
  it("gives the words of every kind of block", () => {
    const source =
      "---\na: b\n---\n# T\n\n| a | b |\n| - | - |\n| c | $x^2$ |\n\n<!-- no -->\n\nD\n: ![e](f)[^1]\n\n```\ng\n```\n\n[^1]: h\n";
    expect(render(source)).toBe("T\n\na\tb\nc\tx^2\n\nD\ne[1]\n\ng\n\nh");
  });

  it("gives handlers their parent, and the nodes of plugins and extensions", () => {
    const handlers = {
      listItem: (node, { parent, children }) => `${parent.children.indexOf(node) + 1}) ${children()}`,
      card: (node, { children }) => `[${node.argument}: ${children("; ")}]`,
      small: (_, { children }) => `(${children()})`,
      insert: (_, { children }) => `+${children()}`,
    };
    expect(formatter.render(".. card:: T\n\n   1. ,,a,,\n\n   ++b c++", handlers, { enable: ["plus-insert"] })).toBe(
      "[T: 1) (a); +b c]",
    );
  });

  it("names a handler or hook that is wrong", () => {
    expect(() => render("a", { text: () => 1 })).toThrow("handlers.text: it returned no string");
    expect(() => render("a", { text: "b" })).toThrow("handlers.text: use a function");
    expect(() => createFormatter({ hooks: { before: String } })).toThrow('unknown hook "before"');
    expect(() => createFormatter({ hooks: { afterRender() {} } }).render("a")).toThrow("hooks.afterRender");
  });
});

describe("parseInline", () => {
  it.each(["# a", "- a\n> b", "    a", "---\na\n---", "[a]: b", "a\n\nb", "!!! note", "```", ""])(
    "reads no block in %j",
    (source) => {
      const nodes = parseInline(source);
      expect(nodes.filter(({ type }) => type !== "text")).toEqual([]);
      expect(nodes.map(({ value }) => value).join("")).toBe(source.trim());
    },
  );

  it("keeps positions and spelling, and reads a formatter's syntax", () => {
    const children = parseInline("__a__ $b$");
    expect(children[2]).toMatchObject({ kind: "math", position: { start: { offset: 6 } } });
    expect(stringify({ type: "paragraph", children })).toBe("__a__ $b$\n");
    expect(formatter.parseInline(",,a,,")).toMatchObject([{ type: "small", children: [{ value: "a" }] }]);
  });
});
