import type { Heading } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { InlineSource } from "../ast/nodes.js";
import { isEscaped } from "../source/positions.js";
import { inlineRangeOf, isUnderlined, writtenClosingHashes, writtenUnderline } from "../source/spelling.js";
import type { Pass } from "./pass.js";
import { withLineEscapes } from "./wrap/line-escapes.js";

const MARKERS = ["", "# ", "## ", "### ", "#### ", "##### ", "###### "];

function endsInBareHash({ text, spans }: InlineSource): boolean {
  return text.endsWith("#") && !isEscaped(text, text.length - 1) && spans.at(-1)?.end !== text.length;
}

export function keepsUnderline(source: string, heading: Heading, headings: Options["headings"]): boolean {
  if (headings !== "atx") return isUnderlined(source, heading);
  const { start, end } = inlineRangeOf(source, heading);
  return source.slice(start, end).includes("\n");
}

/** `# Title`. A heading of several lines has no such form, and keeps its underline. */
export const atxHeadings: Pass = {
  name: "atxHeadings",
  visitor: ({ grammar, options: { headings } }) => ({
    heading(heading, { page }) {
      const inline = heading.inline!;
      const { text } = inline;
      const marker = MARKERS[heading.depth]!;
      const retext = (edited: string): unknown =>
        (heading.inline = { text: edited, spans: [], lineEnds: inline.lineEnds });
      if (text.includes("\n") || (headings !== "atx" && isUnderlined(page.source, heading))) {
        heading.marker = "";
        heading.ending = `\n${writtenUnderline(page.source, heading)}`;
        if (heading.needsLineEscapes) retext(withLineEscapes(inline, text, grammar));
        return;
      }
      heading.marker = text === "" ? marker.trimEnd() : marker;
      const closing = headings === "keep" && text !== "" && writtenClosingHashes(page.source, heading);
      if (closing) heading.ending = ` ${closing}`;
      else if (heading.needsLineEscapes && endsInBareHash(inline)) retext(`${text.slice(0, -1)}\\#`);
      // Hashes at the end of the text would be taken for closing ones.
      else if (text.endsWith("#") && /(?:^|[ \t])#+$/.test(text)) heading.ending = ` ${marker.trimEnd()}`;
    },
  }),
};
