// Italic and bold get a marker each. An underscore, unlike an asterisk, cannot open or close within a word.
import type { Edit } from "../../../prose/types.js";
import { rangeAround } from "../../source/positions.js";
import { hasBare } from "./ambiguities.js";
import type { MarkupNormaliser } from "./block.js";
import type { Marker } from "./emphasis.js";

type Wanted = Record<"emphasis" | "strong", "keep" | "_" | "*">;
type Pair = [opening: Marker, closing: Marker];

/** A mark in plain text that could pair up with a marker. */
const strayOf = (mark: string): RegExp =>
  mark === "*" ? /(?<!\s)\*|\*(?!\s)/ : /(?<![\p{L}\p{N}_])_+(?![\s_])|(?<![\s_])_+(?![\p{L}\p{N}_])/u;
const SPACE = /^\s?$/;
/** Only what every version of CommonMark counts. */
const isPunctuation = (text: string): boolean => /[!-/:-@[-`{-~\p{P}]/u.test(text);
const mayBePunctuation = (text: string): boolean => /[\p{P}\p{S}\p{Cs}]/u.test(text);
/** A bare URL would take in an underscore that the link's text has not. */
const BARE_URL = /(?::\/\/|www\.|\w@\w)[^\s)>`]*$/;
/** Each change looks at all the markers of its emphasis. */
const MOST_MARKERS = 64;

function pairsOf(markers: readonly Marker[]): Pair[] {
  const open: Marker[] = [];
  const pairs: Pair[] = [];
  for (const marker of markers) {
    if (marker.opens) open.push(marker);
    // Within its like, it has to differ from that one.
    else if (open.filter((outer) => outer.end - outer.start === marker.end - marker.start).length > 1) open.pop();
    else pairs.push([open.pop()!, marker]);
  }
  return pairs;
}

/** Whether each marker, with its new mark, still does what it did and nothing else. */
function holds(
  text: string,
  markers: readonly Marker[],
  marks: Map<Marker, string>,
  hasStray: (mark: string) => boolean,
): boolean {
  const markOf = (marker: Marker): string => marks.get(marker) ?? text[marker.start]!;
  const open: string[] = [];
  return markers.every((marker, index) => {
    const [previous, next] = [markers[index - 1], markers[index + 1]];
    const before = previous?.end === marker.start ? markOf(previous) : text.charAt(marker.start - 1);
    const after = next?.start === marker.end ? markOf(next) : text.charAt(marker.end);
    const [outer, inner] = marker.opens ? [before, after] : [after, before];
    const mark = markOf(marker);
    if (!marker.opens) open.pop();
    const couldClose = marker.opens && !SPACE.test(outer) && (mayBePunctuation(inner) || !isPunctuation(outer));
    const isMisread = couldClose && (mark === "_" || open.includes(mark) || hasStray(mark));
    if (marker.opens) open.push(mark);
    const isEscapedInner = !marker.opens && text[marker.start - 2] === "\\";
    if (outer === mark || (inner === mark && !isEscapedInner) || isMisread) return false;
    return SPACE.test(outer) || isPunctuation(outer) || (mark === "*" && !mayBePunctuation(inner));
  });
}

export function mixedMarkerEdits(text: string, normaliser: MarkupNormaliser, wanted: Wanted): Edit[] {
  const strays = new Map<string, boolean>();
  const hasStray = (mark: string): boolean =>
    strays.get(mark) ?? strays.set(mark, hasBare(strayOf(mark), normaliser.texts)).get(mark)!;
  const isFixed = ({ start, end }: Marker): boolean =>
    Boolean(normaliser.syntaxIn(start, end) ?? rangeAround(normaliser.labels, start));

  return normaliser.emphases.flatMap((markers) => {
    if (markers.length > MOST_MARKERS) return [];
    const changes = pairsOf(markers).flatMap(([opening, closing]) => {
      const mark = wanted[opening.end - opening.start === 1 ? "emphasis" : "strong"];
      if (mark === "keep" || mark === text[opening.start] || isFixed(opening) || isFixed(closing)) return [];
      const content = text.slice(opening.end, closing.start);
      const plain = content.replace(/(`+).*?\1/gs, "`");
      const holdsStray = ["*", "_"].some((one) => hasStray(one) && hasBare(strayOf(one), [plain]));
      if (holdsStray || (mark === "_" && BARE_URL.test(content.slice(-2000)))) return [];
      return [new Map([opening, closing].map((marker) => [marker, mark]))];
    });
    // Markers that touch may have to change together.
    let marks = new Map(changes.flatMap((change) => [...change]));
    if (changes.length === 0) return [];
    if (!holds(text, markers, marks, hasStray)) {
      marks = new Map();
      for (const change of [...changes, ...changes]) {
        const tried = new Map([...marks, ...change]);
        if (holds(text, markers, tried, hasStray)) marks = tried;
      }
    }
    return [...marks].map(([{ start, end }, mark]) => ({ start, end, replacement: mark.repeat(end - start) }));
  });
}
