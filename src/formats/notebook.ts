// A Jupyter notebook is JSON. Only the `source` of its Markdown cells is rewritten, in place.
import { MdfmtError, messageOf, type Place, placeAt } from "../diagnostics.js";
import type { Formatted } from "./formatter.js";

interface Stretch {
  start: number;
  end: number;
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
const TOKEN = new RegExp(`${STRING.source}|[[\\]{},]`, "g");

function cellsOf(json: string): ({ cell_type?: unknown } | null)[] {
  let cells: unknown;
  try {
    cells = (JSON.parse(json.replace(/^\uFEFF/, "")) as { cells?: unknown } | null)?.cells;
  } catch (error) {
    throw new MdfmtError(`not a notebook: ${messageOf(error).replace(/\s+/g, " ")}`);
  }
  if (!Array.isArray(cells)) throw new MdfmtError('not a notebook of version 4: it has no list of "cells"');
  return cells as { cell_type?: unknown }[];
}

/** Where each cell's `source` is written in valid JSON, by the cell's index. */
function sourcesIn(json: string): Map<number, Stretch> {
  const sources = new Map<number, Stretch>();
  // An index for each open list, and a key for each open object; null until the key is read.
  const path: (number | string | null)[] = [];
  const isAtSource = (): boolean =>
    path.length === 3 && path[0] === "cells" && typeof path[1] === "number" && path[2] === "source";
  let start = 0;
  for (const { 0: token, index } of json.matchAll(TOKEN)) {
    const last = path.at(-1);
    if (token === ",") path[path.length - 1] = typeof last === "number" ? last + 1 : null;
    else if (last === null && token !== "}") path[path.length - 1] = JSON.parse(token) as string;
    else {
      if (isAtSource()) start = index;
      if (token === "[" || token === "{") path.push(token === "[" ? 0 : null);
      else if (token === "]" || token === "}") path.pop();
      if (isAtSource()) sources.set(path[1] as number, { start, end: index + token.length });
    }
  }
  return sources;
}

function textOf(written: string): string {
  const parts = [JSON.parse(written) as unknown].flat();
  if (parts.some((part) => typeof part !== "string")) throw new MdfmtError('its "source" is not text');
  return parts.join("");
}

/** Writes a text as the old `source` was: as one string or a list of lines, laid out and escaped alike. */
function writtenLike(written: string, text: string, isAscii: boolean): string {
  const strings = [...written.matchAll(STRING)];
  const spellings = new Map(strings.map(([string]) => [JSON.parse(string) as string, string]));
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const spell = (line: string): string =>
    spellings.get(line) ?? (isAscii ? JSON.stringify(line).replace(/[\u0080-\uffff]/g, escape) : JSON.stringify(line));
  if (written.startsWith('"')) return spell(text);
  const [first, second] = strings as [RegExpExecArray, RegExpExecArray?];
  const opening = written.slice(0, first.index);
  const separator = second ? written.slice(first.index + first[0].length, second.index) : `,${opening.slice(1)}`;
  const closing = written.slice(written.lastIndexOf('"') + 1);
  const lines = text.split(/(?<=\n)/);
  return opening + lines.map(spell).join(separator) + closing;
}

export function formatNotebook(json: string, formatCell: (markdown: string) => Formatted): Formatted {
  const cells = cellsOf(json);
  const isAscii = !/[\u0080-\ufefe]/.test(json) && /\\u(?!00[0-7])/.test(json);
  const result: Required<Pick<Formatted, "text" | "warnings" | "kept">> = { text: "", warnings: [], kept: [] };
  let copied = 0;
  for (const [index, { start, end }] of [...sourcesIn(json)].sort(([, a], [, b]) => a.start - b.start)) {
    if (cells[index]?.cell_type !== "markdown") continue;
    const written = json.slice(start, end);
    const placeOf = (line = 1): Place => {
      const strings = [...written.matchAll(STRING)];
      return placeAt(json, start + ((strings[line - 1] ?? strings.at(-1))?.index ?? 0));
    };
    const inCell = (message: string): string => `cell ${index + 1}: ${message}`;
    try {
      const source = textOf(written);
      if (source.trim() === "") continue;
      const { text, warnings, kept = [] } = formatCell(source);
      for (const warning of warnings)
        result.warnings.push({ ...warning, ...placeOf(warning.line), message: inCell(warning.message) });
      for (const stretch of kept)
        result.kept.push({ ...stretch, ...placeOf(stretch.line), endLine: placeOf(stretch.endLine).line });
      // Jupyter ends a cell with no newline.
      const formatted = source.endsWith("\n") ? text : text.replace(/\r?\n$/, "");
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
