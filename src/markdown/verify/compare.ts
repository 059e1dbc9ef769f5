import type { RootContent } from "mdast";
import type { Sameness } from "../ast/tolerances.js";

/** A function says how the string after it may differ. */
export type Token = string | number | boolean | null | undefined | Sameness;

export interface BlockTokens {
  node: RootContent;
  tokens: Token[];
}

function sameTokens(before: readonly Token[], after: readonly Token[]): boolean {
  if (before.length !== after.length) return false;
  for (let index = 0; index < before.length; index += 1) {
    const was = before[index];
    const is = after[index];
    if (was === is) continue;
    const isSame = before[index - 1];
    if (typeof isSame !== "function" || typeof was !== "string" || typeof is !== "string" || !isSame(was, is))
      return false;
  }
  return true;
}

/** The top-level blocks of the input that the output does not preserve. */
export function changedBlocks(before: readonly BlockTokens[], after: readonly BlockTokens[]): RootContent[] {
  const differs = ({ tokens }: BlockTokens, index: number): boolean =>
    !after[index] || !sameTokens(tokens, after[index].tokens);
  if (before.length === after.length) return before.filter(differs).map(({ node }) => node);
  // Blocks have split or merged, so those after the first difference cannot be paired up.
  const first = before.find(differs) ?? before.at(-1);
  return first ? [first.node] : [];
}
