// The body of an admonition or a tab is Markdown to MkDocs, but code to CommonMark. So each is formatted, and checked,
// as a document of its own, before the page is.
import type { Root } from "mdast";
import { type Diagnostic, MdfmtError } from "../../diagnostics.js";
import type { Formatted } from "../../formats/formatter.js";
import type { Options } from "../../options/formatting.js";
import { layoutOf } from "../../options/prose-settings.js";
import { prefixLines } from "../print/printer.js";
import { lineStartAt } from "../source/positions.js";
import type { ExtensionSyntax } from "../ast/nodes.js";
import { alikeFor } from "../renderers/model.js";
import { dedented, INDENT } from "../renderers/python-markdown/element.js";
import { pythonMarkdownModel } from "../renderers/python-markdown/read.js";

type Format = (source: string, options: Options) => Formatted;

/** Each level is parsed once more for every level around it. */
const DEEPEST_BOX = 6;
const LABEL = /\[([^[\]^\\\s][^[\]\\]{0,200})\](?!\()/g;

const bodyOptions = new WeakMap<Options, Options>();
const depths = new WeakMap<Options, number>();

/** The same object for each body, as pipelines are cached by it. */
function optionsWithin(options: Options): Options {
  let inner = bodyOptions.get(options);
  if (!inner) {
    const width = layoutOf(options)?.width ?? Infinity;
    inner = { ...options, wrap: width === Infinity ? options.wrap : Math.max(1, width - INDENT.length) };
    bodyOptions.set(options, inner);
    depths.set(inner, (depths.get(options) ?? 0) + 1);
  }
  return inner;
}

/** Any label may be defined elsewhere on the page, and must then be treated as a link. */
function definitionsFor(body: string): string {
  const labels = [...body.matchAll(LABEL)].map(([, label]) => label!.replace(/\s+/g, " "));
  return `${[...new Set(["body", ...labels])].map((label) => `[${label}]: x\n`).join("")}\n`;
}

function formatBox(box: string, options: Options, format: Format): Formatted | undefined {
  const bodyStart = /\n(?= *[^ \n])/.exec(box)?.index;
  const indented = box.slice((bodyStart ?? Infinity) + 1);
  if (indented === "" || /^(?! {4}| *$)/m.test(indented)) return undefined;
  const body = dedented(indented.replace(/^ {1,3}$/gm, ""));
  const definitions = definitionsFor(body);
  try {
    const { text, warnings } = format(`${definitions}${body}\n`, optionsWithin(options));
    if (!text.startsWith(definitions)) return undefined;
    const newBody = prefixLines(text.slice(definitions.length).replace(/\n$/, ""), INDENT, INDENT);
    return { text: box.slice(0, bodyStart! + 1) + newBody, warnings };
  } catch (error) {
    // To CommonMark it is only code, so a body that is beyond a limit does not stop the page.
    if (error instanceof MdfmtError) return undefined;
    throw error;
  }
}

function isBox({ name }: ExtensionSyntax): boolean {
  return name === "admonition" || name === "contentTab";
}

/** `tree` is the recognised tree of `source`. Boxes within lists and quotes stay as they are. */
export function formatBoxBodies(tree: Root, source: string, options: Options, format: Format): Formatted {
  const blocks = tree.children.filter(({ syntax }) => syntax?.some(isBox));
  if (blocks.length === 0 || depths.get(options) === DEEPEST_BOX) return { text: source, warnings: [] };
  const read = pythonMarkdownModel(source);
  const alike = alikeFor(read, options);
  const { freshLines } = read(source);
  const lines = source.split("\n");
  const warnings: Diagnostic[] = [];
  let [text, copied] = ["", 0];
  for (const { syntax, position } of blocks) {
    const { start, end } = syntax!.find(isBox)!;
    const { line, offset } = position!.start;
    if (start !== offset || start !== lineStartAt(source, start) || !freshLines.has(line - 1)) continue;
    const box = source.slice(start, end);
    let below = line - 1 + box.split("\n").length;
    while (lines[below]?.trim() === "") below += 1;
    const formatted = below === lines.length || freshLines.has(below) ? formatBox(box, options, format) : undefined;
    for (const warning of formatted?.warnings ?? []) warnings.push({ ...warning, line, column: 1 });
    if (!formatted || !alike(box, formatted.text)) continue;
    text += source.slice(copied, start) + formatted.text;
    copied = end;
  }
  return { text: text + source.slice(copied), warnings };
}
