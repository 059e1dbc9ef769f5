import type { Emphasis, Link, LinkReference, Nodes, Strong } from "mdast";
import { originOf } from "../../editing/origin.js";
import type { Verbatim } from "../../editing/verbatim.js";
import { htmlOf } from "../../plugins/syntax.js";
import { textOf } from "../plain-text.js";
import { slugsOf } from "../slugs.js";
import { splitAtEscapes } from "./escapes.js";
import { formulaOf, mathNode } from "./math.js";
import { childrenOf, type Content, element, literal, madeHtml, text, withChildren } from "./nodes.js";
import { readOwnInline } from "./own-syntax.js";
import type { Reader } from "./reader.js";

const IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp)$/i;
const WIDE_CHARACTER = /[^\0-\u2e7f]/;
const RUBY_GROUP = /([^()]+)\(([^()]+)\)/g;
const LONE_SURROGATE = /\p{Cs}/gu;
/** `[日本語(Japanese)](ja.md)` is an ordinary link, so in one the reading must be kana or bopomofo. */
const RUBY_IN_LINK = /^(?:[^\0-\u2e7f]+\([\u3040-\u312f\u02c7-\u02d9]+\))+$/;
const LITERAL_TAG = /^<(\/?)(?:code|kbd|samp|tt|pre|script|style|textarea|math|svg)(?=[\s>])/i;
/** Their text is for a template, or for TeX. */
const CODE_KINDS = /^(?:template|shortcode|mdx|latex|jsx|attribute|role|esm)/;

/** These take a whole line, which may hold other syntax. */
const LINES_OF_PROSE = new Set(["fence", "inlineField", "option", "lineComment", "alert"]);

