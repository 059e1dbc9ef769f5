// A verbatim block is the text of all the blocks that some syntax touches. The parser has noted where each piece lies.
import { fieldsOf, originOf } from "../../editing/origin.js";
import { markdownBlocksOf } from "../../editing/parse-tree.js";
import type { Verbatim } from "../../editing/verbatim.js";
import { lineStartAt } from "../../markdown/source/positions.js";
import { htmlOf } from "../../plugins/syntax.js";
import { readIndentedDirective } from "./directives.js";
import { formulaOf, mathNode } from "./math.js";
import { blockElement, type Content, literal, madeHtml, paragraph, text } from "./nodes.js";
import type { Reader } from "./reader.js";

/** With nothing from it, the piece shows as plain GFM would show it. */
type PieceHandler = (piece: { kind: string; value: string }, line: number, reader: Reader) => Content[] | undefined;

const math: PieceHandler = (piece, line, reader) => {
  const formula = formulaOf(piece, reader);
  return formula && [mathNode(formula, "div", line, reader)];
};

/** CommonMark takes it for a quote, even where it is inline and only starts a line. */
const spoilerBlock: PieceHandler = ({ value }, line, reader) => {
  const lines = value.split("\n");
  if (lines[0]!.includes("!<"))
    return [paragraph(lines.flatMap((one, at) => [text(at > 0 ? "\n" : ""), ...reader.inline(one, line + at)]))];
  const hidden = reader.blocks(value.replace(/^[ \t]*>!? ?/gm, ""), line);
  return [blockElement("spoiler", "div", { className: ["spoiler"], tabIndex: 0 }, hidden)];
};

const ownSyntax: PieceHandler = ({ kind, value }, _line, { page: { setup } }) => {
  if (setup.handled.has(kind)) return [{ type: kind, value } as Content];
  const html = htmlOf(setup.pluginHost!.syntaxNamed(kind)!, value);
  return [html === undefined ? paragraph([literal(value)]) : madeHtml(html)];
};

const PIECE_HANDLERS: Partial<Record<string, PieceHandler>> = {
  displayMath: math,
  latexEnvironment: math,
  spoilerBlock,
  directive: ({ value }, line, reader) => readIndentedDirective(value, line, reader),
};

function handlerFor(kind: string, { page }: Reader): PieceHandler | undefined {
  if (page.setup.pluginHost?.extensions.ownTypes?.has(kind)) return ownSyntax;
  return page.setup.extensions.hasKind(kind) ? PIECE_HANDLERS[kind] : undefined;
}

function withoutTabs(line: string): string {
  return line.split("\t").reduce((done, part) => done + " ".repeat(4 - (done.length % 4)) + part);
}

function readPlainly(node: Verbatim, reader: Reader): Content[] {
  const markdown = new Set(markdownBlocksOf(node));
  return reader
    .plainReading(node, true)
    .flatMap((block) => (markdown.has(block) ? reader : reader.aside()).unfolded([block]));
}

export function readVerbatimBlock(node: Verbatim, reader: Reader): Content[] {
  const { value, kind = node.type } = node;
  const firstLine = reader.lineOf(node);
  const origin = originOf(node);
  const pieces = origin?.fields === fieldsOf(node) ? origin.pieces : undefined;
  if (!pieces)
    return node.type === "verbatim" ? reader.pieces(value, firstLine) : ownSyntax({ kind, value }, firstLine, reader)!;

  // A comment that turns formatting off changes nothing in the page.
  const comment = kind.startsWith("ignored") ? /^<!--[^\n>]*-->(?=\n|$)/.exec(value)?.[0] : undefined;
  if (comment && reader.page.isExtended)
    return [{ type: "html", value: comment }, ...reader.pieces(value.slice(comment.length), firstLine)];

  const rendered = pieces.filter(({ name }) => handlerFor(name, reader));
  const indentOf = (start: number): string => value.slice(lineStartAt(value, start), start);
  const outermost = rendered.filter(({ start }) => /^ {0,3}$/.test(indentOf(start)));
  // Tabs make the whole list around some syntax verbatim.
  if (outermost.length < rendered.length && value.includes("\t"))
    return reader.pieces(value.split("\n").map(withoutTabs).join("\n"), firstLine);
  if (outermost.length === 0) return readPlainly(node, reader);

  const blocks: Content[][] = [];
  let [copied, line] = [0, firstLine];
  const takeUpTo = (end: number): [written: string, line: number] => {
    const taken: [string, number] = [value.slice(copied, end), line];
    [copied, line] = [end, line + taken[0].split("\n").length - 1];
    return taken;
  };
  for (const { name, start, end } of outermost) {
    if (start < copied) continue;
    blocks.push(reader.pieces(...takeUpTo(start)));
    const [written, at] = takeUpTo(end);
    blocks.push(handlerFor(name, reader)!({ kind: name, value: written }, at, reader) ?? reader.plainBlocks(written));
  }
  return [...blocks, reader.pieces(...takeUpTo(value.length))].flat();
}
