import type { Nodes, RootContent } from "mdast";
import type { Handle, Options as ToMarkdownOptions } from "mdast-util-to-markdown";
import { MdfmtError, messageOf } from "../diagnostics.js";
import type { Extensions } from "../markdown/pipeline.js";
import { lineStartAt } from "../markdown/source/positions.js";
import { INLINE_TYPES } from "../markdown/ast/nodes.js";
import { holdsBlocks, isContainer, nodesOf } from "../markdown/ast/walk.js";
import type { Options } from "../options/formatting.js";
import { unsafeIn } from "./escapes.js";
import { isNewAttributeLine, writtenGap } from "./flow.js";
import { createEditHandlers, printOwnSyntax } from "./handlers.js";
import { definitionsFor, keysIn } from "./labels.js";
import { withLineEndingsOf } from "./line-endings.js";
import { keepsField, originOf } from "./origin.js";
import { withOwnLines } from "./own-lines.js";
import { parseTree, type ReadingOptions } from "./parse-tree.js";
import { type Level, LEVELS, SourceReuse, writtenOf } from "./source-reuse.js";
import { haveSameShape } from "./same-tree.js";
import { createStringifier, type Stringifier } from "./stringifier.js";
import { withTabsOf } from "./tabs.js";

export interface Printing {
  options: ReadingOptions & Partial<Pick<Options, "headings">>;
  extensions?: Extensions;
  /** From syntax plugins, for the nodes that they add. */
  toMarkdownExtensions?: readonly ToMarkdownOptions[];
  /** The user's, which beat all others. */
  handlers?: Record<string, Handle>;
}

const LIST_MARKER = /^ *\d*([-+*.)])(?!\S)/;

class BlockPrinter {
  readonly reuse: SourceReuse;
  private readonly ownTypes: ReadonlySet<string>;
  private readonly stringifiers = new Map<Level, Stringifier>();
  /** The marker of the list that was printed last, if the last block was one. */
  private markerAbove: string | undefined;
  private labels: Set<string> | undefined;

  constructor(
    private readonly tree: Nodes,
    private readonly printing: Printing,
  ) {
    this.reuse = new SourceReuse(new Set(Object.keys(printing.handlers ?? {})));
    this.ownTypes = printing.extensions?.ownTypes ?? new Set();
  }

  print(node: Nodes, previous: Nodes | undefined, next: Nodes | undefined): string {
    const text = this.reuse.standsAsWritten(node, previous, next)
      ? this.indentOf(node, previous) + writtenOf(originOf(node)!)
      : this.printEdited(withOwnLines(node));
    this.markerAbove = node.type === "list" ? LIST_MARKER.exec(text)?.[1] : undefined;
    return text;
  }

  /** A paragraph's indent is no part of it, and would put it within a list that it was not written below. */
  private indentOf(node: Nodes, previous: Nodes | undefined): string {
    const origin = originOf(node)!;
    if (node.type !== "paragraph" || origin.prefix || origin.previous !== (previous && originOf(previous))) return "";
    if (previous?.type === "list" && !this.reuse.isUnedited(previous)) return "";
    return origin.source.body.slice(lineStartAt(origin.source.body, origin.start), origin.start);
  }

  /**
   * A spelling can mean something else beside new nodes, so each try is read back. Some trees have no
   * Markdown at all.
   */
  private printEdited(node: Nodes): string {
    const readings = new Map<string, Nodes[]>();
    let blocks: Nodes[] = [];
    for (const text of this.spellingsOf(node)) {
      blocks = readings.get(text) ?? this.readBack(text, node);
      if (haveSameShape(blocks, [node], this.ownTypes)) return text;
      readings.set(text, blocks);
    }
    // If rewriting everything comes no closer, the author's spelling stays.
    return [...readings].find(([, reading]) => haveSameShape(reading, blocks, this.ownTypes))![0];
  }

  private *spellingsOf(node: Nodes): Generator<string> {
    const origin = originOf(node);
    for (const level of LEVELS) {
      const text = this.printAt(level, node);
      if (level === "everything" && origin && holdsBlocks(node)) yield withTabsOf(writtenOf(origin), text);
      yield text;
    }
  }

