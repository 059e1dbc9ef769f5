import type { Pass } from "./pass.js";

/** Under `--tables keep`, none is left to visit. */
export const tables: Pass = {
  name: "tables",
  visitor: ({ options: { tables: padding } }) =>
    padding === "keep" ? undefined : { table: (table) => void (table.padding = padding) },
};
