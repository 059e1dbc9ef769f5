// The opening and closing of a plugin's inline syntax are found one by one. This makes a parent of each pair.
import type { Literal, Nodes, Parents, PhrasingContent } from "mdast";
import type { Extensions } from "../markdown/pipeline.js";
import { startOf } from "../markdown/source/positions.js";

/** A mark with no partner goes back to its plain reading. */
export function pairMarks(
  parent: Parents,
  source: string,
  marks: NonNullable<Extensions["ownMarks"]>,
  plainReadings: ReadonlyMap<Nodes, Nodes[]>,
): void {
  const matches = (pattern: RegExp, node: Nodes): boolean => {
    pattern.lastIndex = startOf(node);
    return pattern.test(source);
  };
  const withoutMarks = (nodes: Nodes[]): Nodes[] =>
    nodes.flatMap((node) => (marks.has(node.type) ? (plainReadings.get(node) ?? node) : node));
  const done: Nodes[] = [];
  const open = new Map([...marks.keys()].map((name) => [name, [] as number[]]));
  for (const node of parent.children) {
    if ("children" in node) pairMarks(node, source, marks, plainReadings);
    // Several syntaxes may share a closing, which then ends the innermost.
    const closable = marks.has(node.type) ? [...open].filter(([name]) => matches(marks.get(name)!.closing, node)) : [];
    const first = Math.max(...closable.map(([, indexes]) => indexes.at(-1) ?? -1));
    if (first < 0) {
      if (marks.has(node.type) && matches(marks.get(node.type)!.opening, node)) open.get(node.type)!.push(done.length);
      done.push(node);
      continue;
    }
    for (const indexes of open.values()) while (indexes.at(-1)! >= first) indexes.pop();
    const [opening, ...children] = done.splice(first) as [Nodes & Literal, ...Nodes[]];
    done.push({
      type: opening.type,
      opening: opening.value,
      closing: (node as Literal).value,
      children: withoutMarks(children),
      position: { start: opening.position!.start, end: node.position!.end },
    } as PhrasingContent);
  }
  parent.children = withoutMarks(done) as Parents["children"];
}
