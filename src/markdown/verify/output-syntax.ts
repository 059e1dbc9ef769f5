// Finds the syntax beyond CommonMark in an output, as `recognise` would, but makes few of its nodes.
import type { Nodes } from "mdast";
import { type Arena, Word } from "../parse/native/arena.js";
import { lazyTreeOf, nodeListedAt } from "../parse/native/lazy-tree.js";
import { lineStartAt } from "../source/positions.js";
import { scanBlocks } from "../parse/scan/recognise.js";
import { Scan } from "../parse/scan/scan.js";
import { CandidateLines } from "../parse/scan/candidate-lines.js";
import type { Range } from "../ast/nodes.js";

/** The top-level blocks that may hold syntax: by index, and as the stretches of the output that they fill. */
interface Suspects {
  indexes: number[];
  stretches: Range[];
}

/** Candidate lines depend on a block's own lines and tree alone, so a block that had none and is unchanged has none. */
function suspectsIn(after: Arena, output: string, { arena, source, candidates }: Scan): Suspects {
  const before = arena!;
  const [was, is] = [before.words, after.words];
  const list = before.childListOf(0);
  const indexes: number[] = [];
  const stretches: Range[] = [];
  let open: Range | undefined;
  for (let index = 0, count = before.childCountOf(0); index < count; index += 1) {
    const at = Word.firstRecord + was[list + index]! * Word.recordSize;
    const from = was[at + Word.startOffset]!;
    const to = was[at + Word.endOffset]!;
    const start = is[at + Word.startOffset]!;
    const isUnchanged =
      source[to] === "\n" && source.slice(from, to + 1) === output.slice(start, is[at + Word.endOffset]! + 1);
    if (isUnchanged && start > 0 && !candidates.touch(from, to)) {
      if (open) open.end = start;
      open = undefined;
      continue;
    }
    indexes.push(index);
    if (!open) stretches.push((open = { start: Math.max(lineStartAt(output, start) - 1, 0), end: output.length }));
  }
  return { indexes, stretches };
}

/** The output's arena must be the same as the input's, by `areSameArenas`. */
export function syntaxTokensOfOutput(arena: Arena, output: string, input: Scan): string[] {
  const { indexes, stretches } = suspectsIn(arena, output, input);
  const candidates = new CandidateLines(output, input.grammar, arena, stretches);
  const scan = new Scan(output, input.grammar, arena, candidates, () => lazyTreeOf(arena));
  const list = arena.childListOf(0);
  const blocks = new Array<Nodes>(arena.childCountOf(0));
  for (const index of indexes) {
    const node = arena.words[list + index]!;
    if (!candidates.touch(arena.startOf(node), arena.endOf(node))) continue;
    // Some rules look at the blocks on either side.
    for (let near = Math.max(index - 1, 0); near <= index + 1 && near < blocks.length; near += 1)
      blocks[near] ??= nodeListedAt(arena, list + near);
    scanBlocks(scan, blocks, undefined, index, index + 1);
  }
  return scan.tokens;
}
