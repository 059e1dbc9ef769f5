// A verbatim block is the text of all the blocks that some syntax touches. This finds the syntax in it.
import { markdownBlocksOf } from "../../editing/parse-tree.js";
import type { Verbatim } from "../../editing/verbatim.js";
import { lineEndAt, skipSpaces } from "../../markdown/source/positions.js";
import { htmlOf, type OwnSyntax, stickyPatternOf } from "../../plugins/syntax.js";
import { BLOCK_RULES, type BlockRule, type Found, type Site, withoutTabs } from "./block-rules.js";
import { type Content, literal, madeHtml, paragraph } from "./nodes.js";
import type { Reader } from "./reader.js";

const RENDERED_KINDS = new Set(
  "admonition contentTab directive definition container codeContainer displayMath latexEnvironment spoilerBlock".split(
    " ",
  ),
);
const CODE_FENCE = /(`{3,})[^`\n]*$|(~{3,})/my;
const IGNORE_COMMENT = /^<!--[^\n>]*-->(?=\n|$)/;

function ruleFor(syntax: OwnSyntax): BlockRule {
  return {
    opening: stickyPatternOf(syntax),
    read: ([whole], { start, reader }) => {
      const value = whole.trimEnd();
      const end = start + value.length;
      const isHandled = reader.page.setup.handled.has(syntax.name);
      if (isHandled) return { end, blocks: () => [{ type: syntax.name, value } as Content] };
      const html = htmlOf(syntax, whole);
      return { end, blocks: () => [html === undefined ? paragraph([literal(value)]) : madeHtml(html)] };
    },
  };
}

function rulesOf(reader: Reader): BlockRule[] {
  const own = reader.page.setup.toolkit?.syntaxes.filter(({ level }) => level === "block") ?? [];
  const ranked = [
    ...(reader.page.isExtended ? BLOCK_RULES.map((rule) => ({ rule, priority: 0 })) : []),
    ...own.map((syntax) => ({ rule: ruleFor(syntax), priority: syntax.priority })),
  ];
  return ranked.sort((a, b) => b.priority - a.priority).map(({ rule }) => rule);
}

/** The end of the line at `start`, or of the code block that it opens. */
function endOfPlain(source: string, start: number): number {
  CODE_FENCE.lastIndex = start;
  const [, backticks, tildes] = CODE_FENCE.exec(source) ?? [];
  const fence = backticks ?? tildes;
  if (!fence) return lineEndAt(source, start);
  const closing = new RegExp(String.raw`\n[ \t]*${fence}+[ \t]*$`, "gm");
  closing.lastIndex = start;
  return closing.test(source) ? closing.lastIndex : source.length;
}

function countLines(source: string, start: number, end: number): number {
  return source.slice(start, end).split("\n").length - 1;
}

/** Nothing if no rule finds any syntax. */
function split(source: string, firstLine: number, reader: Reader): Content[] | undefined {
  const rules = rulesOf(reader);
  const parts: Content[][] = [];
  let gap = { start: 0, line: firstLine };
  let line = firstLine;
  for (let lineStart = 0; lineStart < source.length;) {
    const start = skipSpaces(source, lineStart);
    const found = start - lineStart < 4 ? firstFound(rules, { source, lineStart, start, line, reader }) : undefined;
    if (found) parts.push(reader.pieces(source.slice(gap.start, lineStart), gap.line), found.blocks());
    const end = found?.end ?? endOfPlain(source, start);
    const next = lineEndAt(source, end) + 1;
    if (found) gap = { start: end, line: line + countLines(source, lineStart, end) };
    line += countLines(source, lineStart, next);
    lineStart = next;
  }
  return parts.length > 0 ? [...parts, reader.pieces(source.slice(gap.start), gap.line)].flat() : undefined;
}

function firstFound(rules: readonly BlockRule[], site: Site): Found | undefined {
  for (const { opening, read } of rules) {
    opening.lastIndex = site.start;
    const match = opening.exec(site.source);
    const found = match?.[0] ? read(match, site) : undefined;
    if (found) return found;
  }
  return undefined;
}

function readPlainly(node: Verbatim, reader: Reader): Content[] {
  const markdown = new Set(markdownBlocksOf(node));
  return reader
    .plainReading(node, true)
    .flatMap((block) => (markdown.has(block) ? reader : reader.aside()).unfolded([block]));
}

export function readBlockSyntax(node: Verbatim, reader: Reader): Content[] {
  const { value, kind = "" } = node;
  const line = reader.lineOf(node);
  const isOwn = node.type !== "verbatim";

  // A comment that turns formatting off changes nothing in the page.
  const comment = kind.startsWith("ignored") && reader.page.isExtended ? IGNORE_COMMENT.exec(value)?.[0] : undefined;
  if (comment) return [{ type: "html", value: comment }, ...reader.pieces(value.slice(comment.length), line)];
  if (!isOwn && !RENDERED_KINDS.has(kind)) return readPlainly(node, reader);

  // Tabs make the whole list around some syntax verbatim.
  if (/^[ \t]*(?:[-+*]|\d+[.)])[ \t]/.test(value) && value.includes("\t"))
    return reader.pieces(value.split("\n").map(withoutTabs).join("\n"), line);
  return split(value, line, reader) ?? (isOwn ? [paragraph([literal(value)])] : readPlainly(node, reader));
}
