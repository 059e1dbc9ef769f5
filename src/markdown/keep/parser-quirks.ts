// Valid Markdown that no tidy spelling would preserve, for every parser.
import type { List, ListItem, Nodes, Parents, Root, Table } from "mdast";
import { interruptsParagraph } from "../source/line-starts.js";
import { blockEndOf, lastLeafOf, touch } from "../source/block-ends.js";
import { endOf, isSpace, lineEndAt, lineStartAt, skipSpaces, startOf } from "../source/positions.js";
import { isUnclosedHtml } from "../source/unclosed.js";
import { isIndentedCode } from "../source/spelling.js";
import { because, inWords, type Keep, type Why } from "../ast/keep.js";
import { holdsBlocks } from "../ast/walk.js";
import { wholeBlock } from "./apply.js";
import { CharCode } from "../source/codes.js";

const PRINTABLE = new Set(
  "paragraph heading thematicBreak blockquote list listItem html code definition footnoteDefinition table container yaml toml json".split(
    " ",
  ),
);

function disputed(what: string): Why {
  return because("parsersDisagree", `parsers disagree on ${what}`);
}

const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?![^ \t\n])/y;

function startsWithMarker(source: string, node: Nodes): boolean {
  LIST_MARKER.lastIndex = startOf(node);
  return source.charCodeAt(LIST_MARKER.lastIndex) <= CharCode.nine && LIST_MARKER.test(source);
}

/** Below indented code, remark-parse takes a list that starts at `2.` for text, and the inside of its items for code. */
function missedListAt(source: string, siblings: readonly Nodes[], first: number): Keep {
  const isInList = (node: Nodes | undefined): boolean =>
    !!node && (startsWithMarker(source, node) || isSpace(source.charCodeAt(lineStartAt(source, startOf(node)))));
  let last = first;
  while (isInList(siblings[last + 1])) last += 1;
  return { ...wholeBlock(source, siblings[last]!), outermost: true, ...disputed("a list below indented code") };
}

/** Cells beyond the header are hidden, often by a stray pipe; and parsers disagree on whether `\\|` is a border. */
function hasAmbiguousCells(source: string, table: Table): boolean {
  const columns = table.children[0]!.children.length;
  return (
    table.children.some((row) => row.children.length > columns) ||
    source.slice(startOf(table), endOf(table)).includes("\\\\|")
  );
}

/** Parsers disagree on whether it is a task when the checkbox stands alone on its line, or below the bullet. */
function hasAmbiguousCheckbox(source: string, item: ListItem): boolean {
  const first = item.children[0];
  // Before a table, the parser drops the checkbox altogether.
  if (first?.type !== "paragraph")
    return (
      typeof item.checked === "boolean" ||
      (first !== undefined && /\[[ xX]\]/.test(source.slice(startOf(item), startOf(first))))
    );
  if (typeof item.checked === "boolean") return lineStartAt(source, startOf(first)) !== item.prefix!.firstLine;
  return (
    source[startOf(first)] === "[" && /^\[[ xX\n]\](?:\s|$)/.test(source.slice(startOf(first), startOf(first) + 4))
  );
}

/** An empty task, `- [ ]`, beside its bullet. Only its text need stay: a space after it makes it a task to some. */
function isBareCheckbox(source: string, { children, checked, prefix }: ListItem): boolean {
  const [only] = children;
  if (children.length !== 1 || only!.type !== "paragraph" || typeof checked === "boolean") return false;
  const start = startOf(only!);
  return (
    lineStartAt(source, start) === prefix!.firstLine &&
    /^\[[ xX]\] *$/.test(source.slice(start, blockEndOf(source, only!)))
  );
}

/** remark takes a checkbox on the line below an empty item for that item's, though the line is not within it. */
function isCheckboxBelowEmptyItem(source: string, list: List, start: number): boolean {
  if (list.children.at(-1)!.children.length > 0) return false;
  const lineStart = lineStartAt(source, start);
  return blockEndOf(source, list) + 1 === lineStart && /^[ >]*\[[ xX]\]/.test(source.slice(lineStart, start + 3));
}

/**
 * Directly below another block, this parser takes `- 2.` for text and a lazy `<b>` for an HTML block,
 * where cmark does not. Either reading depends on the line above.
 */
function dependsOnLineAbove(source: string, node: Nodes, previous: Nodes | undefined): boolean {
  if (node.type === "html") {
    if (!previous || interruptsParagraph(node.value, skipSpaces(node.value, 0))) return false;
    const isBelowText = ["paragraph", "definition", "table"].includes(lastLeafOf(previous).type);
    return isBelowText && touch(source, previous, node);
  }
  if (node.type !== "paragraph" && node.type !== "heading" && node.type !== "table") return false;
  if (previous?.type === "list" && isCheckboxBelowEmptyItem(source, previous, startOf(node))) return true;
  return startsWithMarker(source, node);
}

/** After a definition, the parser goes on reading as if below text, even across headings and rules. */
function definitionAbove(siblings: readonly Nodes[], node: Nodes, index: number): Nodes | undefined {
  if (node.type !== "paragraph") return undefined;
  let above = index - 1;
  while (siblings[above]?.type === "heading" || siblings[above]?.type === "thematicBreak") above -= 1;
  return siblings[above]?.type === "definition" ? siblings[above] : undefined;
}

