// SuperFences takes fenced code out line by line, before anything knows of lists or quotes.

export interface Fence {
  written: string;
  /** The info string and the code. */
  shown: string;
}

export interface Stashed {
  /** As long as before, with each fence turned into a `PLACEHOLDER`. */
  text: string;
  fences: Fence[];
  /** Where a fence opens that is never closed, and so would pair with any that formatting made. */
  unclosed: number;
}

// eslint-disable-next-line no-control-regex -- the renderer strips these two from its input
export const PLACEHOLDER = /\x02(\w+)\x03+/g;

const OPENING = /^([> ]*)(`{3,}(?!`)|~{3,}(?!~)) *(.*)$/;
/** A language, and then attributes in braces or the options that Pygments takes. */
const INFO = /^(?:\.?[\w#.+-]+(?: +|$))?(?:\{[^\n]*\}|(?:(?:title|linenums|hl_lines)=(?:"[^"]*"|'[^']*') *)*)$/;

function quoteDepthOf(prefix: string): number {
  return prefix.split(">").length - 1;
}

/** The line that closes a fence, or that leaves its container and so proves it was none. */
function endOfFence(lines: readonly string[], first: number, prefix: string, fence: string): [number, boolean] {
  const depth = quoteDepthOf(prefix);
  let isBelowBlank = false;
  for (let index = first + 1; index < lines.length; index += 1) {
    const own = /^[> ]*/.exec(lines[index]!.slice(0, prefix.length))![0];
    const content = lines[index]!.slice(own.length);
    if (quoteDepthOf(own) > depth) return [index, false];
    if (content !== "") {
      if (own.length < prefix.length || (isBelowBlank && quoteDepthOf(own) < depth)) return [index, false];
      if (content.trimEnd() === fence) return [index, true];
    }
    isBelowBlank = content === "";
  }
  return [lines.length, false];
}

export function stashFences(text: string): Stashed {
  const lines = text.split("\n");
  const fences: Fence[] = [];
  let result = "";
  for (let index = 0; index < lines.length; index += 1) {
    const opening = OPENING.exec(lines[index]!);
    const info = opening?.[3]!.trimEnd() ?? "";
    if (!opening || !INFO.test(info)) {
      result += `${lines[index]}\n`;
      continue;
    }
    const [prefix, fence] = [opening[1]!, opening[2]!];
    const [last, isClosed] = endOfFence(lines, index, prefix, fence);
    // The fences that a failed attempt passes over are overlooked.
    if (last === lines.length || (!isClosed && lines.slice(index + 1, last + 1).some((line) => OPENING.test(line))))
      return { text: result + text.slice(result.length), fences, unclosed: result.length };
    const written = lines.slice(index, last + 1).join("\n");
    if (isClosed) {
      result += `${`${prefix}\x02${fences.length.toString(36)}`.padEnd(written.length, "\x03")}\n`;
      const code = lines.slice(index + 1, last).map((line) => line.slice(prefix.length));
      fences.push({ written, shown: [info, ...code].join("\n") });
    } else result += `${written}\n`;
    index = last;
  }
  return { text: result.slice(0, -1), fences, unclosed: Infinity };
}
