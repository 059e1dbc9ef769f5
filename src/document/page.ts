// A document read as deeply as its own renderer reads it, for work that needs places in the text.
import type { Nodes, Root } from "mdast";
import type { Point } from "unist";
import type { Dialect } from "../markdown/ast/dialect.js";
import { originOf } from "../editing/origin.js";
import { parseTree, type ReadingOptions } from "../editing/parse-tree.js";
import type { Extensions } from "../markdown/pipeline.js";
import { endOf, lineStartAt, startOf } from "../markdown/source/positions.js";
import { type HeadingEntry, headingsOf } from "./headings.js";
import { isDefinition, keyOf, keysMentionedIn } from "./labels.js";
import { slugsOf } from "./slugs.js";
import { setIndentedBody, walk } from "./walk.js";

export interface Page {
  /** With no BOM, and `\n` for each line ending. */
  text: string;
  tree: Root;
  dialect: Dialect["name"];
  headings: HeadingEntry[];
  /** The keys of its definitions and footnotes. */
  defined: ReadonlySet<string>;
  /** Reads another text with the same settings. */
  readAlike(text: string): Page;
}

const HAS_INDENTED_BODY = new Set(["admonition", "contentTab", "definition"]);
const OPENER = /^( *)(?:(?:!!!|\?\?\?\+?|===[+!]{0,2})[ \t]*["'\w].*|:[ \t]+(?=\S))/;

/** Takes the openers out, and one level of indentation off their bodies. Only the start of a line changes. */
function outdented(lines: readonly string[]): string[] {
  let indent: string | undefined;
  return lines.map((line) => {
    const step =
      indent !== undefined && line.startsWith(indent) ? /^(?: {4}|\t)/.exec(line.slice(indent.length)) : null;
    if (step) return indent + line.slice(indent!.length + step[0].length);
    if (line.trim() === "") return line;
    indent = OPENER.exec(line)?.[1];
    return line.replace(OPENER, "$1");
  });
}

function definedIn(tree: Root): Set<string> {
  const keys = new Set<string>();
  walk(tree, (node) => isDefinition(node) && keys.add(keyOf(node)!));
  return keys;
}

function readBody(node: Nodes, text: string, parse: (text: string) => Root, defined: ReadonlySet<string>): void {
  let offset = lineStartAt(text, startOf(node));
  const written = text.slice(offset, endOf(node));
  const lines = written.split("\n");
  const inner = outdented(lines);
  const body = inner.join("\n");
  if (body === written) return;

  // References are links only where they are defined. Above the body, no open fence can take these in.
  const keys = [...keysMentionedIn(body)].filter((key) => defined.has(key));
  const lead = [...keys.map((key) => `[${key}]: x`), "", "***", ""];
  const whole = `${lead.join("\n")}\n${body}`;
  const tree = parse(whole);
  readBodies(tree, whole, parse, defined);
  tree.children = tree.children.filter(({ position }) => position!.start.line > lead.length);

  const lineStarts = lines.map((line) => (offset += line.length + 1) - line.length - 1);
  const moved = ({ line, column }: Point): Point => {
    const at = Math.min(line - lead.length, lines.length) - 1;
    const shifted = column + lines[at]!.length - inner[at]!.length;
    return { line: node.position!.start.line + at, column: shifted, offset: lineStarts[at]! + shifted - 1 };
  };
  walk(tree, ({ type, position }) => {
    if (position && type !== "root")
      Object.assign(position, { start: moved(position.start), end: moved(position.end) });
  });
  setIndentedBody(node, tree.children);
}

function readBodies(tree: Root, text: string, parse: (text: string) => Root, defined: ReadonlySet<string>): void {
  for (const node of tree.children)
    if (node.type === "verbatim" && HAS_INDENTED_BODY.has(node.kind)) readBody(node, text, parse, defined);
}

export function readPage(text: string, options: ReadingOptions, extensions?: Extensions): Page {
  const parse = (source: string): Root => parseTree(source, options, extensions);
  const tree = parse(text);
  const { dialect } = originOf(tree)!.source.reading;
  readBodies(tree, text, parse, definedIn(tree));
  return {
    text,
    tree,
    dialect,
    headings: headingsOf(tree, slugsOf(dialect)),
    defined: definedIn(tree),
    readAlike: (other) => readPage(other, options, extensions),
  };
}
