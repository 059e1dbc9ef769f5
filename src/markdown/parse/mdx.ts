// The native parser's own reading of MDX. It refuses much that sites allow, so it is a judge and not the formatter's parser.
import type { Root } from "mdast";
import { nativeMdxParser } from "./parsers.js";

/** The parser of JavaScript recurses, and nothing can catch the overflow of its stack. */
const MOST_OPEN_BRACKETS = 200;
const MOST_TAGS = 20_000;

function mayOverflow(text: string): boolean {
  let [depth, tags] = [0, 0];
  for (const [mark] of text.matchAll(/[()[\]{}<]/g)) {
    if (mark === "<") tags += 1;
    else depth = "([{".includes(mark) ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MOST_OPEN_BRACKETS || tags > MOST_TAGS) return true;
  }
  return false;
}

/** Docusaurus and others also take `:::note Title`, `# Title {#id}` and HTML comments. */
function asStrictMdx(text: string): string {
  return text
    .replace(/^([ \t>]*:{3,}[a-z]+) +(\S.*)$/gm, "$1[$2]")
    .replace(/\{#(?=[^{}\n]*\}[ \t]*$)/gm, "\\{#")
    .replace(/<!--((?:(?!-->|<!--)[^])*)-->/g, (_, comment: string) => `{/*${comment.replaceAll("*/", "* /")}*/}`);
}

/** Nothing if the text is not MDX, or there is no native parser. Its lines are those of the text, but not its offsets. */
export function parseMdx(text: string): Root | undefined {
  if (mayOverflow(text)) return undefined;
  try {
    return nativeMdxParser()?.(asStrictMdx(text));
  } catch {
    return undefined;
  }
}
