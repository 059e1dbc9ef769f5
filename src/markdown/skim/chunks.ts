// A chunk is a top-level block, with what may be more of it, such as a list or indented lines, and with the blank lines
// below. This finds its end without a parser, so it may be wrong, and the parser checks each cut that is made there.
import { skipSpacesBack } from "../source/positions.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import { NO_DEFINITION } from "./lines.js";

/**
 * After a blank line this cannot be more of the block above: it is no indent, item or definition. How the parser reads
 * indented code directly below a heading depends on a list above, too.
 */
export const CHUNK_START = String.raw`(?=${NO_DEFINITION})(?!(?:[-+*]|\d+[.)])\s|[-*_#<].*\n(?: {4}| *\t))`;
/** It opens a block that a blank line does not end. */
const FENCE = String.raw` {0,3}(\x60{3,}(?![^\n\x60]*\x60)|~{3,}|<!(?=--))`;
const FENCE_OR_CHUNK_END = new RegExp(String.raw`^${FENCE}|\n(?:${FENCE}|\n${CHUNK_START})`, "g");

function endOfFence(source: string, fence: string, from: number): number {
  if (fence === "<!") return source.indexOf("-->", from) + 1 || source.length;
  for (let at = source.indexOf(fence, from); at !== -1; at = source.indexOf(fence, at + fence.length))
    if (source[skipSpacesBack(source, at) - 1] === "\n") return at + fence.length;
  return from;
}

export function endOfChunk(source: string, start: number): number {
  const pattern = FENCE_OR_CHUNK_END;
  // No parser could tell that a cut fell within front matter, as its first part is none.
  const from = start === 0 ? (frontMatterOf(source)?.written.length ?? 0) : start;
  for (pattern.lastIndex = Math.max(from - 1, 0); ;) {
    const match = pattern.exec(source);
    if (!match) return source.length;
    const fence = match[1] ?? match[2];
    if (!fence) return pattern.lastIndex;
    pattern.lastIndex = endOfFence(source, fence, pattern.lastIndex);
  }
}
