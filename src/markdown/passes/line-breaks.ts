import { layoutOf } from "../../options/prose-settings.js";
import { because } from "../ast/keep.js";
import { onOneLine } from "../ast/tolerances.js";
import type { Pass } from "./pass.js";
import { moreLoneLines, reflowedWhiteSpace, swappedGaps } from "./wrap/allowed.js";
import { withLineEscapes } from "./wrap/line-escapes.js";
import { wrapParagraph } from "./wrap/wrap.js";

const WOULD_BE_MARKUP = because("parsersDisagree", "other ones could be read as markup");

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
        if (text !== inline.text) paragraph.inline = { text, spans: [], lineEnds: inline.lineEnds };
      },
    };
  },
};
