// Definitions and code are printed from the source, so most runs never ask for what the parser made of them.
import type { Arena } from "./arena.js";
import { LazyNode } from "./lazy-node.js";

export class LazyDefinition extends LazyNode {
  readonly type = "definition";
  gap: string | undefined = undefined;
  printed: string | undefined = undefined;

  get url(): string {
    return this.arena.stringOf(this.node, 0);
  }

  get title(): string | null {
    return this.arena.stringOf(this.node, 2) || null;
  }

  get identifier(): string {
    return this.arena.stringOf(this.node, 4);
  }

  get label(): string {
    return this.arena.stringOf(this.node, 6);
  }
}

/** A fence at the very start of its line has no prefix or indent for the parser to take from the lines below. */
function valueAsWritten({ source }: Arena, start: number, length: number): string | undefined {
  if (source[start] !== "`" || source[start - 1] !== "\n") return undefined;
  const first = source.indexOf("\n", start) + 1;
  const value = source.slice(first, first + length);
  // The parser gives a NUL as U+FFFD.
  return value.includes("\0") ? undefined : value;
}

export class LazyCode extends LazyNode {
  readonly type = "code";
  value: string;
  fence: string | undefined = undefined;
  infoString: string | undefined = undefined;

  constructor(start: number, end: number, arena: Arena, node: number) {
    super(start, end, arena, node);
    this.value = valueAsWritten(arena, start, arena.wordOf(node, 5)) ?? arena.stringOf(node, 4);
  }

  get lang(): string | null {
    return this.arena.stringOf(this.node, 0) || null;
  }

  get meta(): string | null {
    return this.arena.stringOf(this.node, 2) || null;
  }
}
