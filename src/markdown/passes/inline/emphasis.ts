import type { Edit } from "../../../prose/types.js";
import type { Range } from "../../ast/nodes.js";
import { isPunctuation } from "./characters.js";

export interface Marker extends Range {
  opens: boolean;
}

const SPACE = /^\s?$/;

/** What lies on a marker's outer and inner side; nothing at the edge of `within`. */
function sidesOf(text: string, { start, end, opens }: Marker, within: Range): [outer: string, inner: string] {
  const before = /\\?[^]$/u.exec(text.slice(Math.max(within.start, start - 2), start))?.[0] ?? "";
  const after = /^\\?[^]/u.exec(text.slice(end, Math.min(within.end, end + 2)))?.[0] ?? "";
  return opens ? [before, after] : [after, before];
}

/**
 * Turns the markers of one emphasis, and of all within it, into asterisks. It leaves them where they touch, as
 * `**_a_**` is not `***a***`, and where one within could close the one around it, as in `_a*b*c_`.
 */
export function asteriskEdits(text: string, markers: readonly Marker[], within: Range): Edit[] {
  const isClear = (marker: Marker): boolean => {
    const [outer, inner] = sidesOf(text, marker, within);
    if (/[*_]/.test(outer + inner)) return false;
    return markers.length === 2 || SPACE.test(outer) || (isPunctuation(outer) && !isPunctuation(inner));
  };
  if (!markers.every(isClear)) return [];
  return markers
    .filter(({ start }) => text[start] === "_")
    .map(({ start, end }) => ({ start, end, replacement: "*".repeat(end - start) }));
}
