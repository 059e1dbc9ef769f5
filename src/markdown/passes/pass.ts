import type { Nodes, Parents, Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { Dialect } from "../ast/dialect.js";
import type { BlockType, Styled } from "../ast/style.js";
import type { Tolerances } from "../ast/tolerances.js";
import type { Grammar } from "../syntax/grammar.js";
import { type PageState, Place } from "./place.js";

/** Blocks only: inline content is a string with spans, which a pass edits through `inline`. */
export type Visitor = { [Type in BlockType]?: (node: Styled<Extract<Nodes, { type: Type }>>, place: Place) => void };

export interface Settings {
  options: Options;
  dialect: Dialect;
  grammar: Grammar;
}

export interface Pass {
  name: string;
  /** Nothing where the options do not call for this pass. */
  visitor(settings: Settings): Visitor | undefined;
  /** What the safety check lets it change. Without this, the tree must stay the same. */
  allows?(options: Options, dialect: Dialect): Partial<Tolerances>;
  /** It sees a block after all passes have seen the blocks within it, and not before. */
  childrenFirst?: true;
}

type Visit = (node: Nodes, place: Place) => void;

/** What the walk does at the nodes of a type. */
interface Stop {
  before: Visit[];
  after: Visit[];
  descends: boolean;
}

const PARENTS = ["root", "blockquote", "list", "listItem", "footnoteDefinition", "container", "table", "tableRow"];

/** All the passes share one walk. */
export function combinePasses(passes: readonly Pass[], settings: Settings): (tree: Root, page: PageState) => void {
  const stops = new Map<string, Stop>(PARENTS.map((type) => [type, { before: [], after: [], descends: true }]));
  for (const pass of passes) {
    for (const [type, visit] of Object.entries(pass.visitor(settings) ?? {})) {
      if (!stops.has(type)) stops.set(type, { before: [], after: [], descends: false });
      stops.get(type)![pass.childrenFirst ? "after" : "before"].push(visit as Visit);
    }
  }

  function walk(place: Place): void {
    const nodes: readonly Nodes[] = place.parent.children;
    for (let index = 0; index < nodes.length; index += 1) {
      const node = nodes[index]!;
      const stop = stops.get(node.type);
      if (!stop) continue;
      const { before, after } = stop;
      place.index = index;
      for (let at = 0; at < before.length; at += 1) before[at]!(node, place);
      if (stop.descends) walk(new Place(node as Parents, place, place.page));
      for (let at = 0; at < after.length; at += 1) after[at]!(node, place);
    }
  }
  return (tree, page) => walk(new Place({ type: "root", children: [tree as never] }, undefined, page));
}
