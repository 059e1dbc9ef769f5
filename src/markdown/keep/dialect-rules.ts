// The blocks that a dialect's renderer would show differently once formatted.
import type { Nodes } from "mdast";
import { because, type Keep, type Why } from "../ast/keep.js";
import { eachBlock } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { endOfMatch } from "../source/patterns.js";
import { lineStartAt, startOf } from "../source/positions.js";
import { isIndentedCode } from "../source/spelling.js";
import { isUnclosedFence } from "../source/unclosed.js";
import { METADATA_HEADER } from "../syntax/block-table.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import { wholeBlock } from "./apply.js";
import { blocksAroundJsx } from "./around-jsx.js";
import { openComponentsIn } from "./open-components.js";

/** A fence that is indented as far as code closes none. */
function mayOpenFence(code: string): boolean {
  return /^(?:```|~~~)/m.test(code);
}

function toPageEnd({ source, tree }: Document, first: Nodes, why: Why): Keep {
  return { ...wholeBlock(source, tree.children.at(-1)!), start: startOf(first), outermost: true, ...why };
}

export function lacksClosing({ dialect, scan }: Document): boolean {
  const hasUnclosed =
    scan.names.has("container") || scan.containers.some(({ kind, closing }) => kind === "colonFence" && !closing);
  return hasUnclosed && dialect.containers.includes("colonFence");
}

/** To a generator a closing ends its container even within code or HTML, and all below it is then read otherwise. */
function belowHiddenClosing(document: Document): Keep[] {
  if (!lacksClosing(document)) return [];
  let first: Nodes | undefined;
  eachBlock(document.tree, (node) => {
    if ((node.type === "code" || node.type === "html") && /^[ \t]*:{3,}[ \t]*$/m.test(node.value)) first ??= node;
  });
  return first ? [toPageEnd(document, first, because("rendererDiffers", "a line in this may close a container"))] : [];
}

/** Only the white space above it keeps such a paragraph on the page. */
function nearlyMetadata({ source, tree, dialect }: Document): Keep[] {
  const [first] = tree.children;
  const start = first?.type === "paragraph" && dialect.extended ? startOf(first) : 0;
  if (start === 0 || endOfMatch(METADATA_HEADER, source.slice(start), 0) === -1) return [];
  const why = because("rendererDiffers", "at the very start of the page this would be metadata");
  const keeps: Keep[] = source[start - 1] === "\n" ? [] : [{ ...wholeBlock(source, first!), ...why }];
  return lineStartAt(source, start) === 0 ? keeps : [{ start: 0, end: start, only: "gap", ...why }, ...keeps];
}

export function keepsForDialect(document: Document): Keep[] {
  const { source, tree, dialect } = document;
  const { indentedCode, openFences, openComponents, htmlBlocks } = dialect.keeps;
  const keeps = [...belowHiddenClosing(document), ...nearlyMetadata(document)];
  if (indentedCode ?? openFences) {
    eachBlock(tree, (node) => {
      if (node.type !== "code") return;
      const isIndented = isIndentedCode(source, node);
      const detail = isIndented ? indentedCode : openFences && isUnclosedFence(source, node) && openFences;
      const outermost = isIndented && dialect.lacksIndentedCode;
      if (!detail) return;
      const why = because("rendererDiffers", detail);
      keeps.push({ ...wholeBlock(source, node), outermost, ...why });
      // With one blank line less above it, it could be a definition.
      if (isIndented && /^\s*[:~]\s/.test(node.value))
        keeps.push({ start: startOf(node), end: startOf(node), only: "gap", ...why });
      // Without indented code, a fence in it is one, and where that ends is anyone's guess.
      if (openComponents && (!isIndented || mayOpenFence(node.value))) keeps.push(toPageEnd(document, node, why));
    });
  }
  if (openComponents)
    for (const stretch of openComponentsIn(document))
      keeps.push({ ...stretch, ...because("rendererDiffers", openComponents) });
  if (htmlBlocks)
    for (const stretch of blocksAroundJsx(tree, source))
      keeps.push({ ...stretch, ...because("rendererDiffers", htmlBlocks) });
  if (dialect.showsLineBreaks?.test(frontMatterOf(source)?.value ?? "")) {
    const why = because("rendererDiffers", "the front matter makes each of them show");
    eachBlock(tree, (node) => {
      if (node.type === "paragraph") keeps.push({ ...wholeBlock(source, node), only: "lineBreaks", ...why });
    });
  }
  return keeps;
}
