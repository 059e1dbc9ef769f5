import { hasOpenPreformatted } from "../ast/queries.js";
import { eachBlock } from "../ast/walk.js";
import type { Pass } from "./pass.js";
import { allowsNormalising } from "./inline/rules.js";

/** The spaces before an HTML block's first tag. Those of its later lines are its content. */
export const unindentHtml: Pass = {
  name: "unindentHtml",
  allows: ({ collapseSpaces }) => ({ spaceRuns: collapseSpaces }),
  visitor({ options: { collapseSpaces, keepHtmlIndent }, dialect }) {
    if (!collapseSpaces || keepHtmlIndent || !allowsNormalising(dialect)) return undefined;
    return {
      // Before any list is laid out, since the width of its items depends on the indent below it.
      root(root) {
        if (hasOpenPreformatted(root)) return;
        eachBlock(root, (node) => void (node.type === "html" && (node.value = node.value.replace(/^ +/, ""))));
      },
    };
  },
};
