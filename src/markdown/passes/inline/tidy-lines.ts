// Copies a block's inline source. Only the white space at the ends of its lines is tidied, so no
// escape, entity or marker is rewritten unless an option asks for it.
import type { Paragraph } from "mdast";
import { codePointBefore, isCjk } from "../../../prose/characters.js";
import { editProse } from "../../../prose/edit-prose.js";
import { hasBreakInSpan } from "../../../prose/spans.js";
import type { Edit, Prose } from "../../../prose/types.js";
import { inlineRangeOf } from "../../source/spelling.js";
import type { Prefix } from "../../source/prefix.js";
import { type BlockText, editedExcerpt } from "../../source/edited-excerpt.js";
import { Excerpt } from "../../source/excerpt.js";
import { CONTINUATION_GUARD, interruptsParagraph } from "../../source/line-starts.js";
import { endOfMatch } from "../../source/patterns.js";
import { isEscaped, lineStartAt, skipSpaces, skipSpacesBack } from "../../source/positions.js";
import { isWholeLine } from "../../ast/queries.js";
import type { LineEnd, InlineSource, Range, TextBlock } from "../../ast/nodes.js";
import { type InlineSpan, inlineLayoutOf } from "../../parse/spans.js";
import type { Grammar } from "../../syntax/grammar.js";
import { CharCode } from "../../source/codes.js";

export interface InlineReader {
  grammar: Grammar;
  /** A pass will edit the prose of every kind of block. */
  editsProse: boolean;
  /** Paragraphs will be broken into new lines. */
  rewraps: boolean;
  /** And their links and code are first put on one line. */
  joinsSpans: boolean;
  hardBreaks: "backslash" | "spaces" | "keep";
  /** A pass will ask what each line end is. */
  findsSpans: boolean;
  keepsGapAfter: string | undefined;
}

