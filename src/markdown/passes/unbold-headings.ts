import type { Heading } from "mdast";
import { enclosingEmphasis } from "../ast/queries.js";
import type { Pass } from "./pass.js";

/** Without its markers, a line of a setext heading could start another block. */
function canUnbold({ inline, syntax }: Heading): boolean {
  return !inline?.text.includes("\n") && !syntax;
}

/** How many pairs of `**` will go from the very edges of a heading's text. */
export function boldAround(heading: Heading): number {
  const chain = canUnbold(heading) ? enclosingEmphasis(heading) : [];
  return chain.every(({ type }) => type === "strong") ? chain.length : 0;
}

/** A heading is bold already. Bold italic becomes italic. */
export const unboldHeadings: Pass = {
  name: "unboldHeadings",
  allows: ({ cleanups }) => ({ boldHeadings: cleanups }),
  visitor: ({ options: { cleanups, emphasis } }) =>
    cleanups
      ? {
          heading(heading) {
            const chain = enclosingEmphasis(heading);
            const inline = heading.inline!;
            if (!canUnbold(heading) || !chain.some(({ type }) => type === "strong")) return;
            let { text } = inline;
            let italic = "";
            for (const { type } of chain) {
              if (type === "emphasis") italic ||= emphasis === "keep" ? text[0]! : emphasis;
              text = type === "strong" ? text.slice(2, -2) : text.slice(1, -1);
            }
            // Markers inside could pair up anew with those that are left.
            if (italic && /[*_]/.test(text)) return;
            heading.inline = { text: italic + text + italic, spans: [], lineEnds: [] };
          },
        }
      : undefined,
};
