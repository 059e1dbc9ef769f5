// A directive's name, argument, options and content, however it is written.
import type { Container } from "../../markdown/ast/nodes.js";
import type { Content } from "./nodes.js";
import type { Reader } from "./reader.js";

export interface Directive {
  name: string;
  argument: string;
  options: ReadonlyMap<string, string>;
  line: number;
  /** The content as written, where it has not been parsed already. */
  content?: string;
  body(): Content[];
}

const OPTION = /^:([\w-]+):(?:[ \t]+(.*))?$/;
/** After the marks: `{name}`, `{.name}` or `name`, and what follows it. */
const NAME = /^[^\w{]*(?:\{([\w-]+)\}|\{[^{}.]*\.([\w-]+)[^{}]*\}|([\w-]+)(?![\w.-]))(.*)/;

function splitOptions(source: string): { options: Map<string, string>; content: string; lineCount: number } {
  const lines = source.split("\n");
  const options = new Map<string, string>();
  let lineCount = 0;
  for (let found; (found = OPTION.exec(lines[lineCount]?.trim() ?? "")); lineCount += 1)
    options.set(found[1]!, found[2] ?? "");
  return { options, content: lines.slice(lineCount).join("\n"), lineCount };
}

/** `source` is all below the directive's first line, without its indentation. */
export function directiveOf(name: string, argument: string, source: string, line: number, reader: Reader): Directive {
  const { options, content, lineCount } = splitOptions(source);
  const body = (): Content[] => reader.blocks(content, line + 1 + lineCount);
  return { name, argument: argument.trim(), options, line, content: content.replace(/^\n+/, "").trimEnd(), body };
}

/** The directive that a container spells, between fences or as in reStructuredText. */
export function directiveIn(node: Container, reader: Reader): Directive | undefined {
  const [first = "", ...header] = node.opening.split("\n");
  const [, inBraces, className, word, after = ""] = NAME.exec(first) ?? [];
  const name = inBraces ?? className ?? word;
  if (name === undefined) return undefined;
  const argument = (/^\[(.*)\]/.exec(after)?.[1] ?? after.replace(/^\s*\||^::|\{[^{}]*\}\s*$|:{3,}\s*$/g, "")).trim();
  const { options } = splitOptions(header.join("\n"));
  const content = node.literalBody?.replace(/^\n+/, "").trimEnd();
  return { name, argument, options, line: reader.lineOf(node), content, body: () => reader.bodyOf(node) };
}