/** The parser may lift a footnote out of one that starts on its line, and cut indented code below a list in two. */
function isSplitInTwo(source: string, previous: Nodes, node: Nodes): boolean {
  if (previous.type === "footnoteDefinition") return startOf(node) < blockEndOf(source, previous);
  return isIndentedCode(source, previous) && isIndentedCode(source, node);
}

/** Directly below a definition, text may start with what would open another block anywhere else. */
function continuesDefinition(source: string, previous: Nodes, node: Nodes): boolean {
  if (previous.type !== "definition" || (node.type !== "paragraph" && node.type !== "heading")) return false;
  const start = startOf(node);
  const isAtx = node.type === "heading" && lineEndAt(source, start) >= endOf(node);
  // With nothing above it, a row of `=` is text too.
  if (!touch(source, previous, node) || isAtx || source[start] === "=") return false;
  return source[start] === "<" || interruptsParagraph(source, start);
}

function hasSpanOfSeveralLines(node: Nodes): boolean {
  if ("children" in node) return node.children.some(hasSpanOfSeveralLines);
  return node.type !== "text" && node.type !== "break" && node.position!.start.line < node.position!.end.line;
}

/** How far a tab reaches depends on the prefix before it, and HTML and code spans keep their indentation. */
function hasTabThatCounts(source: string, node: Nodes): boolean {
  if (node.type !== "html" && node.type !== "paragraph" && node.type !== "definition") return false;
  const lines = source.slice(lineStartAt(source, startOf(node)), endOf(node));
  if (!lines.includes("\t")) return false;
  return node.type === "html" ? /^[ >]*\t/m.test(lines) : /\n[ >]*\t/.test(lines) && hasSpanOfSeveralLines(node);
}

function whyKept(source: string, node: Nodes, parent: Parents, keepsTables: boolean): Why | undefined {
  if (node.type === "table" && keepsTables) return because("option", "--tables keep asks for it");
  if (node.type === "table" && hasAmbiguousCells(source, node)) return disputed("the cells of this table");
  if (parent.type === "listItem" && source[startOf(node)] === "[" && isBareCheckbox(source, parent))
    return disputed("whether an empty item is a task");
  return PRINTABLE.has(node.type) ? undefined : because("extensionSyntax", `a plugin's syntax (${inWords(node.type)})`);
}

/** Such a block keeps the lists and quotes around it too. */
function whyImmovable(source: string, node: Nodes, previous: Nodes | undefined, mindsTabs: boolean): Why | undefined {
  if (node.type === "html" && isUnclosedHtml(node)) return because("parsersDisagree", "this HTML is never closed");
  if (dependsOnLineAbove(source, node, previous)) return disputed("whether this goes on with the line above");
  return mindsTabs && hasTabThatCounts(source, node) ? disputed("how far a tab reaches here") : undefined;
}

interface Search {
  source: string;
  keepsTables: boolean;
  hasTabs: boolean;
  keeps: Keep[];
}

function searchList(search: Search, list: List): void {
  const { source } = search;
  const items = list.children;
  let isAmbiguous = false;
  for (let index = 0; index < items.length; index += 1) {
    const item = items[index]!;
    isAmbiguous ||= hasAmbiguousCheckbox(source, item) && !isBareCheckbox(source, item);
    searchBlocks(search, item);
  }
  if (isAmbiguous)
    search.keeps.push({ ...wholeBlock(source, list), touching: false, ...disputed("whether an item is a task") });
}

function searchBlocks(search: Search, parent: Parents): void {
  const { source, keeps } = search;
  const mindsTabs = search.hasTabs && parent.prefix !== undefined;
  const siblings: Nodes[] = parent.children;
  let missedList: Keep | undefined;
  for (let index = 0; index < siblings.length; index += 1) {
    const node = siblings[index]!;
    const previous = index > 0 ? siblings[index - 1] : undefined;
    if (node.type === "list" && previous?.type !== "footnoteDefinition") {
      searchList(search, node);
      continue;
    }
    const immovable = whyImmovable(source, node, previous, mindsTabs);
    const kept = whyKept(source, node, parent, search.keepsTables);
    if (immovable) {
      const start = startOf(definitionAbove(parent.children, node, index) ?? node);
      keeps.push({ ...wholeBlock(source, node), start, outermost: true, ...immovable });
    } else if (kept) keeps.push({ ...wholeBlock(source, node), touching: false, ...kept });
    if (previous?.type === "code" && node.type === "paragraph" && startsWithMarker(source, node)) {
      if (startOf(node) > (missedList?.end ?? 0)) {
        keeps.push((missedList = { ...missedListAt(source, siblings, index), start: startOf(previous) }));
      }
    }
    if (previous && (isSplitInTwo(source, previous, node) || continuesDefinition(source, previous, node))) {
      keeps.push({
        ...wholeBlock(source, node),
        start: startOf(previous),
        outermost: true,
        ...disputed("where this block ends"),
      });
    }
    if (node.type === "list") searchList(search, node);
    else if (holdsBlocks(node)) searchBlocks(search, node);
  }
}

export function disputedBlocks(source: string, tree: Root, keepsTables: boolean): Keep[] {
  const keeps: Keep[] = [];
  searchBlocks({ source, keepsTables, hasTabs: source.includes("\t"), keeps }, tree);
  return keeps;
}

export function blocksWithNul(source: string): Keep[] {
  if (!source.includes("\0")) return [];
  return [...source.matchAll(/\0+/g)].map(({ index }) => ({
    start: index,
    end: index + 1,
    outermost: true,
    touching: false,
    ...disputed("what a NUL stands for"),
  }));
}
