import { layoutOf } from "../../options/prose-settings.js";
import { displayWidth } from "../../prose/width.js";
import { endOf, startOf } from "../source/positions.js";
import type { Pass } from "./pass.js";

/** A footnote starts below its label if its first paragraph does not end on that line. */
export const footnoteStart: Pass = {
  name: "footnoteStart",
  visitor({ options, dialect }) {
    if (options.footnoteStart === "beside" || dialect.model) return undefined;
    const layout = layoutOf(options);
    const width = layout?.mode === "fill" ? layout.width : Infinity;
    return {
      footnoteDefinition(footnote, { page: { source }, indent }) {
        const [first] = footnote.children;
        if (first?.type !== "paragraph") return;
        const wasBelow = source.slice(startOf(footnote), startOf(first)).includes("\n");
        // Alone on a line, a tag could become a block.
        if (!wasBelow && /[<{:]/.test(source[startOf(first)]!)) return;
        // Other modes move the breaks that this would go by.
        const written = source.slice(startOf(footnote), layout && width === Infinity ? startOf(first) : endOf(first));
        footnote.startsBelow = written.includes("\n") || indent + displayWidth(written) > width;
      },
    };
  },
};
