import { FLUSH_BREAK } from "../ast/style.js";
import type { InlineSpan } from "../parse/spans.js";
import { interruptsParagraph } from "../source/line-starts.js";
import { lineEndAt, rangeAround } from "../source/positions.js";
import { layoutOf } from "../../options/prose-settings.js";
import { allowsNormalising } from "./inline/rules.js";
import type { Pass } from "./pass.js";
import type { Place } from "./place.js";

/** With no prefix, any number starts a list and any tag a block. */
const STARTS_BLOCK = /^(?:\s|<|(?:\d+[.)]|[-+*])(?:\s|$))/;

function isInIndentedContainer({ parent, outer }: Place): boolean {
  return (
    (parent.type === "container" && parent.bodyIndent > 0) || (outer !== undefined && isInIndentedContainer(outer))
  );
}

/** As Prettier does: inline code that goes on in a new line starts there with no prefix, as a lazy line. */
export const codeSpanLines: Pass = {
  name: "codeSpanLines",
  visitor({ options, dialect, grammar }) {
    if (options.codeSpanLines === "indent" || layoutOf(options) || !allowsNormalising(dialect)) return undefined;
    return {
      paragraph(paragraph, place) {
        const { lineEnds, text: written } = paragraph.inline!;
        if (!lineEnds.includes("inside") || !place.isNested || isInIndentedContainer(place)) return;
        const { spans } = paragraph.inline!;
        const isFlush: boolean[] = [];
        const text = written.replace(/\n/g, (newline, at: number) => {
          const line = written.slice(at + 1, lineEndAt(written, at + 1));
          const isPlain = !STARTS_BLOCK.test(line) && !interruptsParagraph(line, 0) && !grammar.lineRuleAt(line, 0);
          isFlush.push(isPlain && (rangeAround(spans, at) as InlineSpan | undefined)?.joins === "code");
          return isFlush.at(-1) ? FLUSH_BREAK : newline;
        });
        paragraph.inline = { text, spans, lineEnds: lineEnds.filter((_, index) => !isFlush[index]) };
      },
    };
  },
};
