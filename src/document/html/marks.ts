// Marks such as `==mark==`, which hold other markup and so are found across sibling nodes. To add one, add a row.
import { firstIndexWhere } from "../../markdown/source/positions.js";
import type { ExtensionName } from "./extensions.js";
import { type Content, element, isProse, literal, trimmed } from "./nodes.js";
import type { HtmlPage } from "./page.js";

interface MarkRule {
  extension: ExtensionName;
  /** It has no groups. */
  pattern: RegExp;
  /** `inside` gives the nodes between two indexes of the match, as `slice` counts them. */
  nodeFor(inside: (start: number, end?: number) => Content[], written: string): Content;
}

const OTHER_NODE = "\uFFFC";

function between(type: string, tagName: string, openingLength: number, closingLength: number): MarkRule["nodeFor"] {
  return (inside) => element(type, tagName, {}, inside(openingLength, -closingLength || undefined));
}

const spoiler: MarkRule["nodeFor"] = (inside) =>
  element("spoiler", "span", { className: ["spoiler"], tabIndex: 0 }, trimmed(inside(2, -2)));

const braceRuby: MarkRule["nodeFor"] = (inside, written) => {
  const middle = written.indexOf("}");
  return element("ruby", "ruby", {}, [...inside(1, middle), element("rubyText", "rt", {}, inside(middle + 2, -1))]);
};

const MARKS: readonly MarkRule[] = [
  {
    extension: "mark",
    pattern: /(?<!=)==(?![\s=])(?:[^=]|=(?!=)){1,999}(?<!\s)==/,
    nodeFor: between("mark", "mark", 2, 2),
  },
  { extension: "insert", pattern: /\^\^(?![\s^])[^^]{1,999}(?<!\s)\^\^/, nodeFor: between("insert", "ins", 2, 2) },
  { extension: "spoilers", pattern: />!(?!\[)(?:(?!>!)[^]){1,4000}?!</, nodeFor: spoiler },
  { extension: "quotes", pattern: /(?<![\w"])"(?![\s"])[^"]{1,999}(?<!\s)"/, nodeFor: between("quote", "q", 1, 1) },
  {
    extension: "paren-superscript",
    pattern: /\^\((?:[^()]|\([^()]{0,99}\)){1,999}\)/,
    nodeFor: between("superscript", "sup", 2, 1),
  },
  { extension: "paren-superscript", pattern: /(?<=[\w)])\^\w+/, nodeFor: between("superscript", "sup", 1, 0) },
  {
    extension: "plus-insert",
    pattern: /(?<![\w+])\+\+(?![\s+])(?:[^+]|\+(?!\+)){1,999}(?<!\s)\+\+/,
    nodeFor: between("insert", "ins", 2, 2),
  },
  { extension: "brace-ruby", pattern: /\{[^{}]{1,200}\}\([^()]{1,200}\)/, nodeFor: braceRuby },
  { extension: "pipe-spoilers", pattern: /\|\|(?![\s|])(?:[^|]|\|(?!\|)){1,4000}(?<!\s)\|\|/, nodeFor: spoiler },
  { extension: "spaced-ellipses", pattern: /\.[ \n]\.[ \n]\.(?!\w)/, nodeFor: () => literal("…") },
];

function withMarks(nodes: Content[], rules: readonly MarkRule[], anyMark: RegExp): Content[] {
  const texts = nodes.map((node) => (isProse(node) ? node.value : OTHER_NODE));
  const flat = texts.join("");
  const pairs = [...flat.matchAll(anyMark)];
  if (pairs.length === 0) return nodes;

  let length = 0;
  const ends = texts.map((value) => (length += value.length));
  function slice(start: number, end: number): Content[] {
    const result: Content[] = [];
    for (let at = firstIndexWhere(ends, (offset) => offset > start), from = start; from < end; from = ends[at++]!) {
      const node = nodes[at]!;
      result.push(isProse(node) ? { ...node, value: flat.slice(from, Math.min(ends[at]!, end)) } : node);
    }
    return result;
  }

  let from = 0;
  const parts = pairs.flatMap((match) => {
    const { 0: written, index } = match;
    const before = slice(from, index);
    from = index + written.length;
    const inside = (start: number, end = written.length): Content[] =>
      withMarks(slice(index + start, index + (end < 0 ? written.length : 0) + end), rules, anyMark);
    return [...before, rules[match.indexOf(written, 1) - 1]!.nodeFor(inside, written)];
  });
  return parts.concat(slice(from, flat.length));
}

export function markReader(page: HtmlPage): (nodes: Content[]) => Content[] {
  const rules = MARKS.filter(({ extension }) => page.has(extension));
  const anyMark = new RegExp(rules.map(({ pattern }) => `(${pattern.source})`).join("|") || "(?!)", "g");
  return (nodes) => withMarks(nodes, rules, anyMark);
}
