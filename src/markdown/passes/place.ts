import type { List, Nodes, Parents } from "mdast";
import type { Keep, Why } from "../ast/keep.js";
import { isLoose } from "../ast/queries.js";
import { checkboxOf, marginOf } from "../ast/style.js";
import { endOf, startOf } from "../source/positions.js";
import { footnoteLabelAt } from "../source/prefix.js";

export interface PageState {
  source: string;
  hasContainers: boolean;
  /** What the passes left alone. */
  keeps: Keep[];
  onWithheldBreak?: () => void;
}

/** Where a block stands. One place moves through a parent's blocks, and few of them ask it anything. */
export class Place {
  index = 0;

  constructor(
    readonly parent: Parents,
    /** The parent's own place. */
    readonly outer: Place | undefined,
    readonly page: PageState,
  ) {}

  get previous(): Nodes | undefined {
    return this.index > 0 ? this.parent.children[this.index - 1] : undefined;
  }

  get next(): Nodes | undefined {
    return this.parent.children[this.index + 1];
  }

  /** It is within a list, quote or footnote. */
  get isNested(): boolean {
    const { type } = this.parent;
    return type === "container" ? this.outer!.isNested : type !== "root";
  }

  /** No blank line will be above it. */
  get touchesPrevious(): boolean {
    const { gap } = this.parent.children[this.index]!;
    if (gap !== undefined) return gap === "\n";
    return this.index > 0 && this.parent.type === "listItem" && !isLoose(this.outer!.parent as List);
  }

  /** The columns that prefixes will take on its later lines. */
  get indent(): number {
    const { parent, outer } = this;
    if (parent.type === "root") return 0;
    return outer!.indent + marginOf(parent) + (parent.children[this.index]!.shift ?? 0);
  }

  /** The same, on its first line. */
  get firstIndent(): number {
    const { parent, outer } = this;
    if (this.index > 0 || parent.type === "root" || (parent.type === "container" && parent.shape !== "beside"))
      return this.indent;
    if (parent.type === "footnoteDefinition" && parent.startsBelow) return this.indent;
    if (parent.type === "blockquote") return outer!.firstIndent + marginOf(parent) + (parent.children[0]!.shift ?? 0);
    if (parent.type === "footnoteDefinition")
      return outer!.firstIndent + `${footnoteLabelAt(this.page.source, startOf(parent))}: `.length;
    return outer!.firstIndent + marginOf(parent) + (parent.type === "listItem" ? checkboxOf(parent).length : 0);
  }

  /** Tells the user that a pass left this block alone. */
  noteKept(why: Why, only?: Keep["only"]): void {
    const node = this.parent.children[this.index] ?? this.parent;
    this.page.keeps.push({ start: startOf(node), end: endOf(node), only, ...why });
  }
}
