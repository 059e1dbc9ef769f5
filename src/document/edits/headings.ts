import type { Heading, Nodes } from "mdast";
import { MdfmtError } from "../../diagnostics.js";
import { endOf, lineEndAt, lineStartAt, skipSpaces, startOf } from "../../markdown/source/positions.js";
import type { HeadingEntry } from "../headings.js";
import type { Page } from "../page.js";
import { walk } from "../walk.js";
import { editPage, sideEffect, type Splice } from "./splice.js";

/** Which headings an edit is for. */
export type HeadingFilter = (heading: HeadingEntry) => boolean;

/** What the lines below the one at `offset` start with, to stay in its quotes and list items. */
export function prefixAt(text: string, offset: number): string {
  return text.slice(lineStartAt(text, offset), offset).replace(/[^>\t]/g, " ");
}

function isUnderlined({ position }: Heading): boolean {
  return position!.start.line !== position!.end.line;
}

function holds(heading: Heading, test: (node: Nodes) => boolean): boolean {
  let isFound = false;
  walk(heading, (node) => (isFound ||= test(node)));
  return isFound;
}

/** Where its inline content ends, before any closing hashes or underline. */
function contentEndOf(text: string, node: Heading): number {
  if (isUnderlined(node)) return text.slice(0, lineStartAt(text, endOf(node) - 1)).trimEnd().length;
  const line = text.slice(startOf(node), lineEndAt(text, startOf(node))).trimEnd();
  return startOf(node) + line.replace(/[ \t]#+$/, "").trimEnd().length;
}

function withDepth(text: string, node: Heading, depth: number): Splice {
  const start = skipSpaces(text, startOf(node));
  if (!isUnderlined(node)) {
    const [end, hashes] = [lineEndAt(text, start), "#".repeat(depth)];
    const asManyClosing = new RegExp(`(?<=[ \\t])#{${node.depth}}(?=[ \\t]*$)`);
    return { start, end, text: hashes + text.slice(start + node.depth, end).replace(asManyClosing, hashes) };
  }
  const [contentEnd, end] = [contentEndOf(text, node), lineEndAt(text, endOf(node) - 1)];
  const content = text.slice(start, contentEnd);
  if (depth <= 2) {
    // A lone `-` is a list item to some renderers.
    const underline = text
      .slice(contentEnd, end)
      .replace(/[-=]+/, (old) => "=-"[depth - 1]!.repeat(Math.max(old.length, 3)));
    return { start, end, text: content + underline };
  }
  if (holds(node, ({ type }) => type === "break"))
    throw new MdfmtError(`a heading with a line break cannot be of level ${depth}`, node.position!.start);
  const line = content
    .split("\n")
    .map((part, at) => (at > 0 ? part.replace(/^[ \t>]+/, "") : part).trimEnd())
    .join(" ");
  // Hashes at the end would be read as the closing ones.
  return { start, end, text: `${"#".repeat(depth)} ${line.replace(/(?<=^|[ \t])#+$/, "\\$&")}` };
}

function checkHeadings(
  before: Page,
  after: Page,
  what: string,
  expected: (heading: HeadingEntry) => Partial<HeadingEntry>,
): Page {
  const changed = before.headings.find((heading, at) => {
    const [{ depth, text, id }, found] = [{ ...heading, ...expected(heading) }, after.headings[at]];
    return depth !== found?.depth || text !== found.text || id !== found.id;
  });
  if (changed || before.headings.length !== after.headings.length) throw sideEffect(what, changed?.node);
  return after;
}

export function shiftHeadings(page: Page, by: number, isWanted: HeadingFilter = () => true): Page {
  const splices = (by === 0 ? [] : page.headings.filter(isWanted)).map(({ node, depth, text }) => {
    if (depth + by >= 1 && depth + by <= 6) return withDepth(page.text, node, depth + by);
    const message = `the heading "${text}" would go from level ${depth} to ${depth + by}; levels run from 1 to 6`;
    throw new MdfmtError(message, node.position!.start);
  });
  const what = "shifting the headings";
  return checkHeadings(page, editPage(page, splices, what), what, (heading) =>
    isWanted(heading) ? { depth: heading.depth + by } : {},
  );
}

function withIdBelow(text: string, node: Heading, slug: string): Splice {
  const start = lineEndAt(text, endOf(node) - 1);
  const prefix = prefixAt(text, startOf(node));
  // To CommonMark, text directly below would be in one paragraph with the attribute list.
  const touchesText = !/^[ \t>]*(?:\{:|$)/.test(text.slice(start + 1, lineEndAt(text, start + 1)));
  const lines = [`${prefix}{: id="${slug}"}`, ...(touchesText ? [prefix.trimEnd()] : [])];
  return { start, end: Math.min(start + 1, text.length), text: `\n${lines.join("\n")}\n` };
}

function withId({ text, dialect }: Page, { node, slug, content }: HeadingEntry): Splice {
  const insert = (offset: number, added: string): Splice => ({ start: offset, end: offset, text: added });
  const end = contentEndOf(text, node);
  // A second attribute list would turn the first into text.
  if (content !== node.children) return insert(text.slice(0, end - 1).trimEnd().length, ` #${slug}`);
  // kramdown takes only XML names in `{#id}`.
  if (dialect === "jekyll" && !/^[a-z][\w-]*$/.test(slug)) return withIdBelow(text, node, slug);
  // To MDX a bare brace opens JavaScript, and to MkDocs' macros `{#` opens a comment.
  return insert(end, dialect === "mdx" ? ` \\{#${slug}}` : dialect === "mkdocs" ? ` { #${slug} }` : ` {#${slug}}`);
}

/** A template makes a text, and so a slug, that cannot be known here. */
export function isTemplated({ node }: HeadingEntry): boolean {
  return holds(
    node,
    (part) => part.type === "verbatim" && /^(?:template(?!Comment)|shortcode|mdxExpression)/.test(part.kind),
  );
}

export function addIds(page: Page, isWanted: HeadingFilter): Page {
  const needsId = (heading: HeadingEntry): boolean =>
    heading.id === undefined && /[\p{L}\p{N}]/u.test(heading.text) && isWanted(heading) && !isTemplated(heading);
  const splices = page.headings.filter(needsId).map((heading) => withId(page, heading));
  const what = "adding ids";
  return checkHeadings(page, editPage(page, splices, what), what, (heading) =>
    needsId(heading) ? { id: heading.slug } : {},
  );
}
