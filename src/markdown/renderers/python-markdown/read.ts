// A page as Python-Markdown reads it, with the extensions that Material for MkDocs recommends.
import { fragileIn, headingToken, proseTokens } from "../inline-text.js";
import { exact, type Token, linesAt, type RendererModel, spacing } from "../model.js";
import { endOfRawHtml, isTagAt } from "../raw-html.js";
import { BlockReader } from "./blocks.js";
import type { Element } from "./element.js";
import { type Fence, PLACEHOLDER, stashFences } from "./fences.js";

const BLOCK_ELEMENTS =
  "address|article|aside|blockquote|body|canvas|center|colgroup|dd|details|div|dl|dt|fieldset|figcaption|figure|" +
  "footer|form|group|h[1-6]|header|hgroup|hr|html|iframe|legend|li|main|map|math|menu|nav|noscript|object|ol|option|" +
  "output|p|pre|progress|script|section|style|summary|table|tbody|td|textarea|tfoot|th|thead|tr|ul|video";
const HTML_START = String.raw`^ {0,3}<(?:\?|!(?:--|\[|doctype)|(?:${BLOCK_ELEMENTS})(?=[\s/>]))`;
const HTML_HABITS = { closesInner: true, markdownAttribute: /\smarkdown(?:=(["']?)(?:1|block)\1)?[\s>]/ };

const FRAGILE = [
  // An attribute list holds no line break, and is for the whole block if it is the last line.
  String.raw`(?<=[^\w\s])\{[^{}]*\}|\n *\{[^{}\n]*\}(?=\s*(?:$|[^\w\s}]))`,
  // A space before that line then shows, if other markup follows.
  String.raw` (?=\n *\{[^{}\n]*\}[^\w\s}])`,
  // A backslash escapes a space, and math is a block only if nothing else is in its paragraph.
  String.raw`\\[ \n]|^ +(?=\$\$|\\[[b])|(?<=\$\$|\\\]) +$`,
  // One space or line break may stand between the two parts of a reference.
  String.raw`(?<=\])\s\s+(?=\[)`,
  String.raw`^ *\[[ xX]\] *\n`,
  // What is a tag or a mail address, and all of a URL.
  String.raw`<[^<> ]*@[^<> ]*>|<[A-Za-z/][^<>@\s]*(?: [^<>]*)?@[^<>]*>|<(?:ht|f)tps?:[^<>]*>`,
  // A lone mark takes one space on either side out of play.
  String.raw`(?<![^\s])[*_]\s+(?=[*_])`,
];

/** The renderer expands tabs, and empties each blank line but the first. */
function normalised(text: string): string {
  const expanded = (line: string): string =>
    line.split("\t").reduce((left, right) => left + " ".repeat(4 - (left.length % 4)) + right);
  return text
    .split("\n")
    .map((line, index) => (index > 0 && /^[ \t]*$/.test(line) ? "" : line.includes("\t") ? expanded(line) : line))
    .join("\n");
}

function readBlocks(text: string, unclosedFence: number): BlockReader {
  const reader = new BlockReader();
  const htmlStart = new RegExp(HTML_START, "gim");
  let known = text.slice(0, unclosedFence);
  let offset = 0;
  for (let match; (match = htmlStart.exec(known));) {
    const start = known.indexOf("<", match.index);
    const isElement = isTagAt(known, start);
    const tagEnd = isElement
      ? endOfRawHtml(known, start, HTML_HABITS)
      : (/<[!?]/.test(match[0]) && known.indexOf(">", start) + 1) || Infinity;
    // More HTML may follow on the line where it ends.
    const lineEnd = known.indexOf("\n", tagEnd);
    const tail = known.slice(tagEnd, lineEnd === -1 ? undefined : lineEnd);
    const end = tail.includes("<") && !/(?:<\/\w+|--)>$/.test(tail.trimEnd()) ? Infinity : tagEnd + tail.length;
    const isOddlyOpened = start > match.index && /\smarkdown\b[^<]*$/.test(known.slice(start, tagEnd));
    if (end === Infinity || isOddlyOpened) {
      known = known.slice(0, match.index);
      break;
    }
    reader.readChunk(known.slice(offset, match.index), offset);
    // If it is indented, and directly below text, it is not always taken for a block.
    const isInDoubt = start > match.index && match.index > 0 && known[match.index - 2] !== "\n";
    reader.addRaw(String(isInDoubt) + text.slice(match.index, end), match.index, !isInDoubt);
    // What stands after the end tag starts a paragraph, which the next line goes on with.
    if (tail.trim() !== "" && /^\n[^\n]/.test(known.slice(end, end + 2))) reader.addRaw("joined", end, false);
    htmlStart.lastIndex = offset = end;
  }
  reader.readChunk(`${known.slice(offset)}\n\n`, offset);
  // The rest is in doubt, and so is whether it goes on with the line above.
  if (known !== text) reader.addRaw(String(known.endsWith("\n\n")) + text.slice(known.length), known.length, false);
  return reader;
}

function collectTokens(element: Element, fences: readonly Fence[], fragile: RegExp, tokens: Token[]): void {
  const { tag, text } = element;
  const fenceAt = (index: string): Fence | undefined => fences[Number.parseInt(index, 36)];
  if (tag === "gap") tokens.push(spacing(tag));
  else if (tag === "heading") tokens.push(headingToken(text));
  else if (tag === "p" || tag === "text" || tag === "row") {
    // A fence or a tag comes out of its paragraph only if nothing else is in it.
    const prose = text.replace(PLACEHOLDER, (_, index: string) => {
      tokens.push(exact(fenceAt(index)?.shown ?? index));
      return "\x02";
    });
    if (prose.trim() === "\x02" || /^<[^<>]*>$/.test(prose.trim()))
      tokens.push(exact(prose.slice(prose.trimEnd().length)));
    tokens.push(tag === "row" ? exact(tag) : spacing(tag));
    for (const token of proseTokens(prose, fragile)) tokens.push(token);
  } else {
    const written = text.replace(PLACEHOLDER, (_, index: string) => fenceAt(index)?.written ?? index);
    tokens.push(exact(`${tag} ${written}`));
    for (const child of element.children) collectTokens(child, fences, fragile, tokens);
    tokens.push(exact("end"));
  }
}

export function pythonMarkdownModel(page: string): RendererModel {
  const fragile = fragileIn(page, FRAGILE);
  return (written) => {
    const source = normalised(written);
    const { text, fences, unclosed } = stashFences(source);
    const { root, freshOffsets } = readBlocks(text, unclosed);
    const tokens: Token[] = [];
    collectTokens(root, fences, fragile, tokens);
    return { tokens, freshLines: linesAt(source, freshOffsets) };
  };
}
