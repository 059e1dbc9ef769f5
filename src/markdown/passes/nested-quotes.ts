import { startOf } from "../source/positions.js";
import type { Pass } from "./pass.js";

/** `>>` for a quote within a quote. */
export const nestedQuotes: Pass = {
  name: "nestedQuotes",
  visitor: ({ options }) =>
    options.nestedQuotes === "spaced"
      ? undefined
      : {
          blockquote(quote, { parent, outer, page }) {
            // GitLab takes `>>>` alone on a line for a fence.
            const makesFence = outer?.parent.type === "blockquote" && quote.children.length !== 1;
            if (parent.type === "blockquote" && (!makesFence || page.source[startOf(quote) - 1] === ">"))
              quote.shift = -1;
          },
        },
};
