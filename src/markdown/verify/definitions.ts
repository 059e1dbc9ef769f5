// When definitions may move or go, what counts is where each label leads.
import type { Definition, Root } from "mdast";
import { nodesOf } from "../ast/walk.js";
import { hiddenLabelsIn, isComment } from "../ast/queries.js";
import type { Token } from "./compare.js";
import type { Sameness, Tolerances } from "../ast/tolerances.js";

const onlyFewerLabels: Sameness = (before, after) => {
  const labels = new Set(before.split("\n"));
  return after === "" || after.split("\n").every((label) => labels.has(label));
};

export class Targets {
  /** No label is new, and no comment or target of a hidden reference is lost. */
  readonly tokens: Token[];
  private readonly byLabel = new Map<string, Definition>();

  constructor(
    tree: Root,
    private readonly tolerances: Tolerances,
  ) {
    const nodes = nodesOf(tree);
    const definitions = nodes.filter((node) => node.type === "definition");
    for (const definition of definitions.toReversed()) this.byLabel.set(definition.identifier, definition);
    this.tokens = [onlyFewerLabels, [...this.byLabel.keys()].join("\n")];
    if (!tolerances.hasHiddenReferences || definitions.length === 0) return;

    const hidden = hiddenLabelsIn(nodes);
    for (const label of hidden) if (this.byLabel.has(label)) this.tokens.push(label, ...this.of(label));
    const linked = new Set(nodes.map((node) => "referenceType" in node && node.identifier));
    for (const definition of definitions) {
      const { identifier, title } = definition;
      if (isComment(definition) && !linked.has(identifier) && !hidden.has(identifier))
        this.tokens.push(identifier, title);
    }
  }

  of(label: string): Token[] {
    const definition = this.byLabel.get(label);
    return [this.tolerances.destination, definition?.url, definition?.title];
  }
}
