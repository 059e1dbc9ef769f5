// Directives, however they are written: in a code fence, between colons, or as in reStructuredText.
import type { Code, List, Parents } from "mdast";
import { MdfmtError } from "../../diagnostics.js";
import { outdented } from "../../editing/tabs.js";
import { ADMONITION_NAMES, admonitionNode } from "./admonitions.js";
import { type Directive, directiveOf } from "./directive-parts.js";
import { figureNode, imageNode } from "./images.js";
import { mathNode } from "./math.js";
import { blockElement, caption, type Content, text } from "./nodes.js";
import { readOwnDirective } from "./own-syntax.js";
import type { Reader } from "./reader.js";

const MARKDOWN_EXTENSIONS = new Set(["md", "markdown", "mdx", "mkd"]);

/** An empty list, which is filled once every heading is known. */
function contentsList(reader: Reader, minLevel: number, maxLevel: number): List {
  const list: List = { type: "list", ordered: false, spread: false, children: [] };
  reader.page.contents.push({ list: list as Parents, minLevel, maxLevel });
  return list;
}

export function contentsBlock(reader: Reader): Content {
  return blockElement("contents", "nav", { className: ["toc"] }, [contentsList(reader, 1, 6)]);
}

function contents({ argument, options, line }: Directive, reader: Reader): Content[] {
  const level = (name: string, fallback: number): number => {
    const value = options.get(name);
    if (value === undefined) return fallback;
    if (/^[1-6]$/.test(value)) return Number(value);
    reader.warn(`${name}: got "${value}"; use a level from 1 to 6`, line);
    return fallback;
  };
  const minLevel = level("min-level", 1);
  const list = contentsList(reader, minLevel, level("max-level", level("depth", Math.max(minLevel, 3))));
  const title = caption("summary", {}, argument ? reader.inline(argument, line) : [text("Table of Contents")]);
  return [blockElement("contents", "details", { className: ["toc"], open: !options.has("collapse") }, [title, list])];
}

function admonition({ name, argument, options, line, body }: Directive, reader: Reader): Content[] {
  const names = `${name} ${options.get("class") ?? ""}`;
  const title = reader.inline(argument, line);
  const blocks = body();
  // `.. note:: Mind the gap.` is all there is to it.
  const isOneLine = blocks.length === 0 && title.length > 0 && name !== "admonition";
  const folding = options.has("collapse") || options.has("collapsible") ? "closed" : undefined;
  return [admonitionNode(names, isOneLine ? [] : title, isOneLine ? [caption("p", {}, title)] : blocks, folding)];
}

function include({ name, argument, options, line }: Directive, reader: Reader): Content[] | undefined {
  const { includes } = reader.page.setup;
  if (!includes) return undefined;
  let included;
  try {
    included = includes.read(argument, reader.files, options.get("encoding"));
  } catch (error) {
    if (!(error instanceof MdfmtError)) throw error;
    throw new MdfmtError(`cannot include "${argument}": ${error.message}`, reader.placeAt(line));
  }
  const { file, source } = included;
  const extension = /\.(\w+)$/.exec(argument)?.[1]!.toLowerCase() ?? "";
  const isCode = name === "literalinclude" || options.has("literal") || options.has("code");
  if (!isCode && MARKDOWN_EXTENSIONS.has(extension)) return reader.includedBlocks(source, file);
  const value = source.replace(/\n$/, "");
  if (!isCode && /^x?html?$/.test(extension)) return [{ type: "html", value }];
  return [{ type: "code", lang: options.get("code") || options.get("language") || extension, value }];
}

/** Nothing for a directive that has no rendering. */
export function readDirective(directive: Directive, reader: Reader): Content[] | undefined {
  const { name, argument, content, line } = directive;
  const own = readOwnDirective(directive, reader);
  if (own) return own;
  if (ADMONITION_NAMES.has(name.toLowerCase())) return admonition(directive, reader);
  if (!reader.page.has(name === "math" ? "math" : "directives")) return undefined;
  switch (name) {
    case "toc":
    case "contents":
      return contents(directive, reader);
    case "image":
      return argument
        ? [blockElement("imageBlock", "div", { className: ["block-image"] }, [imageNode(directive)])]
        : undefined;
    case "figure":
      return argument ? [figureNode(directive)] : undefined;
    case "include":
    case "literalinclude":
      return include(directive, reader);
    case "code":
    case "code-block":
    case "code-cell":
    case "sourcecode":
      return content === undefined ? undefined : [{ type: "code", lang: argument, value: content }];
    case "math": {
      const tex = `${argument}\n${content ?? ""}`.trim();
      return content === undefined
        ? undefined
        : [mathNode({ tex, written: tex, isDisplay: true }, "div", line, reader)];
    }
    default:
      return undefined;
  }
}

/** `.. name:: argument`, and the indented lines below it. */
export function readIndentedDirective(written: string, line: number, reader: Reader): Content[] | undefined {
  const [first = "", ...below] = written.split("\n");
  const [, name, argument] = /^\S+ +([\w-]+)::(.*)/.exec(first) ?? [];
  return name
    ? readDirective(directiveOf(name, argument!, outdented(below.join("\n")), line, reader), reader)
    : undefined;
}

export function readFencedCode(code: Code, reader: Reader): Content[] {
  const info = `${code.lang ?? ""} ${code.meta ?? ""}`;
  const [, name, argument = ""] = /^\{([\w-]+)\}(.*)/.exec(info) ?? (code.lang === "math" ? ["", "math"] : []);
  if (!reader.page.has(code.lang === "math" ? "math" : "directives")) return [code];
  const directive = name && directiveOf(name, argument, code.value, reader.lineOf(code), reader);
  return (directive && readDirective(directive, reader)) || [code];
}