function wikiLink(written: string, line: number, reader: Reader): Content {
  const [, embed, inside = ""] = /^(!?)\[\[([^]*)\]\]$/.exec(written) ?? [];
  const [target = "", ...labels] = inside.split(/\\?\|/).map((part) => part.replace(/\s+/g, " ").trim());
  const label = labels.join("|");
  const [page = "", section] = target.split("#");
  // The colon of `[[Help:Contents]]` starts no scheme.
  const address = /^https?:\/\//.test(page)
    ? page
    : page.replace(LONE_SURROGATE, "\uFFFD").split("/").map(encodeURIComponent).join("/");
  if (embed && IMAGE_FILE.test(page)) {
    const [size, width, height] = /^(\d+)(?:x(\d+))?$/.exec(label) ?? [];
    return {
      type: "image",
      url: address,
      alt: size || !label ? page : label,
      data: { hProperties: { width, height } },
    };
  }
  const href =
    section === undefined ? address : `${address}#${encodeURIComponent(slugsOf(reader.page.dialect)([])(section))}`;
  const children = label ? reader.inline(label, line) : [text(target.replace(/^#/, ""))];
  return { ...element("wikiLink", "a", { href, className: ["wikilink"] }, children), target } as unknown as Content;
}

function ruby(base: string, reading: string): Content {
  return element("ruby", "ruby", {}, [literal(base), element("rubyText", "rt", {}, [literal(reading)])]);
}

function rubyGroups(groups: string): Content[] {
  return [...groups.matchAll(RUBY_GROUP)].map(([, base, reading]) => ruby(base!, reading!));
}

function rubyOf(written: string): Content[] | undefined {
  const inside = written.slice(1, -1);
  if (written.startsWith("[")) return rubyGroups(inside);
  const [base = "", ...readings] = inside.split(/\\?\|/);
  // `{start|stop}` is a choice.
  if (!WIDE_CHARACTER.test(base)) return undefined;
  const characters = [...base];
  return readings.length === characters.length
    ? characters.map((character, at) => ruby(character, readings[at]!))
    : [ruby(base, readings.join(""))];
}

function asLiteral(node: Content): Content {
  if (node.type === "text") return { ...node, ...literal(node.value) };
  return "children" in node ? withChildren(node, childrenOf(node).map(asLiteral)) : node;
}

function rendered(node: Verbatim, reader: Reader): Content[] | undefined {
  const { kind, value } = node;
  const line = reader.lineOf(node);
  if (!reader.page.setup.extensions.hasKind(kind)) return undefined;
  // In `x^(a)+y^(b)`, the two carets are no pair.
  if (kind === "superscript" && value[1] === "(" && reader.page.has("paren-superscript")) return undefined;
  const formula = formulaOf(node, reader);
  if (formula) return [mathNode(formula, "span", line, reader)];
  if (kind === "wikiLink") return [wikiLink(value, line, reader)];
  if (LINES_OF_PROSE.has(kind) && !reader.isWithinLine) return reader.inline(value, line);
  if (kind === "ruby") return rubyOf(value);
  if (kind !== "superscript" && kind !== "subscript") return undefined;
  return [element(kind, kind.slice(0, 3), {}, reader.inline(value.slice(1, -1).replaceAll("\\ ", " "), line))];
}

function readVerbatim(node: Verbatim, reader: Reader): Content[] {
  const nodes = rendered(node, reader);
  if (nodes) return nodes;
  const plain = readInline(reader.plainReading(node, false), reader);
  return CODE_KINDS.test(node.kind) ? plain.map(asLiteral) : plain;
}

function readLink(link: Link | LinkReference, reader: Reader): Content {
  const label = textOf(link.children);
  if (link.type === "link" && /[@./]/.test(label) && link.url.endsWith(label)) return asLiteral(link);
  const isRuby = reader.page.has("ruby") && link.children.length === 1 && RUBY_IN_LINK.test(label);
  return isRuby ? withChildren(link, rubyGroups(label)) : reader.parent(link);
}

function readEmphasis(node: Emphasis | Strong, reader: Reader): Content[] {
  const read = reader.parent(node);
  const origin = originOf(node);
  if (!origin) return [read];
  const {
    source: { body },
    start,
    end,
  } = origin;
  const marker = body[start]!.repeat(node.type === "strong" ? 2 : 1);
  if (!reader.page.has("intraword-emphasis") && isWithinWord(body, start, end))
    return [text(marker), ...read.children, text(marker)];
  return marker === "_" && reader.page.has("underline") ? [element("underline", "u", {}, read.children)] : [read];
}

/** The markers of other emphasis may stand between it and the word. Chinese and Japanese have no spaces to go by. */
function isWithinWord(source: string, start: number, end: number): boolean {
  const [before, after] = [source.slice(Math.max(0, start - 4), start), source.slice(end, end + 4)];
  const neighbours = before.replace(/[*_]+$/, "").slice(-1) + after.replace(/^[*_]+/, "").slice(0, 1);
  return /(?=[\0-\u2e7f])[\p{L}\p{N}]/u.test(neighbours);
}

function readNode(node: Content, reader: Reader): Content[] {
  const { handled, pluginHost } = reader.page.setup;
  if (node.type === "text") return splitAtEscapes(node);
  if (node.type === "link" || node.type === "linkReference") return [readLink(node, reader)];
  if (node.type === "emphasis" || node.type === "strong") return readEmphasis(node, reader);
  if (handled.has(node.type) && "value" in node) return [node];
  if (node.type === "verbatim") return readVerbatim(node, reader);
  const syntax = pluginHost?.syntaxNamed(node.type);
  if (syntax && "children" in node) return readOwnInline(syntax, reader.parent(node), reader);
  if (!syntax || !("value" in node)) return [reader.parent(node)];
  const html = htmlOf(syntax, node.value);
  return [html === undefined ? literal(node.value) : madeHtml(html)];
}

export function readInline(nodes: readonly Nodes[], reader: Reader): Content[] {
  let isInCode = false;
  return (nodes as Content[]).flatMap((node) => {
    const tag = node.type === "html" ? LITERAL_TAG.exec(node.value) : null;
    if (tag) isInCode = tag[1] === "";
    const read = readNode(node, reader);
    return isInCode ? read.map(asLiteral) : read;
  });
}
