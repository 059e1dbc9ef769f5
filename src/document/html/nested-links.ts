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

const isRaw = (node: ElementContent, tag: RegExp): boolean => node.type === "raw" && tag.test(node.value);

/** The same for a link that is written as two tags, as in `<a href="x">www.a.example</a>`. */
function withoutLinksInTags(nodes: ElementContent[]): ElementContent[] {
  const result: ElementContent[] = [];
  let opening = -1;
  for (const node of nodes) {
    const marks: ElementContent[] = [];
    if (opening >= 0 && isRaw(node, /^<\/a\s*>$/i))
      for (const inner of withoutLinks(result.splice(opening + 1), marks)) result.push(inner);
    if (isRaw(node, /^<\/?a[\s>]/i)) opening = isRaw(node, /^<a\s(?:[^<>]*\s)?href\s*=[^<>]*>$/i) ? result.length : -1;
    result.push(node, ...marks);
  }
  return result;
}

/** HTML has no link within a link, as `[<https://a.example>](x)` would make. The outer one is what the author meant. */
export function unnestLinks(parent: Parents): void {
  parent.children = withoutLinksInTags(parent.children as ElementContent[]).flatMap((node) => {
    if (isLink(node)) {
      const marks: ElementContent[] = [];
      return [{ ...node, children: withoutLinks(node.children, marks) }, ...marks];
    }
    if ("children" in node) unnestLinks(node as Parents);
    return [node];
  });
}
