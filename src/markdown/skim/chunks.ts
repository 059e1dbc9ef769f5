// A chunk is a top-level block, with what may be more of it, such as a list or indented lines, and with the blank lines
// below. This finds its end without a parser, so it may be wrong, and the parser checks each cut that is made there.
import { skipSpacesBack } from "../source/positions.js";
import { frontMatterOf } from "../syntax/front-matter.js";
import { NO_DEFINITION } from "./lines.js";

/** After a blank line this cannot be more of the block above: it is no indent, item or definition. */
export const CHUNK_START = String.raw`(?=${NO_DEFINITION})(?!(?:[-+*]|\d+[.)])\s)`;
const COMMENT_OPENING = "<!--";
/** A fence or a comment: a blank line ends neither. */
const OPENING = String.raw` {0,3}(\x60{3,}(?![^\n\x60]*\x60)|~{3,}|${COMMENT_OPENING})`;
const OPENING_OR_CHUNK_END = new RegExp(String.raw`^${OPENING}|\n(?:${OPENING}|\n${CHUNK_START})`, "g");

/** The dashes that close it may be those of its opening, as in `<!-->`. */
function endOfComment(source: string, from: number): number {
  const closing = source.indexOf("-->", from - "--".length);
  return closing === -1 ? source.length : closing;
}

function endOfFence(source: string, fence: string, from: number): number {
  for (let at = source.indexOf(fence, from); at !== -1; at = source.indexOf(fence, at + fence.length))
    if (source[skipSpacesBack(source, at) - 1] === "\n") return at + fence.length;
  return from;
}

export function endOfChunk(source: string, start: number): number {
  const pattern = OPENING_OR_CHUNK_END;
  // No parser could tell that a cut fell within front matter, as its first part is none.
  const from = start === 0 ? (frontMatterOf(source)?.written.length ?? 0) : start;
  for (pattern.lastIndex = Math.max(from - 1, 0); ;) {
    const match = pattern.exec(source);
    if (!match) return source.length;
    const [opening, end] = [match[1] ?? match[2], pattern.lastIndex];
    if (!opening) return end;
    pattern.lastIndex = opening === COMMENT_OPENING ? endOfComment(source, end) : endOfFence(source, opening, end);
  }
}
