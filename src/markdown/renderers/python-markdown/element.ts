// Python-Markdown decides what an indented block is by looking at the elements that it has built so far.

export interface Element {
  /** `text` is a paragraph of a tight item. `note` is no element, but something that happened at this place. */
  tag:
    | "root"
    | "list"
    | "item"
    | "quote"
    | "container"
    | "element"
    | "footnote"
    | "p"
    | "text"
    | "heading"
    | "rule"
    | "row"
    | "code"
    | "raw"
    | "note"
    | "gap";
  text: string;
  children: Element[];
  /** The last child that is an element to the renderer. */
  last?: Element;
  /** Where the top-level block starts that it was made for. */
  origin: number;
}

const UNSEEN: readonly Element["tag"][] = ["text", "note", "gap", "footnote"];

export function append(parent: Element, tag: Element["tag"], text: string, origin: number): Element {
  const element: Element = { tag, text, children: [], origin };
  parent.children.push(element);
  if (!UNSEEN.includes(tag)) parent.last = element;
  return element;
}

export const INDENT = "    ";

/** Takes the indent off the lines that have it. */
export function dedented(block: string, width = INDENT.length): string {
  const indent = " ".repeat(width);
  return block
    .split("\n")
    .map((line) => (line.startsWith(indent) ? line.slice(width) : line))
    .join("\n");
}

/** The lines up to the first that lacks the indent, without it; and the rest. */
export function splitIndented(block: string, width = INDENT.length): [body: string, rest: string] {
  const indent = " ".repeat(width);
  const lines = block.split("\n");
  const count = lines.findIndex((line) => !line.startsWith(indent) && line.trim() !== "");
  const rest = count === -1 ? [] : lines.splice(count);
  return [dedented(lines.join("\n"), width), rest.join("\n")];
}
