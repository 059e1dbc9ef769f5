// Whether a printed block reads back as the node that it was printed from.
import type { Nodes, Root } from "mdast";
import { isContainer } from "../markdown/ast/walk.js";

/** Another spelling of what other fields say, or beyond what Markdown can say. */
const IGNORED = new Set(["type", "children", "position", "data", "label", "referenceType", "spread", "kind"]);

function isLiteralText(node: Nodes, ownTypes: ReadonlySet<string>): node is Nodes & { value: string } {
  return node.type === "text" || node.type === "verbatim" || (ownTypes.has(node.type) && "value" in node);
}

function comparedFieldsOf(node: Nodes): unknown[] {
  const fields: Record<string, unknown> = { ...node };
  if (node.type === "list")
    Object.assign(fields, { ordered: node.ordered || null, start: node.ordered ? (node.start ?? 1) : null });
  if (node.type === "table") fields.align = node.align?.some(Boolean) ? node.align : null;
  // The indent of its own lines depends on where it stands.
  if (isContainer(node)) Object.assign(fields, { opening: node.opening.trim(), closing: node.closing?.trim() });
  if ("identifier" in node) fields.identifier = node.identifier.toLowerCase();
  return Object.entries(fields)
    .filter(([key, value]) => !IGNORED.has(key) && value !== null && value !== undefined && value !== "")
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Where one text node ends and the next starts is no part of the shape. */
function shapeOf(nodes: readonly Nodes[], ownTypes: ReadonlySet<string>): unknown[] {
  const shape: unknown[] = [];
  for (const node of nodes) {
    if (!isLiteralText(node, ownTypes))
      shape.push([node.type, comparedFieldsOf(node), "children" in node ? shapeOf(node.children, ownTypes) : []]);
    else if (typeof shape.at(-1) === "string") shape.push(`${String(shape.pop())}${node.value}`);
    else if (node.value !== "") shape.push(node.value);
  }
  return shape;
}

export function haveSameShape(left: readonly Nodes[], right: readonly Nodes[], ownTypes: ReadonlySet<string>): boolean {
  return JSON.stringify(shapeOf(left, ownTypes)) === JSON.stringify(shapeOf(right, ownTypes));
}

export function firstUnlikeBlock(before: Root, after: Root, ownTypes: ReadonlySet<string>): Nodes | undefined {
  const unlike = before.children.find(
    (block, at) => !haveSameShape([block], after.children.slice(at, at + 1), ownTypes),
  );
  return unlike ?? (before.children.length === after.children.length ? undefined : before);
}
