// Makes mdast from an arena. Two nodes in three are inline, and most blocks are copied without a look
// at them, so a block makes its inline nodes only when asked.
import type { AlignType, Nodes, PhrasingContent, ReferenceType, Root } from "mdast";
import type { Position } from "unist";
import type { ExtensionSyntax, InlineSource, Range } from "../../ast/nodes.js";
import { type Arena, NODE_TYPES, type NodeType, TypeNumber, Word } from "./arena.js";
import { LazyCode, LazyDefinition } from "./lazy-leaves.js";
import { LazyItem, LazyList } from "./lazy-lists.js";

const REFERENCE_TYPES: readonly ReferenceType[] = ["shortcut", "collapsed", "full"];
const ALIGNMENTS: readonly AlignType[] = [null, "left", "right", "center"];

/** Most markup is code spans and links, of which offsets say nearly enough, so these are shown without a node. */
export interface MarkupVisitor {
  visit(node: Nodes): void;
  visitCode(start: number, end: number): void;
  /** Comes after the markup within the link's text. */
  visitLink(start: number, textEnd: number, end: number, hasTitle: boolean): void;
}

function visitMarkupIn(arena: Arena, parent: number, visitor: MarkupVisitor): void {
  const { words, source } = arena;
  const first = arena.childListOf(parent);
  for (let at = first, last = first + arena.childCountOf(parent); at < last; at += 1) {
    const node = words[at]!;
    const record = Word.firstRecord + node * Word.recordSize;
    const type: TypeNumber = words[record + Word.type]! & 0xff;
    if (type === TypeNumber.text) continue;
    const start = words[record + Word.startOffset]!;
    const end = words[record + Word.endOffset]!;
    if (type === TypeNumber.inlineCode) visitor.visitCode(start, end);
    else if (type === TypeNumber.link && source[start] === "[" && arena.childCountOf(node) > 0) {
      visitMarkupIn(arena, node, visitor);
      const lastChild = words[arena.childListOf(node) + arena.childCountOf(node) - 1]!;
      visitor.visitLink(start, arena.endOf(lastChild), end, arena.wordOf(node, 3) !== 0);
    } else visitor.visit(nodeListedAt(arena, at));
  }
}

/** A paragraph, heading or table cell. A copy by `{ ...block }` has no children or position. */
export class LazyBlock {
  syntax: ExtensionSyntax[] | undefined = undefined;
  inline: InlineSource | undefined = undefined;
  gap: string | undefined = undefined;
  printed: string | undefined = undefined;
  private made: PhrasingContent[] | undefined = undefined;
  private placed: Position | undefined = undefined;

  constructor(
    readonly type: string,
    public startOffset: number,
    readonly endOffset: number,
    readonly depth: number | undefined,
    private readonly arena: Arena,
    private readonly node: number,
  ) {}

  get position(): Position {
    return (this.placed ??= this.arena.positionOf(this.node));
  }

  get children(): PhrasingContent[] {
    return (this.made ??= childrenOf(this.arena, this.node) as PhrasingContent[]);
  }

  set children(children: PhrasingContent[]) {
    this.made = children;
  }

  /** Shows the children that are not text, for one look. Unlike `children` they are not kept, so they die young. */
  visitMarkup(visitor: MarkupVisitor): void {
    if (this.made) this.made.forEach((child) => child.type !== "text" && visitor.visit(child));
    else visitMarkupIn(this.arena, this.node, visitor);
  }

  /** Finds the code spans without making any node. */
  addCodeRanges(ranges: Range[], node = this.node): void {
    const { arena } = this;
    const { words } = arena;
    for (let at = arena.childListOf(node), end = at + arena.childCountOf(node); at < end; at += 1) {
      const child = words[at]!;
      const offsets = arena.recordOf(child) + Word.startOffset;
      if (arena.typeOf(child) === "inlineCode") ranges.push({ start: words[offsets]!, end: words[offsets + 1]! });
      else if (arena.childCountOf(child) > 0) this.addCodeRanges(ranges, child);
    }
  }
}

