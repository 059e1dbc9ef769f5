import type { Root, RootContent } from "mdast";
import type { Arena } from "../parse/native/arena.js";
import { frontMatterIn, parseToArena } from "../parse/parse.js";
import type { Scan } from "../parse/scan/scan.js";
import { changedBlocks } from "./compare.js";
import { comparisonTokensOf } from "./tokens.js";
import { syntaxTokensOfOutput } from "./output-syntax.js";
import { areSameArenas } from "./same-arena.js";
import type { Tolerances } from "../ast/tolerances.js";

/** A parsed and recognised text. */
export interface Reading {
  tree: Root;
  scan: Scan;
}

/** Settles most outputs where the native parser left both trees. A "no" is not final. */
function isPlainlySame(arena: Arena, input: Scan, output: string, tolerances: Tolerances): boolean {
  const { source, tokens } = input;
  const { dialect } = input.grammar;
  if (frontMatterIn(source, dialect)?.written !== frontMatterIn(output, dialect)?.written) return false;
  const after = parseToArena(output, dialect);
  if (!areSameArenas(arena, after, tolerances)) return false;
  const found = syntaxTokensOfOutput(after, output, input);
  return found.length === tokens.length && found.every((token, at) => token === tokens[at]);
}

/**
 * Call this before any pass runs, so that a faulty one cannot change both sides of the comparison. The function
 * that it returns lists the top-level blocks of the input which an output does not preserve.
 */
export function verifierFor(
  input: Reading,
  read: (text: string) => Reading,
  tolerances: Tolerances,
): (output: string) => RootContent[] {
  const {
    tree: { arena },
    scan,
  } = input;
  // An arena is out of the passes' reach, and the input is quick to read again.
  const meaning = arena ? undefined : comparisonTokensOf(input.tree, tolerances);

  return (output) => {
    if (arena && isPlainlySame(arena, scan, output, tolerances)) return [];
    return changedBlocks(
      meaning ?? comparisonTokensOf(read(scan.source).tree, tolerances),
      comparisonTokensOf(read(output).tree, tolerances),
    );
  };
}
