import type { Nodes, Parents, Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { Dialect } from "../ast/dialect.js";

/** Each function is called for the blocks of its type, parents first. Inline content is edited through `phrasing`. */
export type Visitor = { [Type in Nodes["type"]]?: (node: Extract<Nodes, { type: Type }>) => void };

/** Returns nothing where the options do not call for it. */
export type Pass = (options: Options, dialect: Dialect) => Visitor | undefined;

const CONTAINERS = ["root", "blockquote", "list", "listItem", "footnoteDefinition"];

/** What the walk does at the nodes of a type. */
interface Stop {
  visits: ((node: Nodes) => void)[];
  holdsBlocks: boolean;
}

/** All the passes share one walk. */
export function combinePasses(passes: readonly Pass[], options: Options, dialect: Dialect): (tree: Root) => void {
  const byType = new Map<string, Stop["visits"]>();
  for (const pass of passes) {
    for (const [type, visit] of Object.entries(pass(options, dialect) ?? {})) {
      byType.set(type, [...(byType.get(type) ?? []), visit as (node: Nodes) => void]);
    }
  }
  const holders = byType.has("tableRow") || byType.has("tableCell") ? [...CONTAINERS, "table", "tableRow"] : CONTAINERS;
  const stops = new Map<string, Stop>();
  for (const type of [...byType.keys(), ...holders])
    stops.set(type, { visits: byType.get(type) ?? [], holdsBlocks: holders.includes(type) });
  const skipsParagraphs = !stops.has("paragraph");

  function walk(nodes: readonly Nodes[]): void {
    for (let index = 0; index < nodes.length; index += 1) {
      const node = nodes[index]!;
      const { type } = node;
      const stop = skipsParagraphs && type === "paragraph" ? undefined : stops.get(type);
      if (!stop) continue;
      for (let at = 0, { visits } = stop; at < visits.length; at += 1) visits[at]!(node);
      if (!stop.holdsBlocks) continue;
      const { children } = node as Parents;
      if (children.length !== 1 || !skipsParagraphs || children[0]!.type !== "paragraph") walk(children);
    }
  }
  return (tree) => walk([tree]);
}
