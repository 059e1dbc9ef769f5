// Puts inline pieces of syntax among a block's children, where a plugin that edits text cannot harm them.
import type { Nodes, Parents, PhrasingContent, Text } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import type { Point } from "unist";
import type { Prefix } from "../markdown/source/prefix.js";
import { Excerpt } from "../markdown/source/excerpt.js";
import { endOf, startOf } from "../markdown/source/positions.js";
import { type ExtensionSyntax, INLINE_TYPES, type Range } from "../markdown/ast/nodes.js";

/** CommonMark's own nodes describe these well enough. */
const LEFT_TO_COMMONMARK = new Set(["tag", "htmlComment", "codeElement", "literalElement", "footnoteMark"]);

export interface Splicing {
  source: string;
  pointAt(offset: number): Point;
  /** Makes the node for a piece of syntax, which takes the place of `plain`. */
  nodeFor(piece: ExtensionSyntax, plain: Nodes[]): PhrasingContent;
}

function isEmphasis(node: Nodes): node is Extract<Nodes, { type: "emphasis" | "strong" | "delete" }> {
  return node.type === "emphasis" || node.type === "strong" || node.type === "delete";
}

class Splicer {
  /** Pieces of text get their value once no more is cut off them, so that each character is decoded once. */
  private readonly unread = new Set<Text>();

  constructor(
    private readonly splicing: Splicing,
    private readonly prefix: Prefix | undefined,
  ) {}

  /** `pieces of syntax` are in order and do not overlap. */
  splice(parent: Parents, syntax: readonly ExtensionSyntax[]): void {
    // A syntax plugin may make such nodes.
    if (parent.children.some((child) => !child.position)) return;
    const pending = (parent.children as PhrasingContent[]).toReversed();
    const done: PhrasingContent[] = [];
    const inner = new Map<Parents, ExtensionSyntax[]>();
    for (const piece of syntax) {
      while (pending.length > 0 && endOf(pending.at(-1)!) <= piece.start) done.push(pending.pop()!);
      const first = pending.at(-1);
      if (first && "children" in first && this.isInside(first, piece)) {
        if (!inner.has(first)) inner.set(first, []);
        inner.get(first)!.push(piece);
      } else if (first) this.replace(piece, pending, done);
    }
    for (const [child, nested] of inner) this.splice(child, nested);
    for (const piece of this.unread) piece.value = this.valueOf(piece);
    this.unread.clear();
    parent.children = this.withTextMerged(done.concat(pending.reverse())) as Parents["children"];
  }

  private isInside(node: Parents, { start, end }: Range): boolean {
    const [first, last] = [node.children[0], node.children.at(-1)];
    const isBareUrl = node.type === "link" && this.splicing.source[startOf(node)] !== "[";
    return !isBareUrl && !!first?.position && !!last?.position && startOf(first) <= start && end <= endOf(last);
  }

  /** Emphasis that crosses an edge of the syntax, as in `$a*b$ and $c*d$`, is none. */
  private replace(piece: ExtensionSyntax, pending: PhrasingContent[], done: PhrasingContent[]): void {
    const { start, end } = piece;
    const plain: PhrasingContent[] = [];
    const giveUp = (): void => plain.reverse().forEach((node) => pending.push(node));
    while (pending.length > 0 && startOf(pending.at(-1)!) < end) {
      const node = pending.pop()!;
      if (endOf(node) <= start) done.push(node);
      else if (startOf(node) >= start && endOf(node) <= end) plain.push(node);
      else if (node.type === "text") {
        const cut = startOf(node) < start ? start : end;
        this.unread.delete(node);
        pending.push(this.text(cut, endOf(node)), this.text(startOf(node), cut));
      } else if (isEmphasis(node) && node.children.every((child) => child.position)) {
        pending.push(this.text(endOf(node.children.at(-1)!), endOf(node)));
        for (const child of node.children.toReversed()) pending.push(child);
        pending.push(this.text(startOf(node), startOf(node.children[0]!)));
      } else {
        pending.push(node);
        return giveUp();
      }
    }
    // `[@name]` is no citation where it is defined as a link.
    if (plain.length === 0 || (plain.length === 1 && plain[0]!.type === "linkReference")) return giveUp();
    // A syntax plugin has its own node for it.
    if (plain.some(({ type }) => !INLINE_TYPES.has(type))) return giveUp();
    done.push(this.splicing.nodeFor(piece, plain));
  }

  private text(start: number, end: number): Text {
    const { pointAt } = this.splicing;
    const piece: Text = { type: "text", value: "", position: { start: pointAt(start), end: pointAt(end) } };
    this.unread.add(piece);
    return piece;
  }

  private valueOf(piece: Text): string {
    const written = new Excerpt(this.splicing.source, startOf(piece), endOf(piece), this.prefix).text;
    return decodeString(written.replace(/(?<![ \t])[ \t]*\n[ \t]*/g, "\n"));
  }

  private withTextMerged(nodes: readonly PhrasingContent[]): PhrasingContent[] {
    const result: PhrasingContent[] = [];
    for (const node of nodes) {
      const previous = result.at(-1);
      if (node.type === "text" && previous?.type === "text") {
        previous.value += node.value;
        previous.position = { start: previous.position!.start, end: node.position!.end };
      } else if (node.type !== "text" || node.value !== "") result.push(node);
    }
    return result;
  }
}

function outermostOf(syntax: readonly ExtensionSyntax[]): ExtensionSyntax[] {
  const wanted = syntax.filter(
    ({ name, role }) => !LEFT_TO_COMMONMARK.has(name) && !["unbroken", "loneLine", "block"].includes(role),
  );
  const result: ExtensionSyntax[] = [];
  // A line of tags is also found as each of its tags, which say more.
  const isTagLine = (line: ExtensionSyntax): boolean =>
    line.role === "line" && starts.has(line.start) && line.name === starts.get(line.start);
  const starts = new Map(wanted.filter(({ role }) => role !== "line").map(({ start, name }) => [start, name]));
  for (const piece of wanted.filter((line) => !isTagLine(line)).sort((a, b) => a.start - b.start || b.end - a.end)) {
    if ((result.at(-1)?.end ?? 0) <= piece.start) result.push(piece);
  }
  return result;
}

export function spliceSyntax(block: Parents, prefix: Prefix | undefined, splicing: Splicing): void {
  const syntax = outermostOf(block.syntax ?? []);
  if (syntax.length > 0) new Splicer(splicing, prefix).splice(block, syntax);
}
