// Remembers how each parsed node was written, outside the tree. A spelling is used only after
// checking that the node still is what it was, so no edit can be lost to it.
import type { Node, Nodes } from "mdast";
import type { Normalised } from "../line-endings.js";
import type { Options } from "../options/formatting.js";
import type { Dialect } from "../markdown/ast/dialect.js";
import type { Extensions } from "../markdown/pipeline.js";
import type { Prefix } from "../markdown/source/prefix.js";
import type { ContainerShape, Range } from "../markdown/ast/nodes.js";

/** How a text was parsed, so that another can be read alike. */
export interface ParseSetup {
  options: Pick<Options, "dialect" | "parser"> & {
    /** A function says which kinds. Those of plugins are nodes in any case. */
    containers?: boolean | ((kind: string) => boolean);
  };
  extensions: Extensions;
  /** Under `auto`, what the page's own syntax tells. */
  dialect: Dialect["name"];
}

export interface Source extends Normalised {
  reading: ParseSetup;
  /** As it was given. */
  text: string;
}

export interface Origin extends Range {
  source: Source;
  /** The quote, item or footnote around the node. */
  prefix: Prefix | undefined;
  fields: string;
  children: (Origin | undefined)[];
  /** The sibling before it, and the line endings and blank lines between the two. */
  previous?: Origin;
  gap?: string;
  /** A fence or HTML block with no end, which would take in what is put below it. */
  endsOpen?: boolean;
  /** Lists, items and code: the marker with its indent and padding, or the opening fence with its info string. */
  opening?: string;
  /** A block's indent within its container, in columns, and how much of that is the rest of a tab before `start`. */
  indent?: number;
  spare?: number;
  /** Syntax that is a whole line of a paragraph. */
  ownLine?: boolean;
  ignored?: boolean;
  /** A container's layout, with the line endings and blank lines at both ends of its body. */
  container?: { shape: ContainerShape; bodyIndent: number; gapAbove?: string; gapBelow?: string };
  /** For a verbatim block, where each piece of syntax lies in its value. */
  pieces?: (Range & { name: string })[];
  /** For a verbatim node, what CommonMark alone reads there. */
  plain?: Nodes[];
  /** For a verbatim block, those of them that are not within code, math or a comment. */
  markdown?: Nodes[];
}

const NOT_FIELDS = new Set(["children", "position", "data"]);

/** Keyed by the `position` object, which a shallow copy of a node shares. */
const origins = new WeakMap<object, Origin>();

export function fieldsOf(node: Node): string {
  const keys = Object.keys(node).filter((key) => !NOT_FIELDS.has(key)) as (keyof Node)[];
  return JSON.stringify(keys.map((key) => [key, node[key]]));
}

export function originOf(node: Node): Origin | undefined {
  return node.position && origins.get(node.position);
}

export function setOrigin(node: Node, origin: Origin): void {
  origins.set(node.position!, origin);
}

/** Whether the node holds the children that it was parsed with, whatever has happened inside them. */
export function hasSameChildren(node: Nodes, origin: Origin): boolean {
  const children: Nodes[] = "children" in node ? node.children : [];
  return (
    children.length === origin.children.length && children.every((child, at) => originOf(child) === origin.children[at])
  );
}

/** Whether a field has the value that it was parsed with. */
export function keepsField<Type extends Node>(node: Type, key: keyof Type & string): boolean {
  return originOf(node)?.fields.includes(JSON.stringify([key, node[key]])) === true;
}