  private stringifierAt(level: Level): Stringifier {
    if (!this.stringifiers.has(level)) {
      const { options, toMarkdownExtensions = [] } = this.printing;
      const handlers = {
        ...createEditHandlers(level === "everything", () => this.markerAbove, options.headings),
        ...Object.fromEntries([...this.ownTypes].map((type) => [type, printOwnSyntax])),
        ...this.printing.handlers,
      };
      const unsafe = unsafeIn(options.dialect);
      this.stringifiers.set(level, createStringifier({ handlers, unsafe }, toMarkdownExtensions));
    }
    return this.stringifiers.get(level)!;
  }

  private printAt(level: Level, node: Nodes): string {
    const children = [this.reuse.copy(node, level) as RootContent];
    try {
      return this.stringifierAt(level).stringify({ type: "root", children }).replace(/\n$/, "");
    } catch (error) {
      const type = /^Cannot handle unknown node `(.*)`/.exec(messageOf(error))?.[1];
      if (type === undefined) throw error;
      const message = `a "${type}" node has no Markdown; give it a handler, or use its plugin only for HTML`;
      throw new MdfmtError(message, node.position?.start);
    }
  }

  private readBack(text: string, node: Nodes): Nodes[] {
    const definitions = definitionsFor(node, text, (this.labels ??= keysIn(this.tree)));
    const { options, extensions } = this.printing;
    // Whatever the options say, a container can only be compared with one.
    const containers = nodesOf(node).some(isContainer);
    const { children } = parseTree([text, ...definitions].join("\n\n"), { ...options, containers }, extensions);
    return children.slice(0, children.length - definitions.length);
  }
}

/** A heading keeps the extra blank lines above it, whatever comes to stand there. */
function gapBetweenStrangers(before: Nodes, after: Nodes): string {
  if (isNewAttributeLine(after)) return "\n";
  if (before.type === "definition" && after.type === "definition") return "\n";
  const ownGap = after.type === "heading" ? originOf(after)?.gap : undefined;
  return ownGap && /^\n{3,}$/.test(ownGap) ? ownGap : "\n\n";
}

/** An edited block may stay against a neighbour only if neither can run into the other. */
function gapBetween(before: Nodes, after: Nodes, reuse: SourceReuse, afterText: string): string {
  const gap = writtenGap(before, after);
  if (gap === undefined) return gapBetweenStrangers(before, after);
  if (gap !== "\n") return gap;
  const keepsItsType = (node: Nodes): boolean => keepsField(node, "type");
  const startsAlike =
    reuse.isUnedited(after) ||
    (keepsItsType(after) &&
      after.type !== "thematicBreak" &&
      (after.type !== "list" || /^ *(?:[-+*]|1[.)]) +\S/.test(afterText)));
  return startsAlike && keepsItsType(before) && (reuse.isUnedited(before) || before.type !== "html") ? gap : "\n\n";
}

/** Prints a tree. What was not edited since `parseTree` comes out as it was written, down to the blank lines. */
export function stringifyTree(tree: Nodes, printing: Printing): string {
  const printer = new BlockPrinter(tree, printing);
  const origin = tree.type === "root" ? originOf(tree) : undefined;
  if (origin && printer.reuse.isUnedited(tree)) return origin.source.text;

  const blocks = blocksOf(tree);
  let body = "";
  let above: Nodes | undefined;
  blocks.forEach((block, at) => {
    const text = printer.print(block, above, blocks[at + 1]);
    if (text === "") return;
    body += (above ? gapBetween(above, block, printer.reuse, text) : "") + text;
    above = block;
  });
  // A rule at the top would open front matter.
  if (blocks[0]?.type === "thematicBreak" && body.includes("\n---")) body = body.replace(/^---/, "***");
  const [first, last] = [blocks[0] && originOf(blocks[0]), above && originOf(above)];
  const lead =
    first && first === origin?.children[0] ? /^\s*\n/.exec(origin.source.body.slice(0, first.start))?.[0] : "";
  const ending = last && last === origin?.children.at(-1) ? origin.source.body.slice(last.end) : body && "\n";
  const text = (lead ?? "") + body + ending;
  return origin ? withLineEndingsOf(origin.source, text) : text;
}

/** Inline nodes that were given on their own make a paragraph. */
function blocksOf(tree: Nodes): Nodes[] {
  const children: Nodes[] = tree.type === "root" ? tree.children : [tree];
  const isInline = ({ type }: Nodes): boolean => INLINE_TYPES.has(type) && type !== "html";
  const isPhrasing =
    children.some(isInline) &&
    children.every((node) => isInline(node) || "value" in node || ("opening" in node && node.type !== "container"));
  return isPhrasing ? [{ type: "paragraph", children } as Nodes] : children;
}
