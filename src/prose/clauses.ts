// Breaks a sentence that is too wide between its clauses, so that an edit to one clause leaves the other lines alone.
import { isOneOf } from "./characters.js";
import { lexiconOf } from "./sentence-rules/lexicon.js";
import { spanAt, visibleEnd, visibleStart } from "./spans.js";
import type { Layout, Prose } from "./types.js";
import type { Words } from "./words.js";

// The kinds of boundary, strongest first.
const SEMICOLON = 1;
const DASH = 2;
const COMMA_AND_CONJUNCTION = 3;
const COMMA = 4;
const CONJUNCTION = 5;
/** Added in brackets, where any boundary is weaker than those outside. */
const IN_BRACKETS = CONJUNCTION;
/** Added where a boundary would leave a scrap of a line, as the comma of `However,` does. */
const LOPSIDED = 2 * CONJUNCTION;
const SHORTEST_CLAUSE = 16;

const ENDS_IN_DASH = /(?:[—–―]|(?:^|\s)-{1,3})$/;

function rankOfMark({ text, spans }: Prose, start: number, end: number): number {
  let last = visibleEnd(spans, end) - 1;
  while (last > start && isOneOf(text[last]!, "\"'”’»“")) last = visibleEnd(spans, last) - 1;
  if (last < start || spanAt(spans, last)?.kind === "opaque") return 0;
  const mark = text[last]!;
  if (isOneOf(mark, ";:；：؛")) return SEMICOLON;
  if (isOneOf(mark, ",，、،")) return COMMA;
  return ENDS_IN_DASH.test(text.slice(start, last + 1)) ? DASH : 0;
}

/** The strength of the boundary after each word, or 0 where there is none. */
export function rankBoundaries(prose: Prose, { count, starts, ends }: Words, layout: Layout): Uint8Array {
  const { text, spans } = prose;
  const { conjunctions } = lexiconOf(text, layout);
  const isConjunction = (word: number): boolean =>
    conjunctions.has(text.slice(visibleStart(spans, starts[word]!), visibleEnd(spans, ends[word]!)));
  const ranks = new Uint8Array(count);
  let depth = 0;
  for (let word = 0; word < count - 1; word += 1) {
    for (let at = starts[word]!; at < ends[word]!; at += 1) {
      if (!isOneOf(text[at]!, "(（)）") || spanAt(spans, at)) continue;
      depth = isOneOf(text[at]!, "(（") ? depth + 1 : Math.max(depth - 1, 0);
    }
    let rank = rankOfMark(prose, starts[word]!, ends[word]!);
    // `so that` stays whole.
    if (isConjunction(word + 1) && !isConjunction(word)) {
      rank = rank === COMMA ? COMMA_AND_CONJUNCTION : rank || CONJUNCTION;
    }
    ranks[word] = rank > 0 && depth > 0 ? rank + IN_BRACKETS : rank;
  }
  return ranks;
}

/**
 * Where to cut the words from `first` to `last`: after each word that is returned. The choice rests on the kinds of
 * boundary and hardly on lengths, which an edit would change.
 */
export function strongestBoundaries(
  first: number,
  last: number,
  { startColumns, endColumns }: Words,
  rankAfter: (word: number) => number,
): number[] {
  const widthOf = (from: number, to: number): number => endColumns[to]! - startColumns[from]!;
  let best = Infinity;
  let boundaries: number[] = [];
  for (let word = first; word < last; word += 1) {
    let rank = rankAfter(word);
    if (rank === 0) continue;
    if (Math.min(widthOf(first, word), widthOf(word + 1, last)) < SHORTEST_CLAUSE) rank += LOPSIDED;
    if (rank < best) [best, boundaries] = [rank, []];
    if (rank === best) boundaries.push(word);
  }
  const betweenClauses = boundaries.filter((word, index) => {
    const before = widthOf(index === 0 ? first : boundaries[index - 1]! + 1, word);
    return Math.min(before, widthOf(word + 1, boundaries[index + 1] ?? last)) >= SHORTEST_CLAUSE;
  });
  if (boundaries.length === 0 || (betweenClauses.length > 0 && best <= COMMA)) return betweenClauses;
  // A list of short items, or a run of weak boundaries, is cut in half: a line for each would be hard to read.
  const imbalance = (word: number): number => Math.abs(widthOf(first, word) - widthOf(word + 1, last));
  return [boundaries.reduce((chosen, word) => (imbalance(word) < imbalance(chosen) ? word : chosen))];
}
