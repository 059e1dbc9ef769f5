// White space that HTML takes anywhere, and Markdown only as a character reference.
import type { Nodes, PhrasingContent } from "mdast";

const EMPHASES = new Set(["emphasis", "strong", "delete"]);

/** `**Note: **` is no emphasis, so the spaces at its edges move outside. */
function withSpacesOutside(node: Nodes): Nodes[] {
  if (!EMPHASES.has(node.type) || !("children" in node)) return [node];
  const take = (child: Nodes | undefined, edge: RegExp): PhrasingContent[] => {
    const value = child?.type === "text" && edge.exec(child.value)?.[0];
    if (!value) return [];
    child.value = child.value.replace(edge, "");
    return [{ type: "text", value }];
  };
  const [before, after] = [take(node.children[0], /^\s+/), take(node.children.at(-1), /(?<!\s)\s+$/)];
  node.children = (node.children as PhrasingContent[]).filter((child) => child.type !== "text" || child.value !== "");
  return [...before, ...(node.children.length > 0 ? [node] : []), ...after];
}

export function tidySpaces(node: Nodes, isOneLine = false): void {
  if (isOneLine && /^(?:text|inlineCode|verbatim)$/.test(node.type) && "value" in node)
    node.value = node.value.replaceAll("\n", " ");
  // A pipe in a tag would end a table's cell.
  if (isOneLine && node.type === "html") node.value = node.value.replaceAll("\n", "&#10;").replaceAll("|", "&#124;");
  if (!("children" in node)) return;
  for (const child of node.children) tidySpaces(child, isOneLine || /^(?:heading|tableCell)$/.test(node.type));
  const children: Nodes[] = [];
  for (const child of node.children.flatMap(withSpacesOutside)) {
    const last = children.at(-1);
    if (child.type === "text" && last?.type === "text") last.value += child.value;
    else children.push(child);
  }
  node.children = children as typeof node.children;
}
