import type { Root, RootContent } from "mdast";
import type { Arena } from "../parse/arena.js";
import { frontMatterIn, parseToArena } from "../parse/parse.js";
import type { Scan } from "../syntax/scan.js";
import { changedBlocks } from "./compare.js";
import { meaningOf } from "./meaning.js";
import { factsOfOutput } from "./output-syntax.js";
import { areSameArenas } from "./same-arena.js";
import type { Tolerances } from "./tolerances.js";

/** A parsed and recognised text. */
export interface Reading {
  tree: Root;
  scan: Scan;
}

/** Settles most outputs where the native parser left both trees. A "no" is not final. */
function isPlainlySame(arena: Arena, input: Scan, output: string, tolerances: Tolerances): boolean {
  const { source, facts } = input;
  const { dialect } = input.grammar;
  if (frontMatterIn(source, dialect)?.written !== frontMatterIn(output, dialect)?.written) return false;
  const after = parseToArena(output, dialect);
  if (!areSameArenas(arena, after, tolerances)) return false;
  const found = factsOfOutput(after, output, input);
  return found.length === facts.length && found.every((fact, at) => fact === facts[at]);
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
  const meaning = arena ? undefined : meaningOf(input.tree, tolerances);

  return (output) => {
    if (arena && isPlainlySame(arena, scan, output, tolerances)) return [];
    return changedBlocks(
      meaning ?? meaningOf(read(scan.source).tree, tolerances),
      meaningOf(read(output).tree, tolerances),
    );
  };
}
