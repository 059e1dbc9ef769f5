import type { Nodes, Parents, Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { Dialect } from "../dialects/dialect.js";

/** Each function is called for the blocks of its type, parents first. Inline content is edited through `phrasing`. */
export type Visitor = { [Type in Nodes["type"]]?: (node: Extract<Nodes, { type: Type }>) => void };

/** Returns nothing where the options do not call for it. */
export type Pass = (options: Options, dialect: Dialect) => Visitor | undefined;

const HOLDS_BLOCKS = new Set(["root", "blockquote", "list", "listItem", "footnoteDefinition", "table", "tableRow"]);

/** All the passes share one walk. */
export function combinePasses(passes: readonly Pass[], options: Options, dialect: Dialect): (tree: Root) => void {
  const byType = new Map<string, ((node: Nodes) => void)[]>();
  for (const pass of passes) {
    for (const [type, visit] of Object.entries(pass(options, dialect) ?? {})) {
      byType.set(type, [...(byType.get(type) ?? []), visit as (node: Nodes) => void]);
    }
  }
  const skipsParagraphs = !byType.has("paragraph");
  return function walk(node: Nodes): void {
    const { type } = node;
    const visits = byType.get(type);
    if (visits) for (let index = 0; index < visits.length; index += 1) visits[index]!(node);
    if (!HOLDS_BLOCKS.has(type)) return;
    const { children } = node as Parents;
    for (let index = 0; index < children.length; index += 1) {
      const child = children[index]!;
      if (child.type !== "paragraph" || !skipsParagraphs) walk(child);
    }
  };
}
