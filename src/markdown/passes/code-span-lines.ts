import { followsCommonMark } from "../ast/dialect.js";
import { FLUSH_BREAK } from "../ast/style.js";
import { interruptsParagraph } from "../source/line-starts.js";
import { endOf, lineEndAt, rangeAround, startOf } from "../source/positions.js";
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

/** Inline code that goes on in a new line may start there with no prefix, as a lazy line. Prettier writes it so. */
export const codeSpanLines: Pass = {
  name: "codeSpanLines",
  visitor({ options, dialect, grammar }) {
    if (options.codeSpanLines === "indent" || !allowsNormalising(dialect)) return undefined;
    const rewraps = layoutOf(options) !== undefined;
    const makesFlush = options.codeSpanLines === "flush" && !rewraps && followsCommonMark(dialect);
    const canBeFlush = (line: string): boolean =>
      makesFlush && !STARTS_BLOCK.test(line) && !interruptsParagraph(line, 0) && !grammar.lineRuleAt(line, 0);
    return {
      paragraph(paragraph, place) {
        const { lineEnds, text: tidy } = paragraph.inline!;
        if (!lineEnds.includes("inside") || (rewraps && !paragraph.keepsLineBreaks)) return;
        if (!place.isNested || isInIndentedContainer(place)) return;
        const { spans } = paragraph.inline!;
        const written = place.page.source.slice(startOf(paragraph), endOf(paragraph)).split("\n");
        const isFlush: boolean[] = [];
        const text = tidy.replace(/\n/g, (newline, at: number) => {
          const line = tidy.slice(at + 1, lineEndAt(tidy, at + 1));
          const wasFlush = written[isFlush.length + 1] === line && !/^\s\s/.test(line);
          const span = rangeAround(spans, at);
          const isInCode = span !== undefined && tidy[span.start] === "`" && tidy[span.end - 1] === "`";
          isFlush.push(isInCode && (wasFlush || canBeFlush(line)));
          return isFlush.at(-1) ? FLUSH_BREAK : newline;
        });
        paragraph.inline = { text, spans, lineEnds: lineEnds.filter((_, index) => !isFlush[index]) };
      },
    };
  },
};
