// Reads the flat buffer in which satteri hands over a tree. Its layout is satteri's own, which is why
// the version is pinned; a test holds this reading against satteri's.
import { isAscii } from "node:buffer";
import type { Position } from "unist";

/** @internal */
declare module "mdast" {
  interface Root {
    /** Where the native parser left this tree. No pass can change it. */
    arena?: Arena;
  }
}

const FORMAT_VERSION = 1;

/** The words of the header, and of each node's record. */
const HEADER = {
  version: 2,
  nodeSize: 4,
  nodeCount: 5,
  nodes: 6,
  childCount: 7,
  children: 8,
  data: 10,
  poolSize: 11,
  pool: 12,
} as const;

/** Where the nodes' records lie, and the words of each. The bundler writes an enum's numbers into the code. */
export enum Word {
  firstRecord = 16,
  recordSize = 13,
  type = 1,
  parent = 2,
  startOffset = 3,
  endOffset = 4,
  startLine = 5,
  startColumn = 6,
  endLine = 7,
  endColumn = 8,
  firstChild = 9,
  childCount = 10,
  data = 11,
}

/** satteri's number for each type. V8 switches on numbers in one step. */
export enum TypeNumber {
  root,
  paragraph,
  heading,
  thematicBreak,
  blockquote,
  list,
  listItem,
  html,
  code,
  definition,
  text,
  emphasis,
  strong,
  inlineCode,
  break,
  link,
  image,
  linkReference,
  imageReference,
  footnoteDefinition,
  footnoteReference,
  table,
  tableRow,
  tableCell,
  delete,
}

export type NodeType = keyof typeof TypeNumber;

export const NODE_TYPES = Object.values(TypeNumber).filter((name): name is NodeType => typeof name === "string");

/** Nodes are numbers, and the root is 0. A node's fields are words and bytes of its data, by position. */
export class Arena {
  readonly words: Uint32Array;
  readonly nodeCount: number;
  private readonly bytes: Buffer;
  /** Where the lists of children begin, in words. */
  readonly children: number;
  /** Where the nodes' data begins, in bytes. */
  readonly data: number;
  private decodedAdded: string | undefined = undefined;

  constructor(
    buffer: Uint8Array,
    readonly source: string,
  ) {
    const aligned = buffer.byteOffset % 4 === 0 ? buffer : Uint8Array.from(buffer);
    const words = new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
    const hasKnownRecords =
      words[HEADER.nodes] === Word.firstRecord * 4 && words[HEADER.nodeSize] === Word.recordSize * 4;
    if (words[HEADER.version] !== FORMAT_VERSION || !hasKnownRecords) {
      throw new Error("this version of satteri has another tree format");
    }
    this.words = words;
    this.bytes = Buffer.from(aligned.buffer, aligned.byteOffset, aligned.length);
    this.nodeCount = words[HEADER.nodeCount]!;
    this.children = words[HEADER.children]! >> 2;
    this.data = words[HEADER.data]!;
  }

  /** The index in `words` of a node's record. */
  recordOf(node: number): number {
    return Word.firstRecord + node * Word.recordSize;
  }

  typeOf(node: number): NodeType {
    return NODE_TYPES[this.words[Word.firstRecord + node * Word.recordSize + Word.type]! & 0xff]!;
  }

  startOf(node: number): number {
    return this.words[Word.firstRecord + node * Word.recordSize + Word.startOffset]!;
  }

  endOf(node: number): number {
    return this.words[Word.firstRecord + node * Word.recordSize + Word.endOffset]!;
  }

  positionOf(node: number): Position {
    const { words } = this;
    const at = Word.firstRecord + node * Word.recordSize;
    // V8 makes a nested literal on a slow path.
    const start = {
      offset: words[at + Word.startOffset]!,
      line: words[at + Word.startLine]!,
      column: words[at + Word.startColumn]!,
    };
    const end = {
      offset: words[at + Word.endOffset]!,
      line: words[at + Word.endLine]!,
      column: words[at + Word.endColumn]!,
    };
    return { start, end };
  }

  /** The innermost node around an offset, looking no further in than a node of the type `last`. */
  nodeAt(offset: number, last?: NodeType): number {
    const { words, children } = this;
    for (let node = 0, at: number = Word.firstRecord; ;) {
      const first = children + words[at + Word.firstChild]!;
      let low = first;
      for (let high = first + words[at + Word.childCount]!; low < high;) {
        const middle = (low + high) >> 1;
        if (words[Word.firstRecord + Word.startOffset + words[middle]! * Word.recordSize]! > offset) high = middle;
        else low = middle + 1;
      }
      if (low === first) return node;
      const child = words[low - 1]!;
      at = Word.firstRecord + child * Word.recordSize;
      if (words[at + Word.endOffset]! <= offset) return node;
      if (last !== undefined && this.typeOf(child) === last) return child;
      node = child;
    }
  }

  childCountOf(node: number): number {
    return this.words[Word.firstRecord + node * Word.recordSize + Word.childCount]!;
  }

  /** The index in `words` of a node's first child. The others follow it. */
  childListOf(node: number): number {
    return this.children + this.words[Word.firstRecord + node * Word.recordSize + Word.firstChild]!;
  }

  byteOf(node: number, index: number): number {
    return this.bytes[this.data + this.words[Word.firstRecord + node * Word.recordSize + Word.data]! + index]!;
  }

  wordOf(node: number, index: number): number {
    return this.words[((this.data + this.words[Word.firstRecord + node * Word.recordSize + Word.data]!) >> 2) + index]!;
  }

  /** A string takes two words: where it starts, and its length. */
  stringOf(node: number, index: number): string {
    const { words } = this;
    const at = ((this.data + words[Word.firstRecord + node * Word.recordSize + Word.data]!) >> 2) + index;
    return this.stringAt(words[at]!, words[at + 1]!);
  }

  stringAt(start: number, length: number): string {
    const { source } = this;
    const past = start - source.length;
    if (past + length <= 0) return source.slice(start, start + length);
    return (this.decodedAdded ?? this.added).slice(past, past + length);
  }

  /** Strings are stretches of a pool: the source, and then this. */
  get added(): string {
    if (this.decodedAdded !== undefined) return this.decodedAdded;
    const { words, source } = this;
    const pool = this.bytes.subarray(words[HEADER.pool], words[HEADER.pool]! + words[HEADER.poolSize]!);
    // Counting a string's bytes takes ten times as long as this test.
    return (this.decodedAdded = isAscii(pool)
      ? pool.toString("latin1", source.length)
      : pool.toString("utf8", Buffer.byteLength(source)));
  }

  /**
   * Whether some node may have more than `limit` nodes above it. Nodes are numbered nearly in the order of a walk, so
   * the way down to such a node is a long stretch of numbers, and a sample finds it.
   */
  mayBeDeeperThan(limit: number): boolean {
    const step = limit >> 2;
    for (let node = step; node < this.nodeCount; node += step) if (this.depthOf(node, limit) > limit / 2) return true;
    return false;
  }

  private depthOf(node: number, limit: number): number {
    const { words, nodeCount } = this;
    let depth = 0;
    for (
      let at = node;
      at !== 0 && at < nodeCount && depth <= limit;
      at = words[Word.firstRecord + Word.parent + at * Word.recordSize]!
    )
      depth += 1;
    return depth;
  }

  hasChildListsOf(other: Arena): boolean {
    return this.childLists().equals(other.childLists());
  }

  /** The lists of children of all nodes, one after another. */
  private childLists(): Buffer {
    return this.bytes.subarray(this.children * 4, (this.children + this.words[HEADER.childCount]!) * 4);
  }
}
