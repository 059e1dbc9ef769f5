// Turns the nodes that the stand-ins came back as into containers.
import type { List, ListItem, Nodes, Root, RootContent } from "mdast";
import { placeAt } from "../../../diagnostics.js";
import type { Dialect } from "../../ast/dialect.js";
import { MAX_NESTING, tooDeep } from "../../ast/limits.js";
import type { Container } from "../../ast/nodes.js";
import { type BlockParent, holdsBlocks } from "../../ast/walk.js";
import { endOf, firstIndexWhere, startOf } from "../../source/positions.js";
import type { Mark } from "./marks.js";
import { STAND_IN_BULLET, type StandIn } from "./stand-ins.js";

/** Its texts are filled in, and its `bodyIndent` is made relative, once the prefixes around it are known. */
function containerFor({ mark, bodyColumn }: StandIn, node: Nodes, children: RootContent[]): Container {
  const { rule, start, end } = mark;
  return {
    type: "container",
    kind: rule.kind,
    shape: rule.shape === "fenced" && !mark.closing ? "line" : rule.shape,
    opening: "",
    literalBody: mark.isLiteral ? "" : undefined,
    bodyIndent: bodyColumn,
    openingRange: { start, end },
    closingRange: mark.isLiteral ? { start: mark.closing!.start, end: mark.closing!.end } : undefined,
    children,
    position: node.position,
    startOffset: start,
    endOffset: endOf(node),
  };
}

/** The real items of a list that stand-ins joined. Whether it is loose is worked out later. */
function listOf(children: ListItem[]): List {
  const position = { start: children[0]!.position!.start, end: children.at(-1)!.position!.end };
  return { type: "list", ordered: false, start: null, spread: undefined, children, position };
}

class Folder {
  readonly found = new Set<StandIn>();
  private readonly byOffset: Map<number, StandIn>;
  private readonly marks = new Map<RootContent, Mark>();

  constructor(
    private readonly standIns: readonly StandIn[],
    private readonly dialect: Dialect,
  ) {
    this.byOffset = new Map(standIns.map((standIn) => [standIn.mark.start + standIn.text.search(/\S/), standIn]));
  }

  fold(parent: BlockParent): void {
    parent.children = this.paired(this.replaced(parent.children)) as BlockParent["children"];
  }

  private holdsStandIn(node: Nodes): boolean {
    const next = this.standIns[firstIndexWhere(this.standIns, ({ mark }) => mark.start >= startOf(node))];
    return next !== undefined && next.mark.start < endOf(node);
  }

  private take(standIn: StandIn, node: Nodes, children: RootContent[]): Container {
    const container = containerFor(standIn, node, children);
    this.found.add(standIn);
    this.marks.set(container, standIn.mark);
    return container;
  }

  private replaced(nodes: readonly RootContent[]): RootContent[] {
    const blocks: RootContent[] = [];
    for (const node of nodes) {
      const standIn = node.type === "heading" ? this.byOffset.get(startOf(node)) : undefined;
      if (standIn) blocks.push(this.take(standIn, node, []));
      else if (!holdsBlocks(node) || !this.holdsStandIn(node)) blocks.push(node);
      else if (node.type === "list") this.splitList(node, blocks);
      else {
        this.fold(node);
        blocks.push(node);
      }
    }
    return blocks;
  }

  private splitList(list: List, blocks: RootContent[]): void {
    let items: ListItem[] = [];
    for (const item of list.children) {
      const standIn = this.byOffset.get(startOf(item));
      if (!standIn) {
        if (this.holdsStandIn(item)) this.fold(item);
        items.push(item);
        continue;
      }
      if (items.length > 0) blocks.push(listOf(items));
      items = [];
      const isBeside = standIn.text === STAND_IN_BULLET;
      const above = blocks.at(-1);
      const container = this.take(standIn, item, item.children.slice(isBeside ? 0 : 1));
      this.fold(container);
      blocks.push(container);
      // A definition needs a term, and the parser takes a checkbox out of the text.
      const hasTerm =
        container.kind !== "definition" ||
        above?.type === "paragraph" ||
        (above?.type === "html" && !this.dialect.termsAreText) ||
        (above?.type === "container" && above.kind === container.kind);
      if (isBeside && (!hasTerm || typeof item.checked === "boolean")) this.found.delete(standIn);
    }
    if (items.length > 0) blocks.push(items.length === list.children.length ? list : listOf(items));
  }

  /** Moves the blocks between an opening and its closing into the first. Where they are no siblings, both stand alone. */
  private paired(nodes: RootContent[]): RootContent[] {
    const blocks: RootContent[] = [];
    const openings = new Map<Mark, number>();
    for (const node of nodes) {
      const mark = this.marks.get(node);
      const at = mark && openings.get(mark);
      if (at === undefined) {
        if (mark?.closing && !mark.isLiteral) openings.set(mark.closing, blocks.length);
        blocks.push(node);
        continue;
      }
      const container = blocks[at] as Container;
      container.children = container.children.concat(blocks.splice(at + 1));
      container.closingRange = { start: mark!.start, end: mark!.end };
      container.endOffset = mark!.end;
    }
    return blocks;
  }
}

function checkDepth(source: string, parent: BlockParent, depth: number): void {
  if (depth > MAX_NESTING) throw tooDeep(placeAt(source, startOf(parent)));
  for (const child of parent.children)
    if (holdsBlocks(child)) checkDepth(source, child, child.type === "list" ? depth : depth + 1);
}

/** Returns the stand-ins that came back as nodes. If any did not, the tree is of no use. */
export function foldContainers(tree: Root, source: string, standIns: readonly StandIn[], dialect: Dialect): StandIn[] {
  const folder = new Folder(standIns, dialect);
  folder.fold(tree);
  checkDepth(source, tree, 0);
  const lost = standIns.filter((standIn) => !folder.found.has(standIn));
  // A closing is text if its opening was.
  const unopened = new Set(lost.map(({ mark }) => mark.rule.standsAlone !== true && mark.closing));
  return standIns.filter((standIn) => folder.found.has(standIn) && !unopened.has(standIn.mark));
}