const NONE: readonly never[] = [];
/** Newlines are rarer than spaces, so the search is quicker if it starts from them. */
const SPACE_AT_LINE_EDGE = /\n(?:(?<=[ \t]\n)|[ \t])/;
/** The same, or a character beside it that `endsByDesign` looks for, or one that a dialect keeps the gap after. */
const NOTABLE_LINE_EDGE = /\n(?:(?<=[ \t>*;'$\\]\n)|[ \t&])/;

/** Whether a backslash here would be a hard break and nothing more. */
function takesBackslash(text: string, index: number, span: InlineSpan | undefined): boolean {
  // Goldmark reads no break in a backslash that follows an escaped one.
  if (text[index - 1] === "\\") return false;
  // Anything but white space after it would let a stray `*` or `$` open emphasis or math.
  if ("*_~$^=".includes(text[index - 1]!) && span?.end !== index) return false;
  // A bare URL would take it in.
  let wordStart = index;
  while (wordStart > 0 && text.charCodeAt(wordStart - 1) > CharCode.space) wordStart -= 1;
  const lastWord = text.slice(wordStart, index);
  return (
    !/:\/\/|www\./i.test(lastWord) ||
    (span?.end === index && /[)\]>]$/.test(lastWord) && (span.kind === "silent" || text[span.start] === "<"))
  );
}

/** Whether the line ends in a backslash that two spaces could stand for. They are no break on a line of their own. */
function takesSpaces(text: string, newline: number, span: InlineSpan | undefined, grammar: Grammar): boolean {
  const before = text[newline - 2] ?? "\n";
  if (text[newline - 1] !== "\\" || /\s/.test(before)) return false;
  // Without the backslash, a tag or a row of marks would be a line of syntax.
  const line = text.slice(lineStartAt(text, newline - 1), newline - 1).trimStart();
  if (!/^(?![<{:|])\S.*[\p{L}\p{N}]{2}|^\p{L}/u.test(line) || grammar.lineRuleAt(line, 0)) return false;
  // White space after it would change what a marker can open or close, or end a bare URL sooner.
  return takesBackslash(text, newline - 1, span);
}

/** Code that R Markdown or Quarto runs, in which a line ending may end a statement or a comment. */
const INLINE_CELL = /^`(?:r|\{\w+\})[\s#]/;

function canJoin(text: string, span: InlineSpan, newline: number, before: number, after: number): boolean {
  if (isCjk(codePointBefore(text, before)) && isCjk(text.codePointAt(after)!)) return false;
  if (span.joins === "code" && INLINE_CELL.test(text.slice(span.start, span.end))) return false;
  if (span.joins === "code")
    return before === newline && after === newline + 1 && text[before - 1] !== "`" && text[after] !== "`";
  return (span.joins === "label" || span.kind === "unbroken") && !isEscaped(text, before);
}

const LONGEST_OLD_ALERT = "**Warning**".length;
const SPACE_ENTITY = "&(?:#0*(?:32|9)|#[xX]0*(?:20|9)|Tab);";
/** At the end of a line, with such an entity on either side of it. */
const SPACED_BREAK_AFTER_CJK = new RegExp(
  String.raw`(?:(?<=${SPACE_ENTITY})|(?=[ \t]*\n[ \t]*${SPACE_ENTITY}))(?<=[^\0-\u2e7f](?:[ \t]|${SPACE_ENTITY})*)[ \t]*\n`,
  "y",
);

/** A line that ends in `<br>`, and a first line that is GitHub's earlier spelling of an alert; or one that would show a space between CJK if it were joined. */
function endsByDesign(text: string, end: number): boolean {
  if (end <= LONGEST_OLD_ALERT && /^\*\*(?:Note|Warning)\*\*$/.test(text.slice(0, end))) return true;
  if (endOfMatch(SPACED_BREAK_AFTER_CJK, text, end) !== -1) return true;
  return text[end - 1] === ">" && /<br ?\/?>$/i.test(text.slice(Math.max(0, end - "<br />".length), end));
}

/** Where each starts and ends in the excerpt. */
function edgesOf(ranges: readonly Range[], excerpt: BlockText): Set<number> {
  return new Set(ranges.flatMap(({ start, end }) => [excerpt.indexOf(start), excerpt.indexOf(end)]));
}

/** Whether syntax starts the line and ends at `end`. A wiki link, for one, may mean more once it is alone there. */
function isLoneSyntax(text: string, end: number, last: InlineSpan | undefined, edges: ReadonlySet<number>): boolean {
  const lineStart = lineStartAt(text, last?.end === end ? last.start : end);
  return edges.has(end) && edges.has(skipSpaces(text, lineStart));
}

/** What ends a line that is not within a span. `start` is where its trailing white space begins. */
function spellLineEnd(text: string, start: number, newline: number, isHard: boolean, withBackslash: boolean): string {
  if (start === newline) return "\n";
  if (isHard) return withBackslash ? "\\\n" : "  \n";
  // Without its space, a backslash would be a hard break.
  return isEscaped(text, start) ? " \n" : "\n";
}

/** A line that was indented or lazy may look like another block once it is neither. */
function withGuards(prose: Prose, lineEnds: readonly LineEnd[]): Prose {
  const { text } = prose;
  const guards: Edit[] = [];
  let start = 0;
  for (const lineEnd of lineEnds) {
    start = text.indexOf("\n", start) + 1;
    const end = skipSpaces(text, start);
    if (lineEnd !== "inside" && interruptsParagraph(text, end))
      guards.push({ start, end, replacement: CONTINUATION_GUARD });
  }
  return editProse(prose, guards);
}

function tidyLineEnds(reader: InlineReader, block: TextBlock, excerpt: BlockText, rewraps: boolean): InlineSource {
  const { text } = excerpt;
  const { spans, hardBreaks } = inlineLayoutOf(block, excerpt);
  const isUsual = !hardBreaks && !block.syntax && excerpt.lazyLines.length === 0 && !NOTABLE_LINE_EDGE.test(text);
  const allSoft = { text, spans, lineEnds: NONE };
  if (isUsual && !hasBreakInSpan(allSoft)) return allSoft;
  const syntaxEdges = block.syntax && edgesOf(block.syntax.filter(isWholeLine), excerpt);
  const allEdges = reader.hardBreaks === "spaces" ? block.syntax && edgesOf(block.syntax, excerpt) : undefined;
  const edits: Edit[] = [];
  const lineEnds: LineEnd[] = [];
  let spanIndex = 0;

  for (let newline = text.indexOf("\n"); newline !== -1; newline = text.indexOf("\n", newline + 1)) {
    const start = skipSpacesBack(text, newline);
    const end = skipSpaces(text, newline + 1);
    while (spanIndex < spans.length && spans[spanIndex]!.end <= newline) spanIndex += 1;
    const span = spanIndex < spans.length && spans[spanIndex]!.start <= newline ? spans[spanIndex] : undefined;
    const isHard = hardBreaks?.has(newline) === true;
    const endsSyntax = syntaxEdges?.has(start);
    const startsSyntax = syntaxEdges?.has(end);
    const keepsGap = !isHard && reader.keepsGapAfter?.includes(text[start - 1]!);

    const mayJoin = rewraps && reader.joinsSpans && !keepsGap && !isHard && !endsSyntax && !startsSyntax;
    if (span && mayJoin && canJoin(text, span, newline, start, end)) {
      edits.push({ start, end, replacement: " " });
    } else if (span && span.kind !== "unbroken" && span.joins !== "label") {
      lineEnds.push("inside");
    } else {
      if (
        isHard &&
        reader.hardBreaks === "spaces" &&
        !span?.joins &&
        !(allEdges && isLoneSyntax(text, newline - 1, spans[spanIndex - 1], allEdges)) &&
        takesSpaces(text, newline, spans[spanIndex - 1], reader.grammar)
      ) {
        edits.push({ start: newline - 1, end: startsSyntax ? newline + 1 : end, replacement: "  \n" });
      } else if (end - start > 1) {
        const isPlainBreak =
          isHard && reader.hardBreaks === "backslash" && !endsSyntax && !startsSyntax && !span?.joins;
        const withBackslash = isPlainBreak && start < newline && takesBackslash(text, start, spans[spanIndex - 1]);
        edits.push({
          start,
          end: startsSyntax ? newline + 1 : end,
          replacement: keepsGap && start < newline ? " \n" : spellLineEnd(text, start, newline, isHard, withBackslash),
        });
      }
      const isKept = keepsGap || endsSyntax || startsSyntax || span || (rewraps && endsByDesign(text, start));
      lineEnds.push(isHard ? "hard" : isKept ? "kept" : "soft");
    }
  }
  if (edits.length === 0 && excerpt.lazyLines.length === 0) return { text, spans, lineEnds };
  const guarded = withGuards(editProse({ text, spans }, edits), lineEnds);
  return { text: guarded.text, spans: guarded.spans, lineEnds };
}

/** With no line ends to tidy, the spans can wait, and most short paragraphs never need them. */
class OneLine implements InlineSource {
  readonly text: string;
  readonly lineEnds = NONE;
  private found: InlineSpan[] | undefined = undefined;

  constructor(
    private readonly block: TextBlock,
    private readonly excerpt: BlockText,
  ) {
    this.text = excerpt.text;
  }

  get spans(): InlineSpan[] {
    return (this.found ??= inlineLayoutOf(this.block, this.excerpt).spans);
  }
}

export function readInline(
  reader: InlineReader,
  source: string,
  block: TextBlock,
  prefix: Prefix | undefined,
): InlineSource {
  const { start, end } = inlineRangeOf(source, block);
  const rewraps = reader.rewraps && block.type === "paragraph" && !block.keepsLineBreaks;
  if (block.markupEdits)
    return tidyLineEnds(
      reader,
      block,
      editedExcerpt(new Excerpt(source, start, end, prefix), block.markupEdits),
      rewraps,
    );
  // The lines within a span do not move with their block.
  const needsSpans =
    rewraps || reader.editsProse || reader.findsSpans || Boolean(block.shift || (block as Paragraph).hang);
  const excerpt = new Excerpt(source, start, end, prefix);
  if (!needsSpans && excerpt.lazyLines.length === 0 && !SPACE_AT_LINE_EDGE.test(excerpt.text)) {
    return { text: excerpt.text, spans: NONE, lineEnds: NONE };
  }
  if (!excerpt.text.includes("\n")) return new OneLine(block, excerpt);
  return tidyLineEnds(reader, block, excerpt, rewraps);
}