/** The fields of a node of the rarer types, beside its type, position and children. */
export function fieldsOf(arena: Arena, node: number): Record<string, unknown> {
  const text = (index: number): string => arena.stringOf(node, index);
  switch (arena.typeOf(node)) {
    case "image":
      return { url: text(0), alt: text(2), title: text(4) || null };
    case "imageReference":
      return {
        identifier: text(0),
        label: text(2),
        referenceType: REFERENCE_TYPES[arena.byteOf(node, 16)],
        alt: text(5),
      };
    case "footnoteDefinition":
    case "footnoteReference":
      return { identifier: text(0), label: text(2) };
    case "table":
      return {
        align: Array.from({ length: arena.wordOf(node, 0) }, (_, column) => ALIGNMENTS[arena.byteOf(node, 4 + column)]),
      };
    default:
      return {};
  }
}

/** Makes the nodes that `words` lists from `list` on. */
function nodesOf(arena: Arena, list: number, count: number): Nodes[] {
  const { words } = arena;
  // Pushing would make room for 17 children, and most nodes have one.
  const nodes = new Array<object>(count);
  for (let index = 0; index < count; index += 1) {
    const node = words[list + index]!;
    const at = Word.firstRecord + node * Word.recordSize;
    const type: TypeNumber = words[at + Word.type]! & 0xff;
    const start = words[at + Word.startOffset]!;
    const end = words[at + Word.endOffset]!;
    if (type === TypeNumber.paragraph) nodes[index] = new LazyBlock("paragraph", start, end, undefined, arena, node);
    else if (type === TypeNumber.listItem)
      nodes[index] = new LazyItem(start, end, childrenOf(arena, node), arena, node);
    else if (type === TypeNumber.heading)
      nodes[index] = new LazyBlock("heading", start, end, arena.byteOf(node, 0), arena, node);
    else if (type === TypeNumber.tableCell)
      nodes[index] = new LazyBlock("tableCell", start, end, undefined, arena, node);
    else if (type === TypeNumber.definition) nodes[index] = new LazyDefinition(start, end, arena, node);
    else if (type === TypeNumber.code) nodes[index] = new LazyCode(start, end, arena, node);
    else if (type === TypeNumber.list) nodes[index] = new LazyList(start, end, childrenOf(arena, node), arena, node);
    else nodes[index] = plainNodeOf(arena, node, NODE_TYPES[type]!);
  }
  return nodes as Nodes[];
}

function childrenOf(arena: Arena, node: number): Nodes[] {
  const { words } = arena;
  const at = Word.firstRecord + node * Word.recordSize;
  return nodesOf(arena, arena.children + words[at + Word.firstChild]!, words[at + Word.childCount]!);
}

/** The common types are spelled out, so that each is made in one step and with one shape. */
function plainNodeOf(arena: Arena, node: number, type: NodeType): object {
  const position = arena.positionOf(node);
  switch (type) {
    case "inlineCode":
    case "text":
    case "html":
      return { type, position, value: arena.stringOf(node, 0) };
    case "link": {
      const title = arena.stringOf(node, 2) || null;
      return { type, position, url: arena.stringOf(node, 0), title, children: childrenOf(arena, node) };
    }
    case "linkReference": {
      const identifier = arena.stringOf(node, 0);
      const label = arena.stringOf(node, 2);
      const referenceType = REFERENCE_TYPES[arena.byteOf(node, 16)];
      return { type, position, identifier, label, referenceType, children: childrenOf(arena, node) };
    }
    case "emphasis":
    case "strong":
    case "tableRow":
    case "blockquote":
    case "root":
      return { type, position, children: childrenOf(arena, node) };
    case "thematicBreak":
    case "break":
    case "image":
    case "imageReference":
    case "footnoteReference":
      return Object.assign({ type, position }, fieldsOf(arena, node));
    default:
      return Object.assign({ type, position, children: childrenOf(arena, node) }, fieldsOf(arena, node));
  }
}

/** The node that `words` lists at an index. */
export function nodeListedAt(arena: Arena, index: number): Nodes {
  return nodesOf(arena, index, 1)[0]!;
}

export function lazyTreeOf(arena: Arena): Root {
  return plainNodeOf(arena, 0, "root") as Root;
}
