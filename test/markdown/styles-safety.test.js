import { describe, expect, it } from "vitest";
import { formatMarkdown } from "../../src/markdown/format.ts";
import { PASSES } from "../../src/markdown/passes/index.ts";
import { resolveOptions } from "../../src/options/resolve.ts";

const SPACES = { collapseSpaces: true };
const CODE = { codeSpans: "minimal" };
const DESTINATIONS = { linkDestinations: "minimal" };
const REFERENCES = { references: "shortest" };
const SORTED = { definitions: "sorted" };

/** Runs a pass that replaces text in every kind of block. */
function formatWith(from, to, source, options) {
  const inline = (node) => (node.inline = { ...node.inline, text: node.inline.text.replace(from, to) });
  const visitor = () => ({
    paragraph: inline,
    heading: inline,
    html: (node) => (node.value = node.value.replace(from, to)),
    definition: (node, { page }) =>
      (node.text = (
        node.text ?? page.source.slice(node.startOffset ?? node.position.start.offset, node.position.end.offset)
      ).replace(from, to)),
  });
  return formatMarkdown(
    `${source}\n`,
    resolveOptions(options),
    {},
    { passes: [...PASSES, { name: "faulty", visitor }] },
  );
}

describe("a faulty pass is stopped when it", () => {
  it.each([
    ["collapses spaces unasked", "  ", " ", "a  b", {}],
    ["drops a space", " ", "", "a b", SPACES],
    ["drops a space before markup", " ", "", "a `b`", SPACES],
    ["collapses spaces in code", "  ", " ", "`a  b`", SPACES],
    ["collapses spaces in HTML", "  ", " ", "<div>a  b", SPACES],
    ["unindents a later line of HTML", "\n ", "\n", "<div>\n a", SPACES],
    ["unindents HTML unasked", " ", "", " <div>", {}],
    ["joins the lines of a paragraph", "\n", " ", "a\nb", SPACES],
    ["makes a space of a no-break space", "\u00a0", " ", "a\u00a0b", SPACES],
    ["joins the lines of a code span unasked", "\n", " ", "`a\nb`", {}],
    ["trims a code span", " ", "", "` a`", CODE],
    ["drops an escape that counts", /\\/g, "", "\\*a\\*", { escapes: "mdformat" }],
    ["encodes a destination unasked", "é", "%C3%A9", "[a](é)", {}],
    ["encodes a slash", "/", "%2F", "[a](b/c)", DESTINATIONS],
    ["encodes twice", "%", "%25", "[a](b%20c)", DESTINATIONS],
    ["drops a title", ' "c"', "", '[a](b "c")', DESTINATIONS],
    ["shortens a reference unasked", "[]", "", "[a][]\n\n[a]: b", {}],
    ["takes another label", "[a][b]", "[a]", "[a][b]\n\n[a]: c\n[b]: d", REFERENCES],
    ["drops a definition's title unasked", ' "c"', "", '[a]: b "c"', REFERENCES],
    ["makes italic of bold", /\*\*/g, "*", "**a**", { emphasis: "*" }],
  ])("%s", (_, from, to, source, options) => {
    const { text, warnings } = formatWith(from, to, source, options);
    expect(text).toBe(`${source}\n`);
    expect(warnings).toHaveLength(1);
  });

  it.each([
    ["drops a definition unasked", /.*/, "", "a\n\n[b]: c", {}],
    ["drops a definition that is used", /^\[a\]:.*/, "", "[a]\n\n[a]: b", SORTED],
    ["keeps the wrong duplicate", "first", "second", "[a]\n\n[a]: first\n[a]: second", SORTED],
    ["changes a title", "one", "two", '![a]\n\n[a]: b "one"', SORTED],
    ["drops a definition that only HTML uses", /^\[a\]:.*/, "", "<div>[a]</div>\n\n[a]: b", SORTED],
    ["drops a comment", /^\[\/.*/, "", "a\n\n[//]: # (note)", SORTED],
    ["adds a definition", ": b", ": b\n[new]: c", "[a]\n\n[a]: b", SORTED],
  ])("%s", (_, from, to, source, options) => {
    // Keeping a block cannot bring back a definition that was moved out of it.
    let outcome;
    try {
      outcome = formatWith(from, to, source, options);
    } catch (error) {
      return expect(error.message).toContain("nothing was changed");
    }
    expect(outcome.text).toBe(`${source}\n`);
    expect(outcome.warnings).not.toEqual([]);
  });
});
