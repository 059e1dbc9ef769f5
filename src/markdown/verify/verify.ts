import type { RootContent } from "mdast";
import type { Tolerances } from "../ast/tolerances.js";
import { type Document, mayHoldContainers, parseAlike } from "../parse/document.js";
import { frontMatterIn, parseToArena } from "../parse/parse.js";
import type { Parser } from "../parse/parsers.js";
import { type BlockTokens, changedBlocks } from "./compare.js";
import { syntaxTokensOfOutput } from "./output-syntax.js";
import { areSameArenas } from "./same-arena.js";
import { comparisonTokensOf } from "./tokens.js";

function areSame(before: readonly string[], after: readonly string[]): boolean {
  return before.length === after.length && before.every((token, at) => token === after[at]);
}

/** Settles most outputs where the native parser left both trees. A "no" is not final. */
function isPlainlySame(input: Document, output: string, parser: Parser, tolerances: Tolerances): boolean {
  const { source, dialect, scan } = input;
  if (!scan.arena || frontMatterIn(source, dialect)?.written !== frontMatterIn(output, dialect)?.written) return false;
  if (mayHoldContainers(input)) {
    const { arena, tokens } = parseAlike(input, output, parser).scan;
    return arena !== undefined && areSameArenas(scan.arena, arena, tolerances) && areSame(scan.tokens, tokens);
  }
  // A container that formatting made would show as new syntax.
  const arena = parseToArena(output, dialect);
  return (
    areSameArenas(scan.arena, arena, tolerances) && areSame(scan.tokens, syntaxTokensOfOutput(arena, output, scan))
  );
}

/**
 * Call this before any pass runs, so that a faulty one cannot change both sides of the comparison. The function
 * that it returns lists the top-level blocks of the input which an output does not preserve.
 */
export function verifierFor(
  input: Document,
  parser: Parser,
  tolerances: Tolerances,
): (output: string) => RootContent[] {
  const tokensOf = (text: string): BlockTokens[] =>
    comparisonTokensOf(parseAlike(input, text, parser).tree, tolerances);
  // An arena is out of the passes' reach, and the input is quick to read again.
  const tokens = input.tree.arena ? undefined : comparisonTokensOf(input.tree, tolerances);
  return (output) =>
    isPlainlySame(input, output, parser, tolerances)
      ? []
      : changedBlocks(tokens ?? tokensOf(input.source), tokensOf(output));
}
