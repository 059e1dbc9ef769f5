// A page's words, such as `!!! note` or `2^10^`, must not turn into syntax that remark-stringify does not know.
import type { Nodes } from "mdast";
import type { Unsafe } from "mdast-util-to-markdown";
import { parseTree, plainReadingOf } from "../../editing/parse-tree.js";
import { nodesOf } from "../../markdown/ast/walk.js";
import { endOf, startOf } from "../../markdown/source/positions.js";
import type { Options } from "../../options/formatting.js";
import { walk } from "../walk.js";

/** `==mark==`, `^^insert^^` and `>!spoiler!<` are found only when a page is rendered, so no parse shows them. */
export const MARK_OPENINGS: Unsafe[] = [
  { character: "=", before: "(?:^|[^=])=(?==[^\\s=])", inConstruct: "phrasing" },
  { character: "^", before: "\\^(?=\\^[^\\s^])", inConstruct: "phrasing" },
  { character: "!", before: ">", inConstruct: "phrasing" },
];

const FIRST_MARK = /\\?[!-/:-@[-`{-~]/;
/** The only backslash escapes that Python-Markdown and kramdown share with CommonMark, less those that open TeX. */
const ESCAPABLE_ANYWHERE = /[`*_{}#+.!-]/;
const OPENS_TEX = /[[(]/;
/** An escape can bring other syntax to light, as the second `$$` once the first is gone. */
const MOST_ROUNDS = 4;

function firstLeafOf(node: Nodes): Nodes {
  return "children" in node && node.type === "paragraph" && node.children[0] ? node.children[0] : node;
}

/** Where each piece of syntax that was only text has its first mark. */
function strayMarksIn(markdown: string, options: Options, meant: ReadonlySet<string>): number[] {
  const offsets = new Set<number>();
  walk(parseTree(markdown, { ...options, containers: true }), (node) => {
    if (node.type !== "container" && (node.type !== "verbatim" || meant.has(node.value.trim()))) return;
    const plain = node.type === "verbatim" ? plainReadingOf(node)?.[0] : node;
    // What begins as code or as a tag that was kept takes no escapes.
    if (!plain || !/^(?:text|verbatim|container)$/.test(firstLeafOf(plain).type)) return;
    const mark = FIRST_MARK.exec(markdown.slice(startOf(node), endOf(node)));
    if (mark && !/[<&]/.test(mark[0])) offsets.add(startOf(node) + mark.index);
  });
  return [...offsets].sort((a, b) => a - b);
}

function escaped(written: string, { dialect }: Options): string {
  const mark = written.at(-1)!;
  const takesFew = dialect === "mkdocs" || dialect === "jekyll";
  // With a backslash it was syntax still, as `\[x\]` is.
  const needsReference = written.length > 1 || OPENS_TEX.test(mark) || (takesFew && !ESCAPABLE_ANYWHERE.test(mark));
  return needsReference ? `&#${mark.charCodeAt(0)};` : `\\${mark}`;
}

/** `markdown` is what `tree` was printed as. The tree's own verbatim nodes are meant as syntax. */
export function withoutStraySyntax(markdown: string, tree: Nodes, options: Options): string {
  const meant = new Set(nodesOf(tree).flatMap((node) => (node.type === "verbatim" ? node.value.trim() : [])));
  for (let round = 0; round < MOST_ROUNDS; round += 1) {
    const offsets = strayMarksIn(markdown, options, meant);
    if (offsets.length === 0) break;
    const pieces = offsets.map((offset, at) =>
      markdown.slice(offset, offsets[at + 1]).replace(FIRST_MARK, (written) => escaped(written, options)),
    );
    markdown = markdown.slice(0, offsets[0]) + pieces.join("");
  }
  return markdown;
}
