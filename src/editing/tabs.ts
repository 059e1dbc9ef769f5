const INDENT = /^[ \t]+/;

function withSpaces(line: string): string {
  return line.replace(INDENT, (indent) => indent.replace(/ {0,3}\t| {4}/g, "    "));
}

/** Blocks are printed with spaces. Where `written` was indented with tabs, this puts them back. */
export function withTabsOf(written: string, printed: string): string {
  if (!written.includes("\n\t")) return printed;
  const known = new Map(written.split("\n").map((line) => [withSpaces(line), line]));
  const withTabs = (line: string): string => line.replace(INDENT, (indent) => indent.replaceAll("    ", "\t"));
  return printed
    .split("\n")
    .map((line) => known.get(withSpaces(line)) ?? withTabs(line))
    .join("\n");
}

/** Takes off the indent that all lines share. */
export function outdented(text: string): string {
  const lines = text.split("\n").map(withSpaces);
  const least = lines.reduce((most, line) => (line.trim() ? Math.min(most, line.search(/\S/)) : most), Infinity);
  return lines.map((line) => line.slice(least)).join("\n");
}
