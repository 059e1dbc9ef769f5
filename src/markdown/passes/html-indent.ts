import { hasOpenPreformatted } from "../ast/queries.js";
import type { Pass } from "./pass.js";
import { allowsNormalising } from "./inline/rules.js";

/** The spaces before an HTML block's first tag. Those of its later lines are its content. */
export const unindentHtml: Pass = {
  name: "unindentHtml",
  allows: ({ collapseSpaces }) => ({ spaceRuns: collapseSpaces }),
  visitor({ options: { collapseSpaces, keepHtmlIndent }, dialect }) {
    if (!collapseSpaces || keepHtmlIndent || !allowsNormalising(dialect)) return undefined;
    let isSafe = false;
    return {
      root(root) {
        isSafe = !hasOpenPreformatted(root);
      },
      html(html) {
        if (isSafe) html.value = html.value.replace(/^ +/, "");
      },
    };
  },
};
