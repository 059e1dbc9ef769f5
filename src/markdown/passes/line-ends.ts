import type { Options } from "../../options/formatting.js";
import { layoutOf, typographyOf } from "../../options/prose-settings.js";
import type { TextBlock } from "../ast/nodes.js";
import { type InlineReader, readInline } from "./inline/tidy-lines.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";
import { isFilled } from "./wrap/filled.js";

/** Typography comes later, and would change the widths. */
function widthToLeaveFilled(options: Options): number | undefined {
  const { refill, ellipses, dashes, symbols } = options;
  const layout = refill === "unfilled" && !ellipses && !dashes && !symbols ? layoutOf(options) : undefined;
  return layout?.mode === "fill" && layout.width !== Infinity ? layout.width : undefined;
}

/** Copies each block's inline source, without the white space around its lines, and with backslashes for hard breaks. */
export const lineEnds: Pass = {
  name: "lineEnds",
  visitor({ options, dialect, grammar }) {
    const reader: InlineReader = {
      grammar,
      editsProse: typographyOf(options) !== undefined,
      rewraps: layoutOf(options) !== undefined,
      joinsSpans: !options.keepBreaks,
      hardBreaks: dialect.keeps.hardBreaks && options.hardBreaks === "backslash" ? "keep" : options.hardBreaks,
      findsSpans: options.hardBreaks === "spaces" || options.codeSpanLines !== "indent",
      keepsGapAfter: dialect.keepsGapAfter,
    };
    const read = (block: TextBlock, { page, parent }: Place): void => {
      block.inline = readInline(reader, page.source, block, parent.prefix);
    };
    const width = widthToLeaveFilled(options);
    if (width === undefined) return { paragraph: read, heading: read, tableCell: read };
    const asWritten = { ...reader, rewraps: false, findsSpans: true };
    return {
      paragraph(paragraph, place) {
        paragraph.inline = readInline(asWritten, place.page.source, paragraph, place.parent.prefix);
        if (isFilled(paragraph.inline, width - place.firstIndent, width - place.indent - (paragraph.hang ?? 0)))
          paragraph.keepsLineBreaks = true;
        else read(paragraph, place);
      },
      heading: read,
      tableCell: read,
    };
  },
};
