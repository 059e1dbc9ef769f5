import type { Element, Nodes } from "hast";
import type { Options } from "rehype-remark";

export type Handler = NonNullable<NonNullable<Options["handlers"]>[string]>;
export type State = Parameters<Handler>[0];

/** All that lie below a node, in document order. */
export function elementsIn(node: Nodes, found: Element[] = []): Element[] {
  for (const child of "children" in node ? node.children : []) {
    if (child.type !== "element") continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}

export function holds(element: Element, tagNames: RegExp): boolean {
  return elementsIn(element).some(({ tagName }) => tagNames.test(tagName));
}

export function classesOf({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map(String) : [];
}

export function textIn(node: Nodes): string {
  return node.type === "text" ? node.value : "children" in node ? node.children.map(textIn).join("") : "";
}
