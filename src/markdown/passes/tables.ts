import type { Pass } from "./pass.js";

const USUAL_WIDTH = 80;

/** Under `--tables keep`, none is left to visit. */
export const tables: Pass = {
  name: "tables",
  visitor({ options: { tables: padding, tableWidth, wrap, narrowestColumn } }) {
    if (padding === "keep") return undefined;
    const width = tableWidth ?? (typeof wrap === "number" ? wrap : USUAL_WIDTH);
    return {
      table(table, place) {
        table.padding = padding === "fit" ? "aligned" : padding;
        table.narrowestColumn = narrowestColumn;
        table.widest = padding === "fit" ? width - place.indent : Infinity;
      },
    };
  },
};
