// kramdown gathers the lines of each list item first, and reads them as blocks afterwards.
import { type Lines, PATTERNS } from "./patterns.js";

export interface Item {
  /** A nested list that touches the first paragraph is read apart from it. */
  parts: string[];
}

const NESTED_ITEM = /^ {0,3}(?:[-+*]|\d+\.)[ \t|]/;

function kindOf(marker: string): string {
  return marker === ":" ? marker : marker.length === 1 ? "bullet" : "number";
}

/** The text after a marker, and the column that it starts in. */
function firstLineOf(rest: string, markerEnd: number): [text: string, indent: number] {
  const padding = /^[ \t]*/.exec(rest)![0];
  if (/^\s*(?:\{:[^}]*\}\s*)?$/.test(rest)) return [rest.trimStart(), 4];
  const indent = [...padding].reduce((column, blank) => column + (blank === " " ? 1 : 4 - (column % 4)), markerEnd);
  return [rest.slice(padding.length), indent];
}

/** `start` matches the markers of a list or of a definition list, and does so at the current line. */
export function takeItems(lines: Lines, start: RegExp): { kind: string; items: Item[] } {
  const kind = kindOf(lines.peek(start)![2]!);
  const items: Item[] = [];
  let indent = Infinity;
  let [isBelowBlank, hasNested] = [false, false];
  while (!lines.isAtEnd && !lines.peek(PATTERNS.endOfBlock) && !(isBelowBlank && lines.peek(PATTERNS.rule))) {
    const marker = lines.peek(start);
    if (marker && kindOf(marker[2]!) === kind && marker[1]!.length < indent) {
      let text: string;
      [text, indent] = firstLineOf(lines.takeLine().slice(marker[0].length), marker[0].length);
      items.push({ parts: [text] });
      [isBelowBlank, hasNested] = [false, NESTED_ITEM.test(text)];
      continue;
    }
    const { parts } = items.at(-1)!;
    if (lines.peek(PATTERNS.blank)) {
      parts.push(parts.pop()! + lines.takeLine());
      isBelowBlank = hasNested = true;
      continue;
    }
    const lineStart = lines.offset;
    const endsItem = isBelowBlank || lines.peek(PATTERNS.itemEnd) !== null;
    let line = lines.takeLine().replace(/^\t+/, (tabs) => "    ".repeat(tabs.length));
    const isIndented = line.startsWith(" ".repeat(indent));
    if (endsItem && !isIndented && !/^(?: {4})*\t/.test(line)) {
      lines.offset = lineStart;
      break;
    }
    if (isIndented) line = line.slice(indent);
    if (NESTED_ITEM.test(line) && isIndented && !hasNested) {
      parts.push("");
      hasNested = true;
    } else if (NESTED_ITEM.test(line) && !isIndented && hasNested) line = " ".repeat(indent + 4) + line;
    parts.push(parts.pop()! + line);
    isBelowBlank = false;
  }
  return { kind, items };
}
