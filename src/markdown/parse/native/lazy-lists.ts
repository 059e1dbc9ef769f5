import type { Nodes } from "mdast";
import type { Prefix } from "../../source/prefix.js";
import type { Arena } from "./arena.js";
import { LazyNode } from "./lazy-node.js";

const CHECKED = [false, true, null] as const;

export class LazyList extends LazyNode {
  readonly type = "list";
  readonly ordered: boolean;
  readonly start: number | null;
  spread: boolean;
  marker: string | undefined = undefined;
  children: Nodes[];

  constructor(start: number, end: number, children: Nodes[], arena: Arena, node: number) {
    super(start, end, arena, node);
    this.ordered = arena.byteOf(node, 4) !== 0;
    this.start = this.ordered ? arena.wordOf(node, 0) : null;
    this.spread = arena.byteOf(node, 5) !== 0;
    this.children = children;
  }
}

export class LazyItem extends LazyNode {
  readonly type = "listItem";
  readonly checked: boolean | null | undefined;
  spread: boolean;
  prefix: Prefix | undefined = undefined;
  number: string | undefined = undefined;
  width: number | undefined = undefined;
  children: Nodes[];

  constructor(start: number, end: number, children: Nodes[], arena: Arena, node: number) {
    super(start, end, arena, node);
    this.checked = CHECKED[arena.byteOf(node, 0)];
    this.spread = arena.byteOf(node, 1) !== 0;
    this.children = children;
  }
}
