// HTML takes spaces, breaks and nesting in places where Markdown does not.
import type { Nodes, Parents } from "mdast";

const EMPHASES = new Set(["emphasis", "strong", "delete"]);
const ON_ONE_LINE = new Set(["heading", "tableCell"]);

/** Takes the white space and breaks off one end, and gives them in document order. */
function takeEdge(children: Nodes[], isEnd: boolean, takesSpaces: boolean): Nodes[] {
  const taken: Nodes[] = [];
  for (;;) {
    const at = isEnd ? children.length - 1 : 0;
    const child = children[at];
    const rest = child?.type === "text" && takesSpaces ? child.value[isEnd ? "trimEnd" : "trimStart"]() : undefined;
    if (child?.type === "break" || rest === "") {
      taken.push(...children.splice(at, 1));
      continue;
    }
    if (child?.type === "text" && rest !== undefined && rest !== child.value) {
      taken.push({ type: "text", value: isEnd ? child.value.slice(rest.length) : child.value.slice(0, -rest.length) });
      child.value = rest;
    }
    return isEnd ? taken.reverse() : taken;
  }
}

/** `**Note: **` is no emphasis, so what lies at its edges moves outside. */
function withEdgesOutside(node: Nodes): Nodes[] {
  if (node.type === "link") return [node, ...takeEdge(node.children, true, false)];
  if (!EMPHASES.has(node.type)) return [node];
  const { children } = node as Parents;
  const [before, after] = [takeEdge(children, false, true), takeEdge(children, true, true)];
  return [...before, ...(children.length > 0 ? [node] : []), ...after];
}

function withTextsJoined(nodes: Nodes[]): Nodes[] {
  const joined: Nodes[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === "text" && last?.type === "text") last.value += node.value;
    else joined.push(node);
  }
  return joined;
}

/** `around` holds the types of the node's ancestors. */
export function tidyInline(node: Nodes, around: readonly string[] = []): void {
  if ("value" in node && around.some((type) => ON_ONE_LINE.has(type))) {
    // A pipe in a tag would end a table's cell.
    if (node.type === "html") node.value = node.value.replaceAll("\n", "&#10;").replaceAll("|", "&#124;");
    else node.value = node.value.replaceAll("\n", " ");
  }
  if (!("children" in node)) return;
  const within = [...around, node.type];
  const children = node.children.flatMap((child: Nodes): Nodes[] => {
    tidyInline(child, within);
    // `~~~~` is no strikethrough, and one within another shows nothing more.
    return child.type === "delete" && within.includes("delete") ? child.children : withEdgesOutside(child);
  });
  // A backslash at the end of a paragraph would show.
  if (node.type === "paragraph") while (children.at(-1)?.type === "break") children.pop();
  node.children = withTextsJoined(children) as typeof node.children;
}
