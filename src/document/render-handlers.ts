import type { Nodes } from "mdast";

export interface RenderContext {
  /** The node's children, rendered and joined: blocks by a blank line, unless `separator` says otherwise. */
  children(separator?: string): string;
  /** Renders one of them. */
  render(child: Nodes): string;
  parent: Nodes | undefined;
}

/** By node type. A type beyond mdast's is that of some extension or plugin, so its handler says what node it takes. */
export type RenderHandlers = {
  [Node in Nodes as Node["type"]]?: (node: Node, context: RenderContext) => string;
} & {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [type: string]: ((node: any, context: RenderContext) => string) | undefined;
};
