import type { Text } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import { originOf } from "../../editing/origin.js";
import { Excerpt } from "../../markdown/source/excerpt.js";
import { literal, text } from "./nodes.js";

/** The characters that marks and typography read. */
const SYMBOL = /[=^>!<"'.(/+|{-]/g;
const WRITTEN_SYMBOL = new RegExp(String.raw`\\[^\w\s]|&#?\w{1,31};|${SYMBOL.source}`, "g");

/** Makes a literal node of each symbol that was written as an escape or entity, as in `\=\=` and `&quot;`. */
export function splitAtEscapes(node: Text): Text[] {
  const origin = originOf(node);
  if (!origin || node.data) return [node];
  const written = new Excerpt(origin.source.body, origin.start, origin.end, origin.prefix).text;
  if (!/[\\&]/.test(written)) return [node];
  const tokens = [...written.matchAll(WRITTEN_SYMBOL)]
    .map(([token]) => ({ pattern: decodeString(token), isEscaped: token.length > 1 }))
    .filter(({ pattern }) => pattern.length === 1 && pattern.search(SYMBOL) === 0);
  const candidates = [...node.value.matchAll(SYMBOL)];
  // It has been edited since it was parsed.
  if (candidates.length !== tokens.length) return [node];

  const pieces: Text[] = [];
  let from = 0;
  for (const [at, { index }] of candidates.entries()) {
    if (!tokens[at]!.isEscaped) continue;
    if (index > from) pieces.push(text(node.value.slice(from, index)));
    pieces.push(literal(node.value[index]!));
    from = index + 1;
  }
  return from === 0 ? [node] : [...pieces, text(node.value.slice(from))];
}
