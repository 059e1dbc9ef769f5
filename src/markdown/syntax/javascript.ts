// Finds where MDX's JavaScript ends. It balances brackets and knows strings and comments; it does not parse.

/** An opening that is never closed costs this much to find out about, so the search has to stop somewhere. */
const LONGEST = 100_000;

const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|(?<![:\w])\/\/.*|"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|[{}()[\]]|\n[ \t]*(?=\n)/g;

/** `start` is at a `{`. */
export function endOfExpression(text: string, start: number): number {
  let depth = 0;
  for (const token of text.slice(start, start + LONGEST).matchAll(TOKEN)) {
    if (token[0] === "{") depth += 1;
    else if (token[0] === "}" && --depth === 0) return start + token.index + 1;
  }
  return -1;
}

/** `start` is at a `<`. Each later line starts with the markers of so many `quotes`. */
export function endOfJsxTag(text: string, start: number, quotes = 0): number {
  const limit = Math.min(text.length, start + LONGEST);
  for (let at = start + 1, markers = 0; at > 0 && at < limit;) {
    const character = text[at]!;
    if (character === "\n") markers = quotes;
    if (character === ">" && markers-- <= 0) return at + 1;
    if (character === "<") return -1;
    if (character === "{") at = endOfExpression(text, at);
    else at = (character === '"' || character === "'" ? text.indexOf(character, at + 1) : at) + 1;
  }
  return -1;
}

/** `start` is at a `<`. A line with nothing but tags is a block to MDX. */
export function endOfJsxLine(text: string, start: number): number {
  const quotes = text.slice(text.lastIndexOf("\n", start) + 1, start).split(">").length - 1;
  for (let at = start; ;) {
    at = endOfJsxTag(text, at, quotes);
    if (at === -1) return -1;
    while (text[at] === " " || text[at] === "\t") at += 1;
    if (text[at] !== "<") return (text[at] ?? "\n") === "\n" ? at : -1;
  }
}

const ONE_LINE_ELEMENT = /<([\w-]+)(?:(?:"[^"\n]*"|[^<>"\n])*\/>|(?=[\s>])[^\n]*<\/\1\s*>)/y;

/** `start` is at a `<`. */
export function endOfOneLineElement(text: string, start: number): number {
  ONE_LINE_ELEMENT.lastIndex = start;
  return ONE_LINE_ELEMENT.test(text) ? ONE_LINE_ELEMENT.lastIndex : -1;
}

/** Imports and exports run to the first blank line that is outside all brackets. */
export function endOfStatement(text: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start, start + LONGEST).matchAll(TOKEN)) {
    if ("{([".includes(token)) depth += 1;
    else if ("})]".includes(token)) depth -= 1;
    else if (token[0] === "\n" && depth <= 0) return start + index;
  }
  return depth <= 0 && text.length <= start + LONGEST ? text.trimEnd().length : -1;
}
