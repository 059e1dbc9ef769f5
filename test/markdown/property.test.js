import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dialectNamed } from "../../src/markdown/dialects/index.ts";
import { parseDocument } from "../../src/markdown/parse/document.ts";
import { parseMarkdown } from "../../src/markdown/parse/parse.ts";
import { nativeParser } from "../../src/markdown/parse/parsers.ts";
import { documents } from "./documents.js";
import { formatted } from "./formatted.js";

// For a long run: PROPERTY_RUNS=20000 PROPERTY_SEED=7 npx vitest run test/markdown/property --testTimeout 0
const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

const MODES = [
  {},
  { width: 12 },
  { width: 80 },
  { wrap: "no" },
  { semantic: true },
  { sentences: true },
  { dialect: "mdx", width: 20 },
  { dialect: "commonmark", width: 20 },
];

/** The tree in a few lines that share nothing with the safety check. It is coarser, in white space above all. */
function outlineOf(text, dialect) {
  const squeezed = (value) => value.replace(/[ \t\n]+/g, " ").trim();
  const outline = (node) => {
    const own = [
      node.type,
      node.depth,
      node.url,
      node.checked,
      node.start,
      node.type === "code" ? node.value.trimEnd() : squeezed(node.value ?? ""),
    ];
    const isEmpty =
      (node.type === "tableCell" && node.children.length === 0) || (node.type === "text" && own.at(-1) === "");
    return isEmpty ? [] : [[...own, (node.children ?? []).flatMap(outline)]];
  };
  // MDX has no HTML blocks, so there CommonMark's own reading does not count.
  const parser = nativeParser();
  return outline(
    dialect === "mdx"
      ? parseDocument(text, { dialect, parser }).tree
      : parseMarkdown(text, dialectNamed(dialect ?? "gfm"), parser),
  );
}

describe.each([false, true])("generated documents, extended syntax %s", (syntax) => {
  it.each(MODES)("keep their tree, draw no warning and are stable under %j", (options) => {
    const property = fc.property(documents({ syntax }), (source) => {
      expect(outlineOf(formatted(source, options), options.dialect)).toEqual(outlineOf(source, options.dialect));
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });

  it("draw no warning and are stable under the options that change the tree", () => {
    const options = { semantic: true, smartquotes: true, ellipses: true, dashes: true, symbols: true, cleanups: true };
    const property = fc.property(documents({ syntax }), fc.constantFrom("tight", "loose"), (source, listSpacing) => {
      formatted(source, { ...options, listSpacing });
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });
});
