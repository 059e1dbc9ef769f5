import type { Position } from "unist";
import type { Arena } from "./arena.js";

/** Few nodes are ever asked for a line or column, so this one keeps only its offsets. */
export abstract class LazyNode {
  constructor(
    readonly startOffset: number,
    readonly endOffset: number,
    protected readonly arena: Arena,
    protected readonly node: number,
  ) {}

  get position(): Position {
    return this.arena.positionOf(this.node);
  }
}
