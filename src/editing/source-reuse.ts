// Makes the copy of a tree that is printed: what was not edited becomes its source text.
import type { Literal, Nodes, Parents, RootContent } from "mdast";
import { Excerpt } from "../markdown/source/excerpt.js";
import { holdsBlocks, isContainer } from "../markdown/ast/walk.js";
import { bodyIndentOf } from "./containers.js";
import type { Written } from "./flow.js";
import { piecesOf } from "./known-words.js";
import { itemsThatKeepTheirMarker } from "./list.js";
import { fieldsOf, hasSameChildren, keepsField, type Origin, originOf } from "./origin.js";

/** How much of its source an edited block keeps. The first level at which it reads back right is used. */
export const LEVELS = ["everything", "leaves", "nothing"] as const;
export type Level = (typeof LEVELS)[number];

/** remark-stringify prints these by looking into them. */
const NEVER_ALONE = new Set(["tableRow", "tableCell"]);

export function writtenOf({ source, start, end, prefix, spare = 0 }: Origin): string {
  return " ".repeat(spare) + new Excerpt(source.body, start, end, prefix).text;
}

function written(value: string, original: Nodes): RootContent {
  return { type: "written", value, original } satisfies Written as unknown as RootContent;
}

/** `[a]` directly before `[b]` would read as `[a][b]`. */
function wouldTakeAsLabel(node: Nodes, next: Nodes | undefined): boolean {
  if (!next || !("referenceType" in node) || node.referenceType !== "shortcut") return false;
  const wasNext = originOf(next) !== undefined && originOf(next)!.start === originOf(node)?.end;
  return !wasNext && ["link", "linkReference", "footnoteReference"].includes(next.type);
}

export class SourceReuse {
  private readonly verdicts = new Map<Nodes, boolean>();

  /** `handledTypes` have a handler of the user's, so they count as edited. */
  constructor(private readonly handledTypes: ReadonlySet<string>) {}

  isUnedited(node: Nodes): boolean {
    let verdict = this.verdicts.get(node);
    if (verdict === undefined) {
      const origin = originOf(node);
      verdict =
        !!origin &&
        !this.handledTypes.has(node.type) &&
        origin.fields === fieldsOf(node) &&
        hasSameChildren(node, origin);
      // A node with no position has no record to be compared with.
      verdict &&= !("children" in node) || node.children.every((child) => this.isUnedited(child));
      this.verdicts.set(node, verdict);
    }
    return verdict;
  }

  /** The node itself is printed anew, even if it was not edited. */
  copy(node: Nodes, level: Level): Nodes {
    if (!("children" in node) || level === "nothing" || this.handledTypes.has(node.type)) return node;
    // A link whose text is its address is printed as `<address>`, which takes a real text node.
    if (node.type === "link" && node.children.length === 1 && (node.children[0] as Literal).value === node.url)
      return node;
    const keepers = node.type === "list" ? itemsThatKeepTheirMarker(node) : undefined;
    const children = (node.children as Nodes[]).flatMap((child, at, siblings) => {
      if (wouldTakeAsLabel(child, siblings[at + 1]))
        return [{ ...this.copy(child, level), referenceType: "collapsed" } as Nodes];
      const staysWhole = level === "everything" ? (keepers?.has(child) ?? true) : !holdsBlocks(child);
      return staysWhole && this.standsAsWritten(child, siblings[at - 1], siblings[at + 1])
        ? [written(writtenOf(originOf(child)!), child)]
        : this.withSpelling(child, level);
    });
    return { ...node, children } as Parents;
  }

  /** Some spellings are right only beside the blocks that they were written beside. */
  standsAsWritten(node: Nodes, previous: Nodes | undefined, next: Nodes | undefined): boolean {
    if (!this.isUnedited(node) || NEVER_ALONE.has(node.type)) return false;
    const origin = originOf(node)!;
    if (origin.endsOpen && next && originOf(next)?.previous !== origin) return false;
    if (!previous || (origin.previous === originOf(previous) && origin.previous && this.isUnedited(previous)))
      return true;
    if (node.type === "list") return previous.type !== "list";
    if (isContainer(previous)) return previous.closing !== undefined || (origin.indent ?? 0) < bodyIndentOf(previous);
    return (
      !["list", "code", "footnoteDefinition"].includes(previous.type) ||
      !/^[ \t]/.test(origin.source.body[origin.start] ?? "")
    );
  }

  /** Edited emphasis keeps the author's markers, and edited text the spelling of its old words. */
  private withSpelling(node: Nodes, level: Level): Nodes[] {
    const copy = this.copy(node, level);
    const origin = originOf(node);
    if (node.type === "text" && level === "everything" && origin && keepsField(node, "type")) {
      return piecesOf(node.value, writtenOf(origin)).map(({ value, isWritten }) =>
        isWritten ? written(value, node) : { type: "text", value },
      );
    }
    const isEmphasis = node.type === "emphasis" || node.type === "strong";
    if (!isEmphasis || copy === node || level !== "everything" || origin?.fields !== fieldsOf(node)) return [copy];
    const marker = written(origin.source.body[origin.start]!.repeat(node.type === "strong" ? 2 : 1), node);
    return [marker, ...(copy as Parents).children, marker];
  }
}
