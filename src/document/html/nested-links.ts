import type { Element, ElementContent, Nodes, Parents } from "hast";

function isLink(node: Nodes | undefined): node is Element & { tagName: "a" } {
  return node?.type === "element" && node.tagName === "a";
}

/** A footnote's mark still has to lead to its note, so it goes to `marks`. */
function withoutLinks(nodes: readonly ElementContent[], marks: ElementContent[]): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type !== "element") return [node];
    const [first] = node.children;
    if (isLink(first) && first.properties.dataFootnoteRef) {
      marks.push(node);
      return [];
    }
    const children = withoutLinks(node.children, marks);
    return node.tagName === "a" ? children : [{ ...node, children }];
  });
}

/** HTML has no link within a link, as `[<https://a.example>](x)` would make. The outer one is what the author meant. */
export function unnestLinks(parent: Parents): void {
  parent.children = (parent.children as ElementContent[]).flatMap((node) => {
    if (isLink(node)) {
      const marks: ElementContent[] = [];
      return [{ ...node, children: withoutLinks(node.children, marks) }, ...marks];
    }
    if ("children" in node) unnestLinks(node as Parents);
    return [node];
  });
}
