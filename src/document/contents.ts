import type { List, ListItem, PhrasingContent } from "mdast";
import type { HeadingEntry } from "./headings.js";
import { textOf } from "./plain-text.js";

/** A link cannot hold another, and an anchor, image or footnote mark does not belong in it twice. */
function labelOf(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    switch (node.type) {
      case "link":
      case "linkReference":
        return labelOf(node.children);
      case "emphasis":
      case "strong":
      case "delete": {
        const children = labelOf(node.children);
        return children.length > 0 ? [{ ...node, children }] : [];
      }
      // A copy keeps its spelling for as long as its value is the same.
      case "text":
      case "inlineCode":
        return [{ ...node, value: node.value.replaceAll("\n", " ") }];
      case "verbatim":
        if (["math", "templateValue"].includes(node.kind)) return [{ ...node }];
    }
    const value = textOf([node]).replace(/[ \t\n]+/g, " ");
    return value ? [{ type: "text", value }] : [];
  });
}

function withTextJoined(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = [];
  for (const node of nodes) {
    const previous = result.at(-1);
    if (node.type !== "text" || previous?.type !== "text") result.push(node);
    else previous.value += previous.value.endsWith(" ") ? node.value.trimStart() : node.value;
  }
  const [first, last] = [result[0], result.at(-1)];
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  return result.filter((node) => node.type !== "text" || node.value !== "");
}

function emptyList(): List {
  return { type: "list", ordered: false, spread: false, children: [] };
}

/** A nested list of links to the headings. It has no items if no heading has text. */
export function contentsOf(headings: readonly HeadingEntry[]): List {
  const contents = emptyList();
  const open: { depth: number; item: ListItem }[] = [];
  for (const { depth, content, text, slug } of headings) {
    if (text === "") continue;
    const link: PhrasingContent = { type: "link", url: `#${slug}`, children: withTextJoined(labelOf(content)) };
    const item: ListItem = { type: "listItem", spread: false, children: [{ type: "paragraph", children: [link] }] };
    while (open.length > 0 && open.at(-1)!.depth >= depth) open.pop();
    const parent = open.at(-1)?.item;
    const list = parent ? ((parent.children[1] ??= emptyList()) as List) : contents;
    list.children.push(item);
    open.push({ depth, item });
  }
  return contents;
}
