import { layoutOf } from "../../options/prose-settings.js";
import { because } from "../ast/keep.js";
import type { InlineSource, LineEnd } from "../ast/nodes.js";
import { onOneLine } from "../ast/tolerances.js";
import type { Pass } from "./pass.js";
import { moreLoneLines, reflowedWhiteSpace, swappedGaps } from "./wrap/allowed.js";
import { withLineEscapes } from "./wrap/line-escapes.js";
import { wrapParagraph } from "./wrap/wrap.js";
import { wrappedLinesOf } from "./wrap/wrapped-lines.js";

const WOULD_BE_MARKUP = because("parsersDisagree", "other ones could be read as markup");

/** Tells the line ends of the wrapped text that are within a span from the others. */
function lineEndsOf(inline: InlineSource, wrapped: string): LineEnd[] {
  if (!inline.lineEnds.includes("inside")) return [];
  const inside = (line: string): LineEnd[] => Array.from(line.matchAll(/\n/g), () => "inside");
  return wrappedLinesOf(inline, wrapped).flatMap((line): LineEnd[] => [...inside(line), "soft"]);
}

/** Fills paragraphs, or breaks them at sentences. */
export const lineBreaks: Pass = {
  name: "lineBreaks",
  allows(options) {
    const layout = layoutOf(options);
    if (!layout) return {};
    return {
      prose: reflowedWhiteSpace(layout),
      codeSpan: onOneLine,
      loneLines: moreLoneLines,
      movedBreaks: swappedGaps,
      unspacedBreaks: layout.breaksWithoutSpace === true,
    };
  },
  visitor({ options, grammar }) {
    const layout = layoutOf(options);
    if (!layout && options.escapes !== "mdformat") return undefined;
    const wrapping = layout && { layout, grammar, options };
    return {
      paragraph(paragraph, place) {
        const inline = paragraph.inline!;
        let text = inline.text;
        if (wrapping && !paragraph.keepsLineBreaks) {
          const wrapped = wrapParagraph(paragraph, place, wrapping);
          if (!wrapped.isWhole) place.noteKept(WOULD_BE_MARKUP, "lineBreaks");
          text = wrapped.text;
        }
        if (paragraph.needsLineEscapes) text = withLineEscapes(inline, text, grammar);
        if (text === inline.text) return;
        paragraph.inline = { text, spans: [], lineEnds: paragraph.hang ? lineEndsOf(inline, text) : inline.lineEnds };
      },
    };
  },
};
