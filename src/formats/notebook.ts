// A Jupyter notebook is JSON. Only the `source` of its Markdown cells is rewritten, in place.
import { MdfmtError, messageOf, type Place, placeAt } from "../diagnostics.js";
import type { Formatted } from "./formatter.js";
import { sourcesIn, stringsIn, writtenLike } from "./json-source.js";

type Cell = { cell_type?: unknown; source?: unknown } | null;

function cellsOf(json: string): Cell[] {
  let cells: unknown;
  try {
    cells = (JSON.parse(json.replace(/^\uFEFF/, "")) as { cells?: unknown } | null)?.cells;
  } catch (error) {
    throw new MdfmtError(`not a notebook: ${messageOf(error).replace(/\s+/g, " ")}`);
  }
  if (!Array.isArray(cells)) throw new MdfmtError('not a notebook of version 4: it has no list of "cells"');
  return cells as Cell[];
}

function textOf(source: unknown): string {
  const parts = [source ?? []].flat();
  if (parts.some((part) => typeof part !== "string")) throw new MdfmtError('its "source" is not text');
  return parts.join("");
}

export function formatNotebook(json: string, formatCell: (markdown: string) => Formatted): Formatted {
  const cells = cellsOf(json);
  const isAscii = !/[\u0080-\ufefe]/.test(json) && /\\u(?!00[0-7])/.test(json);
  const result: Required<Pick<Formatted, "text" | "warnings" | "kept">> = { text: "", warnings: [], kept: [] };
  let copied = 0;
  const sources = sourcesIn(json);
  for (const [index, cell] of cells.entries()) {
    if (cell?.cell_type !== "markdown") continue;
    const { start = 0, end = 0 } = sources.get(index) ?? {};
    const written = json.slice(start, end);
    const placeOf = (line = 1): Place => {
      const strings = stringsIn(written);
      return placeAt(json, start + ((strings[line - 1] ?? strings.at(-1))?.start ?? 0));
    };
    const inCell = (message: string): string => `cell ${index + 1}: ${message}`;
    try {
      const source = textOf(cell.source);
      if (source.trim() === "") continue;
      const { text, warnings, kept = [] } = formatCell(source);
      for (const warning of warnings)
        result.warnings.push({ ...warning, ...placeOf(warning.line), message: inCell(warning.message) });
      for (const stretch of kept)
        result.kept.push({ ...stretch, ...placeOf(stretch.line), endLine: placeOf(stretch.endLine).line });
      // Jupyter ends a cell with no newline.
      const formatted = /[\r\n]$/.test(source) ? text : text.replace(/(?:\r\n?|\n)$/, "");
      if (formatted === source) continue;
      result.text += json.slice(copied, start) + writtenLike(written, formatted, isAscii);
      copied = end;
    } catch (error) {
      if (!(error instanceof MdfmtError) || error.path !== undefined) throw error;
      throw new MdfmtError(inCell(error.message), placeOf(error.line));
    }
  }
  return { ...result, text: result.text + json.slice(copied) };
}
