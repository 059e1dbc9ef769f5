import type { Nodes } from "mdast";
import type { Prefix } from "../../source/prefix.js";
import { Excerpt } from "../../source/excerpt.js";
import { nodesOf } from "../../ast/walk.js";
import { endOf, isEscaped, rangeAround, skipSpaces, skipSpacesBack } from "../../source/positions.js";
import type { Range } from "../../ast/nodes.js";
import { codeRangesOf, Finder } from "./finder.js";
import type { InlineRule } from "../../syntax/inline-table.js";
import { ANY_TEXT, type Scan } from "./scan.js";

/** How far a tag may run on. A stray `{{` in prose must not pair with a `}}` pages later. */
const NEARBY = 2000;
/** Brackets that stay open this often are no JavaScript, and each try reads far ahead. */
const MOST_UNBALANCED = 20;

interface Found extends Range {
  rule: InlineRule;
}

function startsLine(text: string, index: number): boolean {
  const before = skipSpacesBack(text, index);
  return before === 0 || text[before - 1] === "\n";
}

function endsLine(text: string, index: number): boolean {
  return (text[skipSpaces(text, index)] ?? "\n") === "\n";
}

/** Finds the inline pieces of syntax of one block. Indexes are of its excerpt; offsets, of the source. */
class InlineScan {
  private readonly excerpt: Excerpt;
  private readonly finder: Finder;
  private unbalanced = 0;
  private runEnd = 0;
  private emphasisEnds: Set<number> | undefined;

  constructor(
    private readonly scan: Scan,
    private readonly node: Nodes,
    { start, end }: Range,
    private readonly prefix: Prefix | undefined,
    private readonly codeRanges: readonly Range[],
  ) {
    this.excerpt = new Excerpt(scan.source, start, end, prefix);
    this.finder = new Finder(this.excerpt.text, (index) => this.codeAround(index) !== undefined);
  }

  run(): Found[] {
    const { excerpt, scan } = this;
    const { trigger } = scan.grammar;
    const found: Found[] = [];
    for (let from = 0; ;) {
      trigger.lastIndex = from;
      const hit = trigger.exec(excerpt.text);
      if (!hit) return found;
      const code = this.codeAround(hit.index);
      from = code ? excerpt.indexOf(code.end) : hit.index + 1;
      if (code || isEscaped(excerpt.text, hit.index) || excerpt.offsetOf(hit.index) < scan.coveredUntil) continue;
      for (const rule of scan.grammar.inlineRulesFor(hit[0])) {
        const end = this.tryRule(rule, hit.index);
        if (end === -1) continue;
        if (end > excerpt.text.length) return found;
        found.push({ rule, start: hit.index, end });
        // Prose can hold other pieces of syntax.
        from = rule.role === "unbroken" ? hit.index + 2 : end;
        break;
      }
      if (from === hit.index + 1 && from > this.runEnd) from = this.pastRun(from);
    }
  }

  /** Where no rule fits the start of a long run, such as `{{{{`, none fits until the run's end is nearby. */
  private pastRun(from: number): number {
    const { text } = this.excerpt;
    for (this.runEnd = from; text[this.runEnd] === text[from - 1];) this.runEnd += 1;
    return Math.max(from, this.runEnd - NEARBY - 1);
  }

  record(found: readonly Found[]): void {
    const { excerpt, scan, node } = this;
    for (const { rule, start, end } of found) {
      const range = { start: excerpt.offsetOf(start), end: excerpt.offsetOf(end) };
      const value = excerpt.text.slice(start, end);
      scan.add(node, { name: rule.name, role: rule.role, value, ...range });
      const needsItsIndent = this.holdsLists(rule) && this.prefix !== undefined && value.includes("\n");
      if (needsItsIndent || node.type === "code") scan.keep(range, rule.name, needsItsIndent);
    }
    if (node.type !== "html" && node.type !== "code") this.recordLoneLines(found);
  }

