import type { Nodes } from "mdast";
import { type Prefix, contentAt, indentAt } from "../../source/prefix.js";
import { blockEndOf } from "../../source/block-ends.js";
import { interruptsParagraph } from "../../source/line-starts.js";
import { lineEndAt, lineStartAt, skipSpaces, skipSpacesBack, startOf } from "../../source/positions.js";
import type { Range } from "../../ast/nodes.js";
import { IGNORE_COMMENTS, type LineRule } from "../../syntax/line-table.js";
import { ANY_TEXT, type Scan } from "./scan.js";

/** Each search for an end that is not there reads far ahead. */
const MOST_UNCLOSED = 50;

const BODY_INDENT = 4;

/** A block, and where it stands. */
export interface PlacedBlock {
  node: Nodes;
  range: Range;
  prefix: Prefix | undefined;
  previous: Nodes | undefined;
  next: Nodes | undefined;
}

/** The end of the last line, from `start` on, that is indented further than the line of `start`. */
function endOfIndentedBody(source: string, start: number, prefix: Prefix | undefined, leastIndent = 0): number {
  const opening = contentAt(source, prefix, lineStartAt(source, start));
  const openingIndent = Math.max(Math.min(indentAt(source, opening), 3), leastIndent - 1);
  const bodyPrefix = opening.lazy ? undefined : prefix;
  let end = lineEndAt(source, start);
  for (let lineEnd = end; lineEnd < source.length;) {
    const content = contentAt(source, bodyPrefix, lineEnd + 1);
    lineEnd = lineEndAt(source, content.offset);
    if (skipSpaces(source, content.offset) === lineEnd) continue;
    if (content.lazy || indentAt(source, content) <= openingIndent) break;
    end = lineEnd;
  }
  return end;
}

/** Printing indents such a lazy line to keep it in its paragraph, which would make a body of it. */
function wouldGetGuard(source: string, lineStart: number, prefix: Prefix | undefined): boolean {
  const { lazy, offset } = contentAt(source, prefix, lineStart);
  return lazy && interruptsParagraph(source, skipSpaces(source, offset));
}

function applyRule(
  scan: Scan,
  rule: LineRule,
  start: number,
  { node, range, prefix, previous, next }: PlacedBlock,
): void {
  const { source } = scan;
  const { name, covers } = rule;
  const lineEnd = skipSpacesBack(source, lineEndAt(source, start), start);
  const cover = (end: number, outermost = false): void => scan.cover(node, prefix, name, { start, end }, outermost);
  const keepLine = (): void =>
    scan.add(node, { name, start, end: lineEnd, role: "line", value: source.slice(start, lineEnd) });

  if (rule.until) return cover(scan.finder.next(rule.until, lineEnd, true)?.end ?? source.length);
  if (covers === "indented" || covers === "definition") {
    if (covers === "definition" && start === range.start && previous?.type === "paragraph") {
      scan.keep({ start: startOf(previous), end: lineEnd }, name);
    }
    return cover(endOfIndentedBody(source, start, prefix), true);
  }
  if (covers === "lineAndBody") {
    const below = lineEndAt(source, start) + 1;
    if (below < range.end && wouldGetGuard(source, below, prefix)) return cover(lineEndAt(source, below), true);
    const end = endOfIndentedBody(source, start, prefix, BODY_INDENT);
    return end > lineEndAt(source, start) ? cover(end, true) : keepLine();
  }
  if (covers === "next")
    return cover(lineEnd >= skipSpacesBack(source, range.end) && next ? blockEndOf(source, next) : range.end);
  if (covers === "block" || covers === "file") return cover(lineEnd);
  if (covers === "line") return keepLine();
  scan.awaitedClosings.add(ANY_TEXT);
  const end = scan.unclosed > MOST_UNCLOSED ? -1 : covers(source, start);
  if (end !== -1) return cover(Math.max(end, lineEnd));
  scan.unclosed += 1;
  keepLine();
}

export function scanLines(scan: Scan, site: PlacedBlock): void {
  const { source, grammar } = scan;
  const { node, range, prefix } = site;
  for (let start = skipSpaces(source, range.start); ;) {
    const isFree = start >= scan.coveredUntil;
    const rule = isFree || start < scan.ignoredUntil ? grammar.lineRuleAt(source, start) : undefined;
    if (rule && appliesIn(node, rule)) {
      if (isFree) applyRule(scan, rule, start, site);
      else if (!rule.name.startsWith("ignored")) scan.names.add(rule.name);
    }
    const newline = source.indexOf("\n", start);
    if (newline === -1 || newline + 1 >= range.end) return;
    start = skipSpaces(source, prefix ? contentAt(source, prefix, newline + 1).offset : newline + 1);
  }
}

function appliesIn(node: Nodes, rule: LineRule): boolean {
  // By name, as the rules of a grammar with plugins come from another bundle.
  if (node.type === "html") return IGNORE_COMMENTS.some(({ name }) => name === rule.name);
  return node.type !== "tableRow" || rule.name !== "lineBlock";
}
