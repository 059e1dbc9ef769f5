import { type Prefix, contentAt } from "./prefix.js";

const NO_LINES: readonly number[] = [];

/** A stretch of the source without the prefixes of the quotes and lists around it. */
export class Excerpt {
  readonly text: string;
  /** Where the lazy continuation lines begin, as indexes of `text`. */
  readonly lazyLines = NO_LINES;
  /** Where the later lines begin, in `text` and in the source, if they had prefixes to lose. */
  private readonly indexes = NO_LINES;
  private readonly offsets = NO_LINES;

  constructor(
    source: string,
    private readonly start: number,
    end: number,
    prefix: Prefix | undefined,
  ) {
    let newline = prefix ? source.indexOf("\n", start) : -1;
    if (newline === -1 || newline >= end) {
      this.text = source.slice(start, end);
      return;
    }
    const lazyLines: number[] = [];
    const indexes: number[] = [];
    const offsets: number[] = [];
    let text = "";
    let from = start;
    while (newline !== -1 && newline < end) {
      text += source.slice(from, newline + 1);
      const content = contentAt(source, prefix, newline + 1);
      if (content.lazy) lazyLines.push(text.length);
      if (content.spare > 0) text += " ".repeat(content.spare);
      from = Math.min(content.offset, end);
      indexes.push(text.length);
      offsets.push(from);
      newline = source.indexOf("\n", from);
    }
    this.text = text + source.slice(from, end);
    this.lazyLines = lazyLines;
    this.indexes = indexes;
    this.offsets = offsets;
  }

  offsetOf(index: number): number {
    const line = countUpTo(this.indexes, index) - 1;
    return line < 0 ? this.start + index : this.offsets[line]! + index - this.indexes[line]!;
  }

  indexOf(offset: number): number {
    const { indexes, offsets } = this;
    if (offsets === NO_LINES) return offset - this.start;
    const next = countUpTo(offsets, offset);
    const index = next === 0 ? offset - this.start : indexes[next - 1]! + offset - offsets[next - 1]!;
    // An offset within a prefix counts as the start of that line.
    return next < indexes.length && index > indexes[next]! ? indexes[next]! : index;
  }
}

/** How many of the rising numbers are at most `limit`. */
function countUpTo(numbers: readonly number[], limit: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (numbers[middle]! > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