  /** Lines that hold nothing but tags. */
  private recordLoneLines(found: readonly Found[]): void {
    const { excerpt } = this;
    const { text } = excerpt;
    for (let first = 0; first < found.length; first += 1) {
      const { start, rule } = found[first]!;
      if (!rule.alone || !startsLine(text, start)) continue;
      let last = first;
      while (found[last + 1]?.rule.alone && found[last + 1]!.start === skipSpaces(text, found[last]!.end)) last += 1;
      const { end } = found[last]!;
      if (endsLine(text, end)) {
        const range = { start: excerpt.offsetOf(start), end: excerpt.offsetOf(end) };
        const role = found.slice(first, last + 1).every((tag) => tag.rule.alone === "line") ? "line" : "loneLine";
        this.scan.add(this.node, { name: rule.name, role, value: text.slice(start, end), ...range });
      }
      first = last;
    }
  }

  /** Where the template is known, the safety check sees if the indent changes. */
  private holdsLists({ literal }: InlineRule): boolean {
    return literal === true && !this.scan.grammar.dialect.template;
  }

  private codeAround(index: number): Range | undefined {
    return rangeAround(this.codeRanges, this.excerpt.offsetOf(index));
  }

  private closesEmphasis(index: number): boolean {
    this.emphasisEnds ??= new Set(
      nodesOf(this.node).flatMap((node) => (node.type === "emphasis" || node.type === "strong" ? endOf(node) : [])),
    );
    let end = index;
    while ("*_".includes(this.excerpt.text[end] ?? " ")) end += 1;
    return this.emphasisEnds.has(this.excerpt.offsetOf(end));
  }

  /** The index past the syntax: -1 if there is none, `Infinity` if it runs on into later blocks. */
  private tryRule(rule: InlineRule, start: number): number {
    const { text } = this.excerpt;
    rule.pattern.lastIndex = start;
    const opening = rule.pattern.exec(text);
    if (!opening || (rule.isStray && this.closesEmphasis(start))) return -1;
    const openingEnd = start + opening[0].length;
    if (!rule.closing && !rule.end) return openingEnd > start && !this.codeAround(openingEnd - 1) ? openingEnd : -1;
    if (rule.end && this.unbalanced > MOST_UNBALANCED) return -1;

    const closing = typeof rule.closing === "function" ? rule.closing(opening) : rule.closing;
    // Code between two tags may hold backticks, which are no code span to the template.
    const skipsCode = !rule.literal;
    const end = closing ? (this.finder.next(closing, openingEnd, skipsCode)?.end ?? -1) : rule.end!(text, start);
    if (end !== -1 || !rule.reach) return end;
    if (rule.reach === "fromLineEdge" && !startsLine(text, start)) return -1;

    const { scan } = this;
    const offset = this.excerpt.offsetOf(start);
    const farEnd = closing
      ? (scan.finder.next(closing, offset + opening[0].length, skipsCode)?.end ?? -1)
      : rule.end!(scan.source, offset);
    if (farEnd === -1) this.unbalanced += 1;
    scan.awaitedClosings.add(typeof closing === "string" ? closing : ANY_TEXT);
    if (farEnd === -1 || (rule.reach === "nearby" && farEnd - offset > NEARBY)) return -1;
    if (rule.reach === "fromLineEdge" && !endsLine(text, openingEnd) && !endsLine(scan.source, farEnd)) return -1;
    scan.cover(this.node, this.prefix, rule.name, { start: offset, end: farEnd }, this.holdsLists(rule));
    return Infinity;
  }
}

export function scanInline(scan: Scan, node: Nodes, start: number, end: number, prefix: Prefix | undefined): void {
  const { source, grammar, coveredUntil } = scan;
  grammar.trigger.lastIndex = 0;
  if (!grammar.trigger.test(source.slice(Math.max(start, coveredUntil), end))) return;
  const inline = new InlineScan(scan, node, { start, end }, prefix, codeRangesOf(source, node));
  inline.record(inline.run());
}
