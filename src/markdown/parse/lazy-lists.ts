// Lists and their items are many, and few of them are ever asked for a line or column.
import type { Nodes } from "mdast";
import type { Position } from "unist";
import type { Container } from "../source/container.js";
import type { Arena } from "./arena.js";

const CHECKED = [false, true, null] as const;

export class LazyList {
  readonly type = "list";
  readonly ordered: boolean;
  readonly start: number | null;
  spread: boolean;
  marker: string | undefined = undefined;

  constructor(
    readonly startOffset: number,
    readonly endOffset: number,
    public children: Nodes[],
    private readonly arena: Arena,
    private readonly node: number,
  ) {
    this.ordered = arena.byteOf(node, 4) !== 0;
    this.start = this.ordered ? arena.wordOf(node, 0) : null;
    this.spread = arena.byteOf(node, 5) !== 0;
  }

  get position(): Position {
    return this.arena.positionOf(this.node);
  }
}

export class LazyItem {
  readonly type = "listItem";
  readonly checked: boolean | null | undefined;
  spread: boolean;
  container: Container | undefined = undefined;
  number: string | undefined = undefined;

  constructor(
    readonly startOffset: number,
    readonly endOffset: number,
    public children: Nodes[],
    private readonly arena: Arena,
    private readonly node: number,
  ) {
    this.checked = CHECKED[arena.byteOf(node, 0)];
    this.spread = arena.byteOf(node, 1) !== 0;
  }

  get position(): Position {
    return this.arena.positionOf(this.node);
  }
}
