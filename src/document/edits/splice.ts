// Edits are made in the text, so that all around them stays as written, even within verbatim blocks.
import type { Nodes } from "mdast";
import { MdfmtError } from "../../diagnostics.js";
import { haveSameShape } from "../../editing/same-tree.js";
import { endOf, startOf } from "../../markdown/source/positions.js";
import type { Range } from "../../markdown/ast/nodes.js";
import { holdsBlocks } from "../../markdown/ast/walk.js";
import type { Page } from "../page.js";
import { nodesIn } from "../walk.js";

export interface Splice extends Range {
  text: string;
}

/** The splices are in order and do not overlap. */
export function spliced(text: string, splices: readonly Splice[]): string {
  const pieces = splices.map((splice, at) => text.slice(splices[at - 1]?.end ?? 0, splice.start) + splice.text);
  return pieces.join("") + text.slice(splices.at(-1)?.end ?? 0);
}

interface Leaf {
  node: Nodes;
  /** The types of the blocks around it. */
  place: string;
}

function* leavesOf(node: Nodes, place = ""): Generator<Leaf> {
  const children = holdsBlocks(node) || node.type === "verbatim" ? nodesIn(node) : [];
  for (const child of children) yield* leavesOf(child, `${place} ${node.type}`);
  if (children.length === 0) yield { node, place };
}

export function sideEffect(what: string, node: Nodes | undefined): MdfmtError {
  return new MdfmtError(`${what} would change what this says, so nothing was changed`, node?.position?.start);
}

/** Makes the splices, and checks that every block which they do not touch reads as before. */
export function editPage(page: Page, splices: readonly Splice[], what: string): Page {
  if (splices.length === 0) return page;
  const edited = page.readAlike(spliced(page.text, splices));
  const leavesAfter = new Map([...leavesOf(edited.tree)].map((leaf) => [startOf(leaf.node), leaf]));
  const noOwnTypes = new Set<string>();
  let [passed, growth] = [0, 0];
  for (const { node, place } of leavesOf(page.tree)) {
    for (let splice; (splice = splices[passed]) && splice.end < startOf(node); passed += 1)
      growth += splice.text.length - (splice.end - splice.start);
    if ((splices[passed]?.start ?? Infinity) <= endOf(node)) continue;
    const after = leavesAfter.get(startOf(node) + growth);
    if (after?.place !== place || !haveSameShape([node], [after.node], noOwnTypes)) throw sideEffect(what, node);
  }
  return edited;
}
