import { typographyOf } from "../../options/prose-settings.js";
import { editProse } from "../../prose/edit-prose.js";
import { proseRules } from "../../prose/rules.js";
import type { Edit, Typography } from "../../prose/types.js";
import { quoteStyleOf } from "../../prose/typography-rules/quote-styles.js";
import { CONTINUATION_GUARD } from "../source/line-starts.js";
import { isEscaped } from "../source/positions.js";
import type { TextBlock } from "../ast/nodes.js";
import type { Pass } from "./pass.js";

/** A backslash asks for the character as it is. */
function isWanted(text: string, { start, end }: Edit): boolean {
  return !isEscaped(text, start) && !text.slice(start, end).includes("\\");
}

/** A line of hyphens was indented so as not to be an underline, and a dash needs no such care. */
function withoutGuard(text: string, change: Edit): Edit {
  const isGuarded = text.endsWith(`\n${CONTINUATION_GUARD}`, change.start);
  return isGuarded ? { ...change, start: change.start - CONTINUATION_GUARD.length } : change;
}

function edit(block: TextBlock, marks: Typography): void {
  const inline = block.inline!;
  const edits = proseRules()
    .typographyEdits(inline, marks)
    .filter((change) => isWanted(inline.text, change));
  if (edits.length === 0) return;
  const unguarded = edits.map((change) => withoutGuard(inline.text, change));
  const { text, spans } = editProse(inline, unguarded);
  block.inline = { text, spans, lineEnds: inline.lineEnds };
}

export const typography: Pass = {
  name: "typography",
  allows(options) {
    const marks = typographyOf(options);
    return marks ? { plainMarks: (text) => proseRules().foldTypography(text, marks) } : {};
  },
  visitor({ options, dialect }) {
    const marks = typographyOf(options);
    if (!marks) return undefined;
    // A heading's anchor keeps hyphens, letters and digits, so dashes and symbols would break the links to it.
    // So would the spaces within French quotes.
    const inHeadings = { ...marks, dashes: false, symbols: false, tightQuotes: true };
    if (dialect.keeps.headingQuotes && !quoteStyleOf(marks).isEnglish) inHeadings.smartquotes = false;
    return {
      paragraph: (node) => edit(node, marks),
      tableCell: (node) => edit(node, marks),
      heading: (node) => edit(node, inHeadings),
    };
  },
};
