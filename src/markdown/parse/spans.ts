// Tells the prose engine, which knows no markup, what each part of a block's inline source is.
import type { Nodes, Parents } from "mdast";
import type { Span } from "../../prose/types.js";
import type { BlockText } from "../source/edited-excerpt.js";
import { LazyBlock, type MarkupVisitor } from "./native/lazy-tree.js";
import { endOf, startOf } from "../source/positions.js";
import type { ExtensionSyntax, TextBlock } from "../ast/nodes.js";

export interface InlineSpan extends Span {
  /**
   * A line ending inside means no more than a space, though the span is never split: in a code span, and
   * in a label.
   */
  joins?: "code" | "label";
}

export interface InlineLayout {
  /** In order, and without overlaps. */
  spans: InlineSpan[];
  /** The index of the `\n` of each hard break. */
  hardBreaks: Set<number> | undefined;
}

const MOST_UNBROKEN_WORDS = 8;

class SpanCollector implements MarkupVisitor {
  readonly atoms: InlineSpan[] = [];
  readonly unbroken: InlineSpan[] = [];
  hardBreaks: Set<number> | undefined = undefined;

  constructor(private readonly excerpt: BlockText) {}

  add(start: number, end: number, kind: Span["kind"], joins?: InlineSpan["joins"]): void {
    if (start < end) (kind === "unbroken" ? this.unbroken : this.atoms).push({ start, end, kind, joins });
  }

  visitChildren(parent: Parents): void {
    if (parent instanceof LazyBlock) return parent.visitMarkup(this);
    const { children } = parent;
    for (let index = 0; index < children.length; index += 1) {
      // remark gives no position to the pieces of a text that it found a bare URL in.
      if (children[index]!.type !== "text" && children[index]!.position) this.visit(children[index]!);
    }
  }

  visitSyntax(piece: ExtensionSyntax): void {
    const { excerpt } = this;
    const { name, role } = piece;
    const start = excerpt.indexOf(piece.start);
    const end = Math.min(excerpt.indexOf(piece.end), excerpt.text.length);
    // Such a span may hold a whole paragraph.
    if (name === "bracketedSpan" && piece.value.split(/\s+/).length > MOST_UNBROKEN_WORDS) return;
    this.add(start, end, role === "silent" || role === "unbroken" ? role : "opaque");
    // Like the markers of emphasis, those of `==marks==` may stand between two sentences.
    if (name === "mark" || name === "insert") for (const at of [start, end - 2]) this.add(at, at + 2, "silent");
  }

  visitCode(start: number, end: number): void {
    this.add(this.excerpt.indexOf(start), this.excerpt.indexOf(end), "opaque", "code");
  }

  visitLink(startOffset: number, textEndOffset: number, endOffset: number, hasTitle: boolean): void {
    const { excerpt } = this;
    const start = excerpt.indexOf(startOffset);
    const textEnd = excerpt.indexOf(textEndOffset);
    this.add(start, start + 1, "silent");
    this.add(start + 1, textEnd, "unbroken");
    this.add(textEnd, excerpt.indexOf(endOffset), "silent", hasTitle ? undefined : "label");
  }

  visit(node: Nodes): void {
    const { excerpt } = this;
    const start = excerpt.indexOf(startOf(node));
    const end = excerpt.indexOf(endOf(node));
    switch (node.type) {
      case "break":
        (this.hardBreaks ??= new Set()).add(excerpt.text.indexOf("\n", start));
        return;
      case "emphasis":
      case "strong":
      case "delete": {
        const markerLength =
          node.type === "strong" || (node.type === "delete" && excerpt.text[start + 1] === "~") ? 2 : 1;
        this.add(start, start + markerLength, "silent");
        this.visitChildren(node);
        return this.add(end - markerLength, end, "silent");
      }
      case "link":
      case "linkReference": {
        const last = node.children.at(-1);
        const isLabel = node.type === "linkReference" && node.referenceType !== "full";
        if (excerpt.text[start] !== "[" || !last) return this.add(start, end, "opaque");
        this.visitChildren(node);
        if (isLabel) return this.add(start, end, "opaque", "label");
        return this.visitLink(startOf(node), endOf(last), endOf(node), node.type === "link" && Boolean(node.title));
      }
      case "image":
      case "imageReference":
        // The alt text may hold code or a hard break, which mdast does not show.
        return this.add(
          start,
          end,
          "opaque",
          /[`<"'\\]| \n/.test(excerpt.text.slice(start, end)) ? undefined : "label",
        );
      case "inlineCode":
        return this.add(start, end, "opaque", "code");
      default:
        return this.add(start, end, node.type === "html" || node.type === "footnoteReference" ? "silent" : "opaque");
    }
  }
}

export function withoutOverlaps(atoms: InlineSpan[]): InlineSpan[] {
  let apart = 1;
  while (apart < atoms.length && atoms[apart - 1]!.end <= atoms[apart]!.start) apart += 1;
  if (apart >= atoms.length) return atoms;
  const result: InlineSpan[] = [];
  for (const atom of atoms.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const previous = result[result.length - 1];
    if (!previous || previous.end <= atom.start) result.push(atom);
    else {
      if (atom.joins !== previous.joins && (atom.end > previous.end || !atom.joins)) previous.joins = undefined;
      else if (atom.joins === "code" && previous.joins) previous.joins = "code";
      if (atom.end > previous.end) Object.assign(previous, { end: atom.end, kind: "opaque" });
    }
  }
  return result;
}

/** Adds the parts of unbroken stretches that no atom covers. */
function withUnbroken(atoms: InlineSpan[], unbroken: Span[]): InlineSpan[] {
  const spans: InlineSpan[] = [];
  let next = 0;
  let covered = 0;
  for (const { start, end } of unbroken.sort((a, b) => a.start - b.start)) {
    for (; next < atoms.length && atoms[next]!.start < end; next += 1) {
      const atom = atoms[next]!;
      if (Math.max(start, covered) < atom.start)
        spans.push({ start: Math.max(start, covered), end: atom.start, kind: "unbroken" });
      spans.push(atom);
      covered = atom.end;
    }
    if (Math.max(start, covered) < end) spans.push({ start: Math.max(start, covered), end, kind: "unbroken" });
    covered = Math.max(covered, end);
  }
  return spans.concat(atoms.slice(next));
}

export function inlineLayoutOf(block: TextBlock, excerpt: BlockText): InlineLayout {
  const collector = new SpanCollector(excerpt);
  collector.visitChildren(block);
  if (block.syntax) for (const piece of block.syntax) collector.visitSyntax(piece);
  const atoms = withoutOverlaps(collector.atoms);
  return {
    spans: collector.unbroken.length > 0 ? withUnbroken(atoms, collector.unbroken) : atoms,
    hardBreaks: collector.hardBreaks,
  };
}
