import type { Root } from "mdast";
import type { Range } from "../../ast/nodes.js";
import { eachBlock } from "../../ast/walk.js";
import { endOf, rangeAround, startOf } from "../../source/positions.js";
import { isFenced } from "../../source/spelling.js";
import type { ContainerRule } from "../../syntax/containers.js";
import { frontMatterOf } from "../../syntax/front-matter.js";
import type { Grammar } from "../../syntax/grammar.js";
import { foldContainers } from "./fold.js";
import { findMarks, type Mark } from "./marks.js";
import { type StandIn, standInsFor, withStandIns } from "./stand-ins.js";

/** Dropping a stand-in can put others into code or HTML. */
const MOST_PARSES = 5;

function fencedCodeIn(tree: Root, source: string): Range[] {
  const ranges: Range[] = [];
  eachBlock(tree, (node) => {
    if (node.type === "code" && isFenced(source, node)) ranges.push({ start: startOf(node), end: endOf(node) });
  });
  return ranges;
}

/**
 * `parse` reads CommonMark. A stand-in that does not come back as a node was within code or HTML, so the page is parsed
 * again without it.
 */
export function parseWithContainers(
  source: string,
  grammar: Grammar,
  parse: (text: string) => Root,
  isWanted: (rule: ContainerRule) => boolean = () => true,
): Root {
  const from = frontMatterOf(source)?.written.length ?? 0;
  const standInsOf = (marks: Mark[]): StandIn[] =>
    standInsFor(
      source,
      marks.filter(({ rule }) => isWanted(rule)),
      grammar.dialect,
    );
  const { marks, skipped } = findMarks(source, from, grammar);
  let standIns = standInsOf(marks);
  for (let count = 0; count < MOST_PARSES; count += 1) {
    const tree = parse(withStandIns(source, standIns));
    const found = standIns.length > 0 ? foldContainers(tree, source, standIns, grammar.dialect) : standIns;
    const areAllFound = found.length === standIns.length;
    if (areAllFound && (count > 0 || skipped.length === 0)) return tree;
    if (count > 0) {
      standIns = found;
      continue;
    }
    // The guess at where the code is must not count, as formatting changes fences.
    const code = fencedCodeIn(tree, source);
    const isInCode = (start: number): boolean => rangeAround(code, start) !== undefined;
    const wasRight = skipped.every(isInCode) && !marks.some(({ start }) => isInCode(start));
    if (wasRight && areAllFound) return tree;
    standIns = wasRight ? found : standInsOf(findMarks(source, from, grammar, code).marks);
  }
  return parse(source);
}
