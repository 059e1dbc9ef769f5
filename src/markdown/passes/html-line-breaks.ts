import type { Html, Nodes } from "mdast";
import { layoutOf } from "../../options/prose-settings.js";
import { proseRules } from "../../prose/rules.js";
import type { Layout, LineRules, Prose, Span } from "../../prose/types.js";
import type { Range } from "../ast/nodes.js";
import type { Sameness } from "../ast/tolerances.js";
import { nodesOf } from "../ast/walk.js";
import { withoutOverlaps } from "../parse/spans.js";
import { Excerpt } from "../source/excerpt.js";
import { type HtmlParagraph, HtmlParagraphFinder } from "../source/html-paragraphs.js";
import { endOf, lineStartAt, rangeAround, skipSpaces, skipSpacesBack, startOf } from "../source/positions.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";
import { reflowedWhiteSpace } from "./wrap/allowed.js";
import { canBreakIn } from "./wrap/break-rules.js";
import { slicerOf } from "./wrap/wrap.js";

const HAS_PARAGRAPH = /<\/p\s*>/i;
/** Such a block ends with the line of its closing mark, and not at a blank line. */
const ENDS_AT_MARK = /^\s*<(?:[!?]|(?:pre|script|style|textarea)(?![^\s>]))/i;
/** Beside these the author's lines stay, and no new ones are made. */
const SETS_LINES =
  /^(?:<!--|\{%|\$\$|\\\[|<\/?(?:p|br|div|[uod]l|li|d[td]|h\d|hr|table|t[rdh]|blockquote)(?![^\s/>]))/i;

/** The white space between the words of a paragraph, and nothing else. */
function reflowedParagraphs(layout: Layout): Sameness {
  const isSameProse = reflowedWhiteSpace(layout);
  /** Markup and prose by turns. */
  const partsOf = (html: string): string[] => {
    const cuts = new HtmlParagraphFinder()
      .next(html)
      .flatMap(({ spans }) => spans.slice(1).flatMap(({ start }, index) => [spans[index]!.end, start]));
    return [0, ...cuts].map((start, index) => html.slice(start, cuts[index]));
  };
  return (before, after) => {
    const [was, is] = [partsOf(before), partsOf(after)];
    return (
      was.length === is.length &&
      was.every((part, index) => part === is[index] || (index % 2 === 1 && isSameProse(part, is[index]!)))
    );
  };
}

/** Math and the like, by its place in the block's value. */
function syntaxIn(html: Html, { page, parent }: Place): Span[] | undefined {
  const excerpt = new Excerpt(page.source, startOf(html), endOf(html), parent.prefix);
  const shift = html.value.indexOf(excerpt.text.trimStart()) - skipSpaces(excerpt.text, 0);
  if (!html.value.includes(excerpt.text.trimStart())) return undefined;
  return (html.syntax ?? []).map(({ start, end, role }) => ({
    start: excerpt.indexOf(start) + shift,
    end: excerpt.indexOf(end) + shift,
    kind: role === "silent" ? role : "opaque",
  }));
}

function isFixedGap({ text, spans }: Prose, start: number, end: number): boolean {
  return [start - 1, end].some((at) => {
    const span = rangeAround(spans, at);
    return span !== undefined && SETS_LINES.test(text.slice(span.start, span.end));
  });
}

/** The stretches between the line ends that stay. */
function runsOf(block: Prose, paragraph: Range): Range[] {
  const { text, spans } = block;
  const runs = [{ ...paragraph }];
  for (let at = paragraph.start; (at = text.indexOf("\n", at + 1)) !== -1 && at < paragraph.end;) {
    const [before, after] = [skipSpacesBack(text, at), skipSpaces(text, at + 1)];
    if (!rangeAround(spans, at) && !isFixedGap(block, before, after)) continue;
    runs.at(-1)!.end = before;
    runs.push({ start: after, end: paragraph.end });
  }
  return runs;
}

function wrapRun(prose: Prose, lead: string, margin: number, layout: Layout, canBreak: LineRules["canBreak"]): string {
  const indent = /\n([ \t]*)/.exec(prose.text)?.[1] ?? /^[ \t]*/.exec(lead)![0];
  const broken = proseRules().breakLines(prose, layout, {
    firstIndent: margin + lead.length,
    indent: margin + indent.length,
    canBreak: (text, wordEnd, next) =>
      !isFixedGap(prose, wordEnd, next) && (text[next] === "<" || canBreak!(text, wordEnd, next)),
  });
  return broken.replace(/\n[ \t]*/g, `\n${indent}`);
}

/** Breaks the text of the `<p>` elements in an HTML block as that of any paragraph, at the indent that it has. */
export const htmlLineBreaks: Pass = {
  name: "htmlLineBreaks",
  allows(options, dialect) {
    const layout = dialect.hasProseInHtml && layoutOf(options);
    return layout ? { html: reflowedParagraphs(layout) } : {};
  },
  visitor({ options, dialect, grammar }) {
    const layout = dialect.hasProseInHtml && layoutOf(options);
    if (!layout) return undefined;
    const canBreak = canBreakIn(grammar, "any", false);
    const found = new WeakMap<Nodes, HtmlParagraph[]>();
    return {
      root(root, { page }) {
        if (!HAS_PARAGRAPH.test(page.source)) return;
        const finder = new HtmlParagraphFinder();
        for (const node of nodesOf(root)) if (node.type === "html") found.set(node, finder.next(node.value));
      },
      html(html, place) {
        const paragraphs = found.get(html);
        const syntax = paragraphs?.length && !ENDS_AT_MARK.test(html.value) && syntaxIn(html, place);
        if (!syntax) return;
        const text = html.value;
        const block = { text, spans: withoutOverlaps([...paragraphs.flatMap(({ spans }) => spans), ...syntax]) };
        const slice = slicerOf(block);
        let [result, copied] = ["", 0];
        for (const { start, end } of paragraphs.flatMap((paragraph) => runsOf(block, paragraph))) {
          if (start >= end) continue;
          result += text.slice(copied, start);
          const lead = result.slice(lineStartAt(result, result.length));
          result += wrapRun(slice(start, end), lead, place.indent, layout, canBreak);
          copied = end;
        }
        html.value = result + text.slice(copied);
      },
    };
  },
};
