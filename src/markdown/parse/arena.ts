// Reads the flat buffer in which satteri hands over a tree. Its layout is satteri's own, which is why
// the version is pinned; a test holds this reading against satteri's.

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
const FIRST_RECORD = 16;
const RECORD_SIZE = 13;
const TYPE = 1;
const PARENT = 2;
export const START_OFFSET = 3;
const FIRST_CHILD = 9;
const CHILD_COUNT = 10;
const DATA = 11;

/** By satteri's number for each. */
export const NODE_TYPES = [
  ...["root", "paragraph", "heading", "thematicBreak", "blockquote", "list", "listItem", "html", "code", "definition"],
  ...["text", "emphasis", "strong", "inlineCode", "break", "link", "image", "linkReference", "imageReference"],
  ...["footnoteDefinition", "footnoteReference", "table", "tableRow", "tableCell", "delete"],
] as const;

export type NodeType = (typeof NODE_TYPES)[number];

/** Nodes are numbers, and the root is 0. A node's fields are words and bytes of its data, by position. */
export class Arena {
  readonly words: Uint32Array;
  readonly nodeCount: number;
  private readonly bytes: Buffer;
  private readonly children: number;
  private readonly data: number;
  /** Strings are stretches of the source, or of what follows it in the pool. */
  private added: string | undefined;

  constructor(
    buffer: Uint8Array,
    private readonly source: string,
  ) {
    const aligned = buffer.byteOffset % 4 === 0 ? buffer : Uint8Array.from(buffer);
    const words = new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
    const hasKnownRecords = words[HEADER.nodes] === FIRST_RECORD * 4 && words[HEADER.nodeSize] === RECORD_SIZE * 4;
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
    return FIRST_RECORD + node * RECORD_SIZE;
  }

  typeOf(node: number): NodeType {
    return NODE_TYPES[this.words[FIRST_RECORD + node * RECORD_SIZE + TYPE]! & 0xff]!;
  }

  childCountOf(node: number): number {
    return this.words[FIRST_RECORD + node * RECORD_SIZE + CHILD_COUNT]!;
  }

  /** The index in `words` of a node's first child. The others follow it. */
  childListOf(node: number): number {
    return this.children + this.words[FIRST_RECORD + node * RECORD_SIZE + FIRST_CHILD]!;
  }

  byteOf(node: number, index: number): number {
    return this.bytes[this.data + this.words[FIRST_RECORD + node * RECORD_SIZE + DATA]! + index]!;
  }

  wordOf(node: number, index: number): number {
    return this.words[((this.data + this.words[FIRST_RECORD + node * RECORD_SIZE + DATA]!) >> 2) + index]!;
  }

  /** A string takes two words: where it starts, and its length. */
  stringOf(node: number, index: number): string {
    const { words, source } = this;
    const at = ((this.data + words[FIRST_RECORD + node * RECORD_SIZE + DATA]!) >> 2) + index;
    const start = words[at]!;
    const end = start + words[at + 1]!;
    if (end <= source.length) return source.slice(start, end);
    const pool = words[HEADER.pool]!;
    this.added ??= this.bytes.toString("utf8", pool + Buffer.byteLength(source), pool + words[HEADER.poolSize]!);
    return this.added.slice(start - source.length, end - source.length);
  }

  /** Whether some node may have more than `limit` nodes above it. */
  mayBeDeeperThan(limit: number): boolean {
    const { words, nodeCount } = this;
    if (nodeCount <= limit) return false;
    const depths = new Uint8Array(nodeCount);
    for (let node = 1, at = FIRST_RECORD + RECORD_SIZE; node < nodeCount; node += 1, at += RECORD_SIZE) {
      if (words[at + CHILD_COUNT] === 0) continue;
      const parent = words[at + PARENT]!;
      // A parent that was made after its child has no depth yet.
      const depth = parent < node ? depths[parent]! + 1 : this.depthOf(node, limit);
      if (depth >= limit) return true;
      depths[node] = depth;
    }
    return false;
  }

  private depthOf(node: number, limit: number): number {
    let depth = 0;
    for (let at = node; at !== 0 && at < this.nodeCount && depth <= limit; at = this.words[this.recordOf(at) + PARENT]!)
      depth += 1;
    return depth;
  }

  /** Whether both number their nodes alike, and each node has the same type and the same children in both. */
  hasShapeOf(other: Arena): boolean {
    const { words, nodeCount } = this;
    if (nodeCount !== other.nodeCount || !this.childLists().equals(other.childLists())) return false;
    const others = other.words;
    for (let at = FIRST_RECORD, end = at + nodeCount * RECORD_SIZE; at < end; at += RECORD_SIZE) {
      if (((words[at + TYPE]! ^ others[at + TYPE]!) & 0xff) !== 0) return false;
      const count = words[at + CHILD_COUNT];
      if (count !== others[at + CHILD_COUNT]) return false;
      if (count !== 0 && words[at + FIRST_CHILD] !== others[at + FIRST_CHILD]) return false;
    }
    return true;
  }

  private childLists(): Buffer {
    return this.bytes.subarray(this.children * 4, (this.children + this.words[HEADER.childCount]!) * 4);
  }
}
