import { atxHeadings } from "./atx-headings.js";
import { blankLines } from "./blank-lines.js";
import { codeFences } from "./code-fences.js";
import { codeSpanLines } from "./code-span-lines.js";
import { normaliseDefinitions, sortDefinitions } from "./definitions.js";
import { finalBreaks } from "./final-breaks.js";
import { footnoteStart } from "./footnote-start.js";
import { headingGaps } from "./heading-gaps.js";
import { unindentHtml } from "./html-indent.js";
import { htmlLineBreaks } from "./html-line-breaks.js";
import { inlineMarkup } from "./inline-markup.js";
import { lineBreaks } from "./line-breaks.js";
import { lineEnds } from "./line-ends.js";
import { listIndent } from "./list-indent.js";
import { alignMarkers, hangTasks, listLayout } from "./list-layout.js";
import { listMarkers } from "./list-markers.js";
import { spaceLists } from "./list-spacing.js";
import { nestedQuotes } from "./nested-quotes.js";
import { numberLists } from "./numbering.js";
import type { Pass } from "./pass.js";
import { tables } from "./tables.js";
import { thematicBreaks } from "./thematic-breaks.js";
import { typography } from "./typography.js";
import { unboldHeadings } from "./unbold-headings.js";
import { unreadBodies } from "./unread-bodies.js";

/** The whole style. Those that visit the same block do so in this order. */
export const PASSES: readonly Pass[] = [
  // The page.
  sortDefinitions,
  blankLines,
  headingGaps,
  // Inline content, which `lineEnds` copies from the source with the edits of `inlineMarkup`.
  inlineMarkup,
  lineEnds,
  typography,
  // Headings.
  unboldHeadings,
  atxHeadings,
  // Lists. A marker's width depends on its number.
  numberLists,
  listMarkers,
  listIndent,
  alignMarkers,
  listLayout,
  hangTasks,
  spaceLists,
  // Other blocks.
  codeFences,
  tables,
  thematicBreaks,
  nestedQuotes,
  footnoteStart,
  normaliseDefinitions,
  unindentHtml,
  unreadBodies,
  // Last, once the text and the width of each prefix are known.
  lineBreaks,
  htmlLineBreaks,
  codeSpanLines,
  finalBreaks,
];
