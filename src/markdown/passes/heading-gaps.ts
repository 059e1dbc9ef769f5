import type { Nodes } from "mdast";
import type { Options } from "../../options/formatting.js";
import { followsCommonMark } from "../ast/dialect.js";
import { isFrontMatter } from "../ast/queries.js";
import { type BlockParent, edgeOf } from "../ast/walk.js";
import { gapBetween, lastLeafOf } from "../source/block-ends.js";
import { keepsUnderline } from "./atx-headings.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";

const ENDED_BY_HASHES = ["paragraph", "heading", "code", "thematicBreak", "table"];

/** Whether the two stay what they are with no blank line between them. One is a heading. */
function needsNoGap(source: string, before: Nodes, after: Nodes, headings: Options["headings"]): boolean {
  if (before.syntax || after.syntax || after.type === "kept" || after.type === "container") return false;
  if (after.type !== "heading" || before.type === "heading") return true;
  const leaf = lastLeafOf(before);
  return !keepsUnderline(source, after, headings) && ENDED_BY_HASHES.includes(leaf.type) && !leaf.syntax;
}

/** The blank lines above and below a heading. Those within a list are the list's spacing. */
export const headingGaps: Pass = {
  name: "headingGaps",
  visitor({ options: { linesAboveHeadings: above, linesBelowHeadings: below, headings }, dialect }) {
    if (above === 1 && below === 1) return undefined;
    // Other renderers may want a blank line where CommonMark does not.
    const mayCloseUp = followsCommonMark(dialect);

    function setGaps({ children, prefix }: BlockParent, { page: { source } }: Place): void {
      for (let index = 1; index < children.length; index += 1) {
        const [before, after] = [children[index - 1]!, children[index]!];
        const asked = [
          ...(edgeOf(before, -1).type === "heading" ? [below] : []),
          ...(edgeOf(after, 0).type === "heading" ? [above] : []),
        ];
        if (asked.length === 0 || after.gap !== undefined) continue;
        if (isFrontMatter(before) && above !== "keep") continue;
        const written = gapBetween(source, before, after, prefix).split("\n").length - 2;
        const lines = Math.max(...asked.map((count) => (count === "keep" ? written : count)));
        if (lines > 0 || written === 0 || (mayCloseUp && needsNoGap(source, before, after, headings)))
          after.gap = "\n".repeat(lines + 1);
      }
    }
    return {
      root: setGaps,
      blockquote: setGaps,
      container: (node, place) => void (place.isNested || setGaps(node, place)),
    };
  },
};
