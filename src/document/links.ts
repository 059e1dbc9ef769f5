import type { Definition, Image, ImageReference, Link, LinkReference, Nodes } from "mdast";
import { keyOf } from "../editing/labels.js";
import { onOneLine, textOf } from "./plain-text.js";
import { walk } from "./walk.js";

export interface LinkEntry {
  kind: "link" | "image";
  /** For a reference, that of its definition. */
  url: string;
  title: string | undefined;
  /** The plain text of a link, or the description of an image. */
  text: string;
  position: Nodes["position"];
  node: Link | Image | LinkReference | ImageReference;
  /** What a reference leads to. */
  definition: Definition | undefined;
}

export function linksOf(tree: Nodes): LinkEntry[] {
  const definitions = new Map<string | undefined, Definition>();
  const nodes: LinkEntry["node"][] = [];
  walk(tree, (node) => {
    if (node.type === "definition" && !definitions.has(keyOf(node))) definitions.set(keyOf(node), node);
    if (/^(?:link|image)(?:Reference)?$/.test(node.type)) nodes.push(node as LinkEntry["node"]);
  });
  return nodes.flatMap((node): LinkEntry[] => {
    const definition = "url" in node ? undefined : definitions.get(keyOf(node));
    const target = "url" in node ? node : definition;
    if (!target) return [];
    const kind = "children" in node ? "link" : "image";
    const text = onOneLine("children" in node ? textOf(node.children) : (node.alt ?? ""));
    const { url, title } = target;
    return [{ kind, url, title: title ?? undefined, text, position: node.position, node, definition }];
  });
}
