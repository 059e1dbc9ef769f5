// The blocks that a dialect's renderer would show differently once formatted.
import { because, type Keep } from "../ast/keep.js";
import { eachBlock } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { isIndentedCode } from "../source/spelling.js";
import { isUnclosedFence } from "../source/unclosed.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import { wholeBlock } from "./apply.js";
import { blocksAroundJsx } from "./around-jsx.js";

export function keepsForDialect({ source, tree, dialect }: Document): Keep[] {
  const { indentedCode, openFences, htmlBlocks } = dialect.keeps;
  const keeps: Keep[] = [];
  if (indentedCode ?? openFences) {
    eachBlock(tree, (node) => {
      if (node.type !== "code") return;
      const isIndented = isIndentedCode(source, node);
      const detail = isIndented ? indentedCode : openFences && isUnclosedFence(source, node) && openFences;
      const outermost = isIndented && dialect.lacksIndentedCode;
      if (detail) keeps.push({ ...wholeBlock(source, node), outermost, ...because("rendererDiffers", detail) });
    });
  }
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
