// An undefined reference is plain text to the parser, so it is looked for in the text.
import type { Nodes } from "mdast";
import { endOf, isEscaped, startOf } from "../../markdown/source/positions.js";
import { identifierOf } from "../../markdown/ast/queries.js";
import type { Page } from "../page.js";
import { isIgnored, walk } from "../walk.js";
import { placesIn } from "./places.js";
import { type Problem, problemAt } from "./problem.js";

const HIDDEN = "\uFFFC";
/** `[text][label]`, `[label][]` and `[^note]`. A lone `[word]` is too often prose, and `a[i][j]` is an index. */
const REFERENCE =
  /\[\^([^\s[\]]+)\]|(?<![A-Za-z\d_\])\uFFFC])\[((?:[^[\]]|\[[^[\]]*\]){0,999})\]\[([^[\]]{0,999})\](?![([])/g;
/** `[^a-z]` and `[a-z][0-9]` are patterns. */
const PATTERN = /^(?:(?:a-[fz]|A-[FZ]|[01]-[79])+[\W_]*|[^\p{L}\p{N}]+)$|\\/u;
const CODE_ELEMENT = /<(code|kbd|samp|tt)\b(?:[^<]|<(?!\/?\1\b))*<\/\1>/gi;
const DEFINITION_LINE = /^[ \t>]*\[([^[\]\n]+)\]:[ \t]*(.*)/gm;

/** The block's text, with all that is not prose masked. Labels are read from the text as written. */
function proseOf(block: Nodes, written: string): string {
  const pieces: string[] = [];
  let copied = 0;
  walk(block, (node) => {
    if (!node.position || /^(?:text|emphasis|strong|delete|paragraph|heading|tableCell)$/.test(node.type)) return;
    const [start, end] = [startOf(node) - startOf(block), endOf(node) - startOf(block)];
    if (start < copied) return;
    pieces.push(written.slice(copied, start), (node.type === "html" ? " " : HIDDEN).repeat(end - start));
    copied = end;
  });
  const prose = pieces.join("") + written.slice(copied);
  let masked = "";
  for (const { 0: element, index } of written.matchAll(CODE_ELEMENT))
    masked += prose.slice(masked.length, index) + HIDDEN.repeat(element.length);
  return masked + prose.slice(masked.length);
}

/** CommonMark misses a definition whose address is a template, and some renderers need no blank line above one. */
function looselyDefined({ text, dialect }: Page): Set<string> {
  const isLenient = dialect === "mkdocs" || dialect === "jekyll";
  const lines = [...text.matchAll(DEFINITION_LINE)].filter((line) => isLenient || /\{[{%]/.test(line[2]!));
  return new Set(lines.map((line) => identifierOf(line[1]!)));
}

function isProse(content: string, label: string, { dialect }: Page): boolean {
  if (PATTERN.test(label) || label.startsWith("^") || /\{[{%]/.test(label)) return true;
  // Citations such as `[1][2]`, and tags such as `[x][y]`.
  if (/^(?:\d+|.?)$/.test(content) && /^(?:\d+|.)$/.test(label)) return true;
  // mkdocstrings links to an object by its name.
  return dialect === "mkdocs" && /^`?\w+(?:\.\w+)+`?$/.test(label);
}

export function undefinedReferences(page: Page): Problem[] {
  const problems: Problem[] = [];
  const loose = looselyDefined(page);
  const isDefined = (label: string): boolean => page.defined.has(identifierOf(label)) || loose.has(identifierOf(label));
  walk(page.tree, (node, _next, ancestors) => {
    if (!/^(?:paragraph|heading|tableCell)$/.test(node.type) || !node.position || isIgnored(ancestors)) return;
    const { written, placeOf } = placesIn(node, page.text);
    if (!/\[\^|\]\[/.test(written)) return;
    for (const { 0: whole, 1: note, 2: content = "", 3: named = "", index } of proseOf(node, written).matchAll(
      REFERENCE,
    )) {
      if (isEscaped(written, index)) continue;
      const end = index + whole.length - 1;
      const label = named
        ? written.slice(end - named.length, end)
        : written.slice(index + 1, index + 1 + content.length);
      if (note !== undefined) {
        if (page.dialect === "commonmark" || isDefined(`^${note}`) || PATTERN.test(note) || note.includes(HIDDEN))
          continue;
        problems.push(problemAt(placeOf(index), "undefined-footnote", `the footnote [^${note}] is not defined`));
      } else if (label.trim() !== "" && !isDefined(label) && !isProse(content, label, page)) {
        problems.push(
          problemAt(
            placeOf(index),
            "undefined-reference",
            `the reference [${label.replace(/\s*\n[\s>]*/g, " ")}] is not defined`,
          ),
        );
      }
    }
  });
  return problems;
}
