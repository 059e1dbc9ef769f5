import type { Nodes, Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import { wholeBlock } from "../keep/apply.js";
import { isUnclosedFence } from "../source/unclosed.js";
import { isIndentedCode } from "../parse/scan/finder.js";
import type { ExtensionSyntax } from "../ast/nodes.js";
import type { Dialect } from "../ast/dialect.js";
import { kramdownModel } from "../renderers/kramdown/read.js";
import { blocksAroundJsx } from "../keep/around-jsx.js";
import { pythonMarkdownModel } from "../renderers/python-markdown/read.js";

function* blocksIn(node: Nodes): Generator<Nodes> {
  yield node;
  if (!("children" in node) || node.type === "paragraph" || node.type === "heading") return;
  for (const child of node.children) yield* blocksIn(child);
}

/** To these renderers a fence that is never closed is text. */
function isOpenFence(source: string, node: Nodes): boolean {
  return node.type === "code" && isUnclosedFence(source, node);
}

function holdingBack(...tests: ((source: string, node: Nodes) => boolean)[]): Dialect["holdBack"] {
  return (tree, source) =>
    [...blocksIn(tree)]
      .filter((node) => tests.some((test) => test(source, node)))
      .map((node) => wholeBlock(source, node));
}

const GFM: Dialect = { name: "gfm", extended: true, backslashBreaks: true };

const DIALECTS: Record<Dialect["name"], Dialect> = {
  gfm: GFM,
  commonmark: { ...GFM, name: "commonmark", extended: false },
  mdx: { ...GFM, name: "mdx", holdBack: blocksAroundJsx },
  mkdocs: {
    name: "mkdocs",
    extended: true,
    backslashBreaks: false,
    nestsByFour: true,
    neverStartsLine: "{",
    // MkDocs gives indented code other HTML than fenced code, and needs an extension for a fence in a list.
    holdBack: holdingBack(isOpenFence, isIndentedCode),
    readerFor: pythonMarkdownModel,
  },
  jekyll: {
    name: "jekyll",
    extended: true,
    backslashBreaks: false,
    neverStartsLine: "<",
    holdBack: holdingBack(isOpenFence),
    readerFor: kramdownModel,
  },
};

/** The dialect to parse in. Under `auto`, `dialectOfPage` may then narrow it. */
export function dialectNamed(name: Options["dialect"]): Dialect {
  return name === "auto" ? GFM : DIALECTS[name];
}

/** A syntax that gives a generator away; where others share its name, only if its text matches. */
type Sign = readonly [dialect: Dialect["name"], piece: ExtensionSyntax["name"], text?: RegExp];

const SIGNS: readonly Sign[] = [
  ["mkdocs", "admonition"],
  ["mkdocs", "contentTab"],
  ["mkdocs", "snippet"],
  ["mkdocs", "snippets"],
  // mkdocstrings names an object, or has options below it.
  ["mkdocs", "container", /^::: +(?:\w+(?:\.\w+)+[ \t]*(?:\n|$)|\S+[ \t]*\n\s+(?:handler|options):)/],
  ["jekyll", "attributeLine"],
  ["jekyll", "extension"],
  ["jekyll", "templateLiteral", /^\{%-?\s*highlight\s/],
  ["jekyll", "templateTag", /^\{%-?\s*(?:post_url|link|include_relative)\s/],
  ["jekyll", "templateDestination", /\{%-?\s*(?:post_url|link)\s/],
];

function holds(tree: Root, piece: ExtensionSyntax["name"], text: RegExp): boolean {
  for (const { syntax } of blocksIn(tree))
    if (syntax?.some(({ name, value }) => name === piece && text.test(value))) return true;
  return false;
}

/** Some syntax belongs to one generator alone, so a page that holds it is written for that generator. */
export function dialectOfPage(tree: Root, constructNames: ReadonlySet<string>): Dialect {
  if (constructNames.size === 0) return GFM;
  const pattern = SIGNS.find(([, name, text]) => constructNames.has(name) && (!text || holds(tree, name, text)));
  return pattern ? DIALECTS[pattern[0]] : GFM;
}
