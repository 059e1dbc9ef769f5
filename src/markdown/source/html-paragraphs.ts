// Finds the `<p>` elements of raw HTML in which a line break shows as a space.
import type { Span } from "../../prose/types.js";
import type { Range } from "../ast/nodes.js";

/** From its start tag to its end tag. The spans are its markup, by their offsets in the same text. */
export interface HtmlParagraph extends Range {
  spans: Span[];
}

/** What is never closed runs to the end, so that no search is made twice. */
const MARKUP = new RegExp(
  [
    String.raw`<!--[^]*?(?:-->|$)`,
    String.raw`\{%-?\s*(raw|highlight|comment|capture)\b[^]*?(?:\{%-?\s*end\1\s*-?%\}|$)`,
    String.raw`\{%[^]*?(?:%\}|$)|\{\{[^]*?(?:\}\}|$)`,
    String.raw`<(code|kbd|samp|tt|math|svg|script|style|textarea)(?=[\s>])[^]*?(?:</\2\s*>|$)`,
    String.raw`<(/?)([A-Za-z][\w:.-]*)(?:\{[{%][^{}]*[%}]\}|"[^"]*"|'[^']*'|[^>])*(?:>|$)`,
  ].join("|"),
  "gi",
);
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const PREFORMATTED = /^(?:pre|script|style|textarea)$/;
/** The first may make white space show, and the second has the element's text read as Markdown. */
const GUARDING_ATTRIBUTE = /\s(?:style|markdown)(?![\w-])/i;

/** Reads a page's HTML blocks in order, as an element may be opened in one and closed in another. */
export class HtmlParagraphFinder {
  /** The outermost open element in which white space may matter, and how many of its name are open. */
  private guard = "";
  private depth = 0;

  next(html: string): HtmlParagraph[] {
    const paragraphs: HtmlParagraph[] = [];
    let open: HtmlParagraph | undefined;
    for (const { 0: markup, 2: whole, 3: slash, 4: written, index: start } of html.matchAll(MARKUP)) {
      const name = written?.toLowerCase();
      const end = start + markup.length;
      const isStartTag = name !== undefined && !slash && !VOID.test(name) && !markup.endsWith("/>");
      if (this.depth > 0) {
        if (name === this.guard) this.depth += isStartTag ? 1 : slash ? -1 : 0;
      } else if (isStartTag && (PREFORMATTED.test(name) || GUARDING_ATTRIBUTE.test(markup))) {
        [this.guard, this.depth, open] = [name, 1, undefined];
      } else {
        if (name === "p" && isStartTag) open = { start, end, spans: [] };
        open?.spans.push({ start, end, kind: whole || markup.startsWith("{{") ? "opaque" : "silent" });
        if (name !== "p" || !slash || !open) continue;
        paragraphs.push({ ...open, end });
        open = undefined;
      }
    }
    return paragraphs;
  }
}
