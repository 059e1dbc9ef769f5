import { commonestLineEnding, normalise } from "../../line-endings.js";
import { dialectNamed } from "../../markdown/dialects/index.js";
import { parseMarkdown } from "../../markdown/parse/parse.js";
import { parserNamed } from "../../markdown/parse/parsers.js";
import type { Options } from "../../options/formatting.js";
import { editsBetween, type Lines, linesOf } from "../text-edits.js";

const BLOCK_NAMES: Record<string, string> = {
  blockquote: "quote",
  code: "code block",
  footnoteDefinition: "footnote",
  heading: "heading",
  list: "list",
  paragraph: "paragraph",
  table: "table",
  thematicBreak: "rule",
};

const ENDING_NAMES: Record<string, string> = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" };

interface Block extends Lines {
  name: string;
}

/** A block, or the space between two, that formatting would change. Its lines run from the first change to the last. */
export interface Unformatted extends Lines {
  message: string;
  fixTitle: string;
  /** From the last line of the block before to the first line of the block after. */
  surroundings: Lines;
}

function markdownBlocks(text: string, { dialect, parser }: Options): Block[] {
  return parseMarkdown(text, dialectNamed(dialect), parserNamed(parser)).children.map(({ type, position }) => {
    const { start, end } = position!;
    const lines = linesOf({
      start: { line: start.line - 1, character: start.column - 1 },
      end: { line: end.line - 1, character: end.column - 1 },
    });
    return { ...lines, name: BLOCK_NAMES[type] ?? "block" };
  });
}

function paragraphs(text: string): Block[] {
  const blocks: Block[] = [];
  text.split("\n").forEach((line, index) => {
    if (line.trim() === "") return;
    if (blocks.at(-1)?.last === index - 1) blocks.at(-1)!.last = index;
    else blocks.push({ first: index, last: index, name: "paragraph" });
  });
  return blocks;
}

/** One finding for them all, since otherwise every block would have it. */
function wrongEndings(original: string, formatted: string): Unformatted[] {
  const wanted = commonestLineEnding(formatted);
  const line = original.match(/\r\n?|\n/g)?.findIndex((ending) => ending !== wanted) ?? -1;
  if (line === -1 || !formatted.includes(wanted)) return [];
  const lines = { first: line, last: line };
  const name = ENDING_NAMES[wanted]!;
  return [{ ...lines, message: `Lines should end in ${name}`, fixTitle: `End lines in ${name}`, surroundings: lines }];
}

export function findUnformatted(original: string, formatted: string, options: Options): Unformatted[] {
  if (original === formatted) return [];
  const text = normalise(original).body;
  const blocks = options.format === "markdown" ? markdownBlocks(text, options) : paragraphs(text);
  const found: Unformatted[] = [];
  let index = 0;
  let openPlace: number | undefined;
  for (const { range } of editsBetween(text, normalise(formatted).body)) {
    const { first, last } = linesOf(range);
    while (index < blocks.length && blocks[index]!.last < first) index += 1;
    const block = blocks[index] && blocks[index]!.first <= last ? blocks[index] : undefined;
    // Gaps and blocks take turns.
    const place = 2 * index + (block ? 1 : 0);
    if (place === openPlace) {
      found.at(-1)!.last = last;
      continue;
    }
    openPlace = place;
    found.push({
      first,
      last,
      message: block ? `This ${block.name} is not formatted` : "The blank lines here are not formatted",
      fixTitle: block ? `Format this ${block.name}` : "Format these blank lines",
      surroundings: { first: blocks[index - 1]?.last ?? 0, last: blocks[index + (block ? 1 : 0)]?.first ?? last + 1 },
    });
  }
  return [...wrongEndings(original, formatted), ...found];
}
