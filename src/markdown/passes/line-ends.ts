import { layoutOf, typographyOf } from "../../options/prose-settings.js";
import type { TextBlock } from "../ast/nodes.js";
import { type InlineReader, readInline } from "./inline/tidy-lines.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";

/** Copies each block's inline source, without the white space around its lines, and with backslashes for hard breaks. */
export const lineEnds: Pass = {
  name: "lineEnds",
  visitor({ options, dialect }) {
    const reader: InlineReader = {
      editsProse: typographyOf(options) !== undefined,
      rewraps: layoutOf(options) !== undefined,
      joinsSpans: !options.keepBreaks,
      backslashBreaks: dialect.keeps.hardBreaks === undefined,
    };
    const read = (block: TextBlock, { page, parent }: Place): void => {
      block.inline = readInline(reader, page.source, block, parent.prefix);
    };
    return { paragraph: read, heading: read, tableCell: read };
  },
};
