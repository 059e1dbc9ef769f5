// A tree from `parse`, which is also what transforms see, has the lines of its containers in verbatim nodes. To find the
// containers it is printed and read again. The nodes that Markdown cannot spell pass through as numbers.
import type { Nodes, Root } from "mdast";
import { originOf } from "../../editing/origin.js";
import { SourceReuse } from "../../editing/source-reuse.js";
import { stringifyTree } from "../../editing/stringify-tree.js";
import { INLINE_TYPES } from "../../markdown/ast/nodes.js";
import { holdsBlocks, nodesOf } from "../../markdown/ast/walk.js";
import { isFrontMatter } from "../../markdown/ast/queries.js";
import { dialectNamed } from "../../markdown/dialects/index.js";
import { grammarOf } from "../../markdown/syntax/grammar.js";
import { childrenOf, type Content, paragraph, text, withChildren } from "./nodes.js";
import type { PageSetup } from "./page.js";
import { parsePage } from "./tree-reader.js";

const LEAF_BLOCKS = "paragraph heading thematicBreak code definition table tableRow tableCell verbatim".split(" ");
/** No text can stand in the place of these. */
const PARTS = new Set(["listItem", "tableRow", "tableCell"]);
/** Between two noncharacters, which Unicode sets aside for a program's own use. */
const NUMBER = /\uFDD0(\d+)\uFDD1/;
const AT_MARGIN = "\uFDD2";

function hasMarkdown(node: Nodes): boolean {
  const isKnown =
    holdsBlocks(node) || isFrontMatter(node) || INLINE_TYPES.has(node.type) || LEAF_BLOCKS.includes(node.type);
  return isKnown && !node.data && childrenOf(node).every((child) => !PARTS.has(child.type) || hasMarkdown(child));
}

export function withContainers(tree: Root, setup: PageSetup): Root {
  const parsedAs = originOf(tree)?.source.reading.options;
  const dialect = setup.options.dialect === "auto" ? (parsedAs?.dialect ?? "auto") : setup.options.dialect;
  const grammar = grammarOf(dialectNamed(dialect));
  const holdsContainerLine = (node: Nodes): boolean =>
    nodesOf(node).some(
      (inner) =>
        inner.type === "verbatim" &&
        (inner.kind === "jsx" ||
          inner.value.split("\n").some((line) => grammar.isContainerLine(line.replace(/^[ \t>]+/, "")))),
    );
  // To CommonMark a line of JSX is HTML, and no verbatim node.
  const mayHoldJsx = grammar.containers.some(({ kind }) => kind === "jsx");
  if (parsedAs?.containers || !(mayHoldJsx || holdsContainerLine(tree))) return tree;

  const numbered: Content[] = [];
  const blocks = new Set<Content>();
  const hide = (node: Content, parent: Nodes): Content => {
    const isKnownParent = hasMarkdown({ ...node, data: undefined, children: [] } as Nodes);
    if (PARTS.has(node.type) || hasMarkdown(node) || (isKnownParent && holdsContainerLine(node))) return hideIn(node);
    const number = text(`\uFDD0${numbered.push(node) - 1}\uFDD1`);
    if (!holdsBlocks(parent)) return number;
    blocks.add(node);
    return paragraph([number]);
  };
  const hideIn = <Node extends Nodes>(node: Node): Node =>
    "children" in node
      ? withChildren(
          node,
          childrenOf(node).map((child) => hide(child, node)),
        )
      : node;
  const hidden = hideIn(tree);
  // Printed anew, a list or quote would take in a closing line that it only held as a lazy one.
  const markMargins = (node: Nodes): Nodes => {
    const isAtMargin = node.type === "verbatim" && node.position?.start.column === 1 && holdsContainerLine(node);
    if (isAtMargin) return { ...node, value: AT_MARGIN + node.value };
    return "children" in node ? withChildren(node, childrenOf(node).map(markMargins) as Content[]) : node;
  };
  const reuse = new SourceReuse(new Set());
  hidden.children = hidden.children.map((block) =>
    holdsBlocks(block) && !reuse.isUnedited(block) ? (markMargins(block) as Content) : block,
  );

  const restore = (node: Content): Content[] => {
    if (node.type === "text" && NUMBER.test(node.value))
      return node.value
        .split(NUMBER)
        .flatMap((part, at) => (at % 2 === 1 ? (numbered[Number(part)] ?? []) : part ? text(part) : []));
    if (!("children" in node)) return [node];
    const children = childrenOf(node).flatMap(restore);
    return node.type === "paragraph" && children.length === 1 && blocks.has(children[0]!)
      ? children
      : [withChildren(node, children)];
  };
  const options = { ...setup.options, dialect };
  const printed = stringifyTree(hidden, { options, extensions: setup.pluginHost?.extensions });
  const read = parsePage(printed.replace(new RegExp(`(?:^[ \\t>]*)?${AT_MARGIN}`, "gm"), ""), { ...setup, options });
  return numbered.length === 0 ? read : withChildren(read, read.children.flatMap(restore));
}
