/** Blank lines get no trailing spaces. */
export function prefixLines(text: string, firstPrefix: string, prefix: string): string {
  let newline = text.indexOf("\n");
  if (newline === -1) return text === "" ? firstPrefix.trimEnd() : firstPrefix + text;
  let result = newline === 0 ? firstPrefix.trimEnd() : firstPrefix + text.slice(0, newline);
  const lineStart = `\n${prefix}`;
  while (newline !== -1) {
    const start = newline + 1;
    newline = text.indexOf("\n", start);
    const line = newline === -1 ? text.slice(start) : text.slice(start, newline);
    result += line === "" ? `\n${prefix.trimEnd()}` : lineStart + line;
  }
  return result;
}
