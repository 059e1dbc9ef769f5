// A page as Python-Markdown reads it, with the extensions that Material for MkDocs recommends.
import { firstIndexWhere, linesAt } from "../../source/positions.js";
import { headingToken, type ProseReader, proseReaderFor } from "../inline-text.js";
import { exact, type Token, type RendererModel, spacing } from "../model.js";
import { BlockReader } from "./blocks.js";
import type { Element } from "./element.js";
import { type Fence, PLACEHOLDER, stashFences } from "./fences.js";
import { extractHtml, HTML_PLACEHOLDER, type StashedHtml } from "./html.js";

const FRAGILE = [
  // An attribute list reaches to the last brace on its line.
  String.raw`(?<=[)\]*_\x60>])\{[^{}\n]*\}[^\n[*\x60<]{0,999}\}`,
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
  const emptied = text.replace(/\n[ \t]+(?![^\n])/g, "\n");
  return emptied.includes("\t") ? emptied.split("\n").map(expanded).join("\n") : emptied;
}

/** What was taken out of the text before its blocks were read. */
interface Stashes {
  fences: readonly Fence[];
  html: readonly StashedHtml[];
}

function collectTokens(element: Element, stashes: Stashes, proseTokens: ProseReader, tokens: Token[]): void {
  const { tag, text } = element;
  const fenceAt = (index: string): Fence | undefined => stashes.fences[Number.parseInt(index, 36)];
  const asWritten = (part: string): string =>
    part
      .replace(HTML_PLACEHOLDER, (_, index: string) => stashes.html[Number(index)]?.written ?? index)
      .replace(PLACEHOLDER, (_, index: string) => fenceAt(index)?.written ?? index);
  if (tag === "gap") tokens.push(spacing(tag));
  else if (tag === "heading") tokens.push(headingToken(asWritten(text)));
  else if (tag === "p" || tag === "text" || tag === "row") {
    const setApart = (shown: string): string => {
      tokens.push(exact(shown));
      return "\x02";
    };
    const prose = text
      .replace(HTML_PLACEHOLDER, (placeholder) => setApart(asWritten(placeholder)))
      .replace(PLACEHOLDER, (_, index: string) => setApart(fenceAt(index)?.shown ?? index));
    // A fence or a tag comes out of its paragraph only if nothing else is in it.
    if (prose.trim() === "\x02" || /^<[^<>]*>$/.test(prose.trim()))
      tokens.push(exact(prose.slice(prose.trimEnd().length)));
    tokens.push(tag === "row" ? exact(tag) : spacing(tag));
    for (const token of proseTokens(prose)) tokens.push(token);
  } else {
    tokens.push(exact(`${tag} ${asWritten(text)}`));
    for (const child of element.children) collectTokens(child, stashes, proseTokens, tokens);
    tokens.push(exact("end"));
  }
}

export function pythonMarkdownModel(page: string): RendererModel {
  const proseTokens = proseReaderFor(page, FRAGILE);
  return (written) => {
    const source = normalised(written);
    const { text: withoutFences, fences, unclosed } = stashFences(source);
    const known = withoutFences.slice(0, unclosed);
    const { text, stash, anchors } = extractHtml(`${known}\n\n`);
    const { root, freshOffsets } = new BlockReader(stash).readPage(text);
    const tokens: Token[] = [];
    collectTokens(root, { fences, html: stash }, proseTokens, tokens);
    // The rest is in doubt, and so is whether it goes on with the line above.
    if (known !== withoutFences) tokens.push(exact(String(known.endsWith("\n\n")) + source.slice(unclosed)));
    const inSource = (offset: number): number => {
      const [copy, original] = anchors[firstIndexWhere(anchors, ([start]) => start > offset) - 1] ?? [0, 0];
      return original + offset - copy;
    };
    return {
      tokens,
      freshLines: linesAt(
        source,
        freshOffsets.map(inSource).filter((offset) => offset < known.length),
      ),
    };
  };
}
